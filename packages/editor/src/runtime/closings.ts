import { remembered } from "@tbnf/runtime";
import { NEVER_ENDS, type Remainders, type StackItem, type StackNode } from "./call-graph.ts";
import type { Shortfall } from "./repairs.ts";

/** One of the cheapest ways in which a call ends: after which callee, and how many tokens it lacks itself. */
interface ClosingStep {
  readonly callee: StackNode | null;
  readonly missing: number;
}

/** What it takes to end each of the calls that are open at a place, counted in missing tokens. */
export class Closings {
  /** Cheapest first. */
  private readonly found = new Map<StackNode, { readonly cost: number; readonly steps: ClosingStep[] }>();

  /** Dijkstra's search, outwards from the items. */
  constructor(grammar: Remainders, items: readonly StackItem[]) {
    const queues = new Map<number, [StackNode, ClosingStep][]>();
    const offer = (node: StackNode, state: number, callee: StackNode | null, before: number): void => {
      const missing = grammar.missingAt(state);
      if (missing < NEVER_ENDS) remembered(queues, before + missing, () => []).push([node, { callee, missing }]);
    };
    for (const { node, state } of items) offer(node, state, null, 0);
    while (queues.size > 0) {
      const cost = Math.min(...queues.keys());
      for (const [node, step] of queues.get(cost) ?? []) {
        const known = this.found.get(node);
        if (known?.cost === cost) known.steps.push(step);
        if (known) continue;
        this.found.set(node, { cost, steps: [step] });
        for (const caller of node.callers) offer(caller.node, grammar.stateAfter(caller.state), node, cost);
      }
      queues.delete(cost);
    }
  }

  /** The calls that lack tokens of their own, cheapest first. To end any other is to end one of these, or nothing. */
  unfinished(): StackNode[] {
    return [...this.found].flatMap(([node, { steps }]) => (steps.every(({ missing }) => missing > 0) ? node : []));
  }

  /** The outermost of those in the cheapest reading of a whole document. */
  lastUnfinished(): StackNode | null {
    let node = [...this.found.keys()].find(({ callers }) => callers.length === 0) ?? null;
    while (node) {
      const step = this.found.get(node)?.steps.find(({ missing }) => missing === 0);
      if (!step) break;
      node = step.callee;
    }
    return node;
  }

  /** What the calls lack in the cheapest readings in which one of these ends. No other call need end unfinished. */
  shortfallsOf(targets: readonly StackNode[]): Map<number, Shortfall[]> {
    const costOf = (node: StackNode): number => this.found.get(node)?.cost ?? NEVER_ENDS;
    const least = Math.min(...targets.map(costOf));
    const nodes = new Set(targets.filter((node) => costOf(node) === least));
    const shortfalls = new Map<number, Shortfall[]>();
    for (const node of nodes) {
      let most = 0;
      for (const { callee, missing } of this.found.get(node)?.steps ?? []) {
        if (callee) nodes.add(callee);
        most = Math.max(most, missing);
      }
      if (most > 0) remembered(shortfalls, node.start, () => []).push({ routine: node.routine, missing: most });
    }
    return shortfalls;
  }
}
