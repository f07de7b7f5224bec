import { lastOf, remembered } from "@tbnf/runtime";

/** All the calls of one routine at one position. With their callers, they form a graph-structured stack. */
export interface StackNode {
  readonly routine: number;
  readonly start: number;
  /** Each stands at the state that makes the call. */
  readonly callers: StackItem[];
  /** The fewest tokens that its callers need after it, once that has been worked out. */
  debt: number | null;
}

type CallName = Pick<StackNode, "routine" | "start">;

/** A place in a routine that is under way. */
export interface StackItem {
  readonly state: number;
  readonly node: StackNode;
}

/** What a grammar says of the rest of a routine. */
export interface Remainders {
  /** The fewest tokens with which the routine can end from the state. */
  missingAt(state: number): number;
  /** The state that follows a terminal or a call. */
  stateAfter(state: number): number;
}

/** More tokens than any routine that can end needs. */
export const NEVER_ENDS = 1 << 20;

/** The calls of an inspection. A frame knows only the first of its callers, since the others find its result known. */
export class CallGraph {
  /** By start and routine. */
  private readonly nodes = new Map<number, Map<number, StackNode>>();

  nodeOf({ routine, start }: CallName): StackNode {
    const here = remembered(this.nodes, start, () => new Map<number, StackNode>());
    return remembered(here, routine, () => ({ routine, start, callers: [], debt: null }));
  }

  add(caller: CallName, state: number, routine: number, start: number): void {
    const node = this.nodeOf(caller);
    const { callers } = this.nodeOf({ routine, start });
    const last = lastOf(callers);
    if (last?.state !== state || last.node !== node) callers.push({ state, node });
  }
}

/** The fewest tokens that complete the text from the state. */
export function debtAt(grammar: Remainders, state: number, root: StackNode): number {
  const path = root.debt === null ? [root] : [];
  for (let node = lastOf(path); node; node = lastOf(path)) {
    // This also ends the walk through left recursion.
    node.debt = NEVER_ENDS;
    const unknown = node.callers.find((caller) => caller.node.debt === null);
    if (unknown) {
      path.push(unknown.node);
      continue;
    }
    let least = node.callers.length > 0 ? NEVER_ENDS : 0;
    for (const caller of node.callers)
      least = Math.min(least, grammar.missingAt(grammar.stateAfter(caller.state)) + (caller.node.debt ?? 0));
    node.debt = least;
    path.pop();
  }
  return grammar.missingAt(state) + (root.debt ?? 0);
}

/** The fewest tokens that complete the text from any of the items. */
export function leastDebt(grammar: Remainders, items: readonly StackItem[]): number {
  return items.reduce((least, { state, node }) => Math.min(least, debtAt(grammar, state, node)), NEVER_ENDS);
}

/** Of the items that stand at a call, those whose callee needs several tokens, all of which the text needs too. */
export function neededCalls(grammar: Remainders, calls: readonly StackItem[], debt: number): StackItem[] {
  return calls.filter(({ state, node }) => {
    const left = debtAt(grammar, grammar.stateAfter(state), node);
    return left + 1 < debt && debtAt(grammar, state, node) === debt;
  });
}

/** The routines that have called the node's without consuming anything first. */
export function callersAtStartOf(node: StackNode): number[] {
  const outer = new Set([node]);
  for (const { callers } of outer) for (const it of callers) if (it.node.start === node.start) outer.add(it.node);
  return Array.from(outer, ({ routine }) => routine).slice(1);
}
