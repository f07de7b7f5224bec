import { END_KIND, NET_CALL, NET_DECIDE, NET_END, NET_RETURN, NET_SET, NET_TEST, NET_TOKEN } from "@tbnf/runtime";
import type { StackItem, StackNode } from "./call-graph.ts";
import { NOTHING } from "./repairs.ts";
import type { TokenProgram } from "./token-program.ts";

/** A reading, with the best repair that allows it. */
export interface Runner extends StackItem {
  /** Lower is better. NOTHING, or absent, if no repair lies within its call, so that its callers tell. */
  rank?: number;
}

/** In place of a kind: every token matches. */
export const EVERY_KIND = -1;

/** Where a step leaves the readings. */
export interface Stride {
  /** Those that stand at a terminal which takes the token. */
  readonly takers: Runner[];
  /** The calls that begin at the token. */
  readonly called: ReadonlyMap<number, StackNode>;
  /** Those that have read a whole document. */
  readonly finishers: Runner[];
}

/**
 * Earley's recogniser, for the few tokens after an error. It follows all repairs at once and builds nothing. Readings
 * that come to one state of one call have one future, so only the better repair goes on, and a thousand keywords that
 * can be a name cost what one does.
 */
export class Race {
  /** It depends only on the text and the grammar, so a budget for it gives the same result after any edits. */
  steps = 0;
  private readonly program: TokenProgram;
  private readonly holds: (unit: number, predicate: number) => boolean;

  constructor(program: TokenProgram, holds: (unit: number, predicate: number) => boolean) {
    this.program = program;
    this.holds = holds;
  }

  /** Takes the readings up to a token of the kind at the unit. */
  stride(runners: readonly Runner[], unit: number, kind: number): Stride {
    const { program } = this;
    const { operations, args, nexts, emptyNexts, routines } = program.network;
    const seen = new Map<StackNode, Map<number, Runner>>();
    const called = new Map<number, StackNode>();
    const stride: Stride = { takers: [], called, finishers: [] };
    const pending: Runner[] = [];
    const reach = (state: number, node: StackNode, rank: number): void => {
      this.steps++;
      const operation = operations[state];
      if (operation === NET_TOKEN && kind !== EVERY_KIND && args[state] !== kind) return;
      let states = seen.get(node);
      if (!states) {
        states = new Map();
        seen.set(node, states);
      }
      const known = states.get(state);
      if (known) {
        if (rank >= (known.rank ?? NOTHING)) return;
        known.rank = rank;
        pending.push(known);
        return;
      }
      const runner = { state, node, rank };
      states.set(state, runner);
      pending.push(runner);
      const argument = args[state] ?? 0;
      if (operation === NET_CALL) {
        const callee = called.get(argument);
        if (callee) callee.callers.push(runner);
        else called.set(argument, { routine: argument, start: unit * 2, callers: [runner], debt: null });
      } else if (operation === NET_RETURN && node.callers.length === 0) stride.finishers.push(runner);
      else if (operation === NET_TOKEN) stride.takers.push(runner);
      else if (operation === NET_SET && (kind === EVERY_KIND || program.sets[argument]?.has(kind)))
        stride.takers.push(runner);
    };
    // Best first, so that few are improved on after they have been followed.
    for (const first of [...runners].sort((a, b) => (a.rank ?? NOTHING) - (b.rank ?? NOTHING))) {
      reach(first.state, first.node, first.rank ?? NOTHING);
      for (let runner = pending.pop(); runner; runner = pending.pop()) {
        const { state, node, rank = NOTHING } = runner;
        const argument = args[state] ?? 0;
        switch (operations[state]) {
          case NET_DECIDE: {
            const arms =
              kind === EVERY_KIND
                ? program.alternativesOf(state)
                : (program.viable[state]?.[kind] ?? program.findViable(state, kind));
            for (const arm of arms) reach(arm, node, rank);
            break;
          }
          case NET_CALL: {
            const [callee, start] = [called.get(argument), routines[argument] ?? 0];
            if (callee) reach(start, callee, NOTHING);
            if (program.canExit(start)) reach(emptyNexts[state] ?? 0, node, rank);
            break;
          }
          case NET_RETURN:
            // The callers of an empty match have gone on by themselves.
            if (called.get(node.routine) === node) break;
            for (const caller of node.callers)
              reach(nexts[caller.state] ?? 0, caller.node, Math.max(rank, rankOf(caller)));
            break;
          case NET_END:
            if (kind === END_KIND) reach(nexts[state] ?? 0, node, rank);
            break;
          case NET_TEST:
            if (this.holds(unit, argument)) reach(nexts[state] ?? 0, node, rank);
            break;
        }
      }
    }
    return stride;
  }

  /** The readings after their terminal or call, if need be under another repair. */
  past(runners: readonly Runner[], rank?: number): Runner[] {
    const { nexts } = this.program.network;
    return runners.map((it) => ({ state: nexts[it.state] ?? 0, node: it.node, rank: rank ?? rankOf(it) }));
  }

  /** The repairs that the readings rest on, best first. */
  ranksOf(runners: readonly Runner[]): number[] {
    const ranks = new Set<number>();
    const nodes = new Set<StackNode>();
    const visit = (runner: Runner): void => {
      this.steps++;
      if (rankOf(runner) === NOTHING) nodes.add(runner.node);
      else ranks.add(rankOf(runner));
    };
    runners.forEach(visit);
    for (const { callers } of nodes) callers.forEach(visit);
    return [...ranks].sort((a, b) => a - b);
  }
}

function rankOf({ rank = NOTHING }: Runner): number {
  return rank;
}
