import { remembered } from "@tbnf/runtime";
import { reachableFrom } from "../graph.ts";
import { LIMITS } from "../limits.ts";
import { type CharSet, intersect, subtract, union } from "../model/char-set.ts";
import { type Lookahead, PatternFault, type Regex, type Repetition } from "./regex.ts";

/** Of a deterministic automaton. The match ends at the last accepting state that the input leads through. */
export interface State {
  accepts: boolean;
  /** At most one can be taken. One on a lookahead consumes nothing. */
  edges: { readonly on: CharSet | Lookahead; readonly to: State }[];
}

/** What is left to match. Equal threads are the same object, and null is a match. */
type Thread = {
  readonly id: number;
  readonly regex: Regex;
  /** For a repetition, how many rounds it has had. */
  readonly rounds: number;
  /** An optional round has consumed nothing so far. JavaScript fails one that ends so. */
  readonly isIdle: boolean;
  readonly rest: Thread;
} | null;

export function tooComplex(): PatternFault {
  const hint = "let the next character decide each choice and repetition, or write it as rules";
  return new PatternFault("the pattern has too many ways to backtrack to be matched quickly", hint);
}

/**
 * The start of the least automaton that ends each match where a backtracking engine would. A state is the threads that
 * such an engine has yet to try, in its order. A thread that matches makes those after it needless.
 */
export function automatonOf(whole: Regex): State {
  const numbers = new Map<Regex, number>();
  const threads = new Map<string, Thread>();
  const states = new Map<string, State>();
  const pending: [State, readonly Thread[]][] = [];
  const all: State[] = [];

  function thread(regex: Regex, rest: Thread, rounds = 0, isIdle = false): Thread {
    const key = `${remembered(numbers, regex, () => numbers.size)} ${rounds} ${isIdle} ${rest?.id}`;
    if (threads.size > LIMITS.patternSize * 10) throw tooComplex();
    return remembered(threads, key, () => ({ id: threads.size, regex, rounds, isIdle, rest }));
  }

  const afterChar = (it: Thread): Thread => it && thread(it.regex, afterChar(it.rest), it.rounds);

  function newState(): State {
    if (all.length === LIMITS.patternStates) throw tooComplex();
    const state: State = { accepts: false, edges: [] };
    all.push(state);
    return state;
  }

  const stateOf = (kernel: readonly Thread[]): State =>
    remembered(states, `${kernel.map((it) => it?.id ?? -1)}`, () => {
      const state = newState();
      pending.push([state, kernel]);
      return state;
    });

  function roundsOf(loop: Repetition, rounds: number, rest: Thread): Thread[] {
    const counted = loop.max === Infinity ? Math.min(rounds + 1, loop.min) : rounds + 1;
    const again = thread(loop.body, thread(loop, rest, counted, rounds >= loop.min));
    if (rounds < loop.min) return [again];
    return rounds === loop.max ? [rest] : loop.greedy ? [again, rest] : [rest, again];
  }

  /** Follows the threads up to their next characters, given what is known of the lookaheads here. */
  function fill(state: State, kernel: readonly Thread[], known: ReadonlyMap<Lookahead, boolean>): State {
    const moves: [CharSet, Thread][] = [];
    const seen = new Set<Thread>();
    const stack = kernel.toReversed();
    for (let next = stack.pop(); next !== undefined && !state.accepts; next = stack.pop()) {
      state.accepts = next === null;
      if (next === null || next.isIdle || seen.has(next)) continue;
      seen.add(next);
      const { regex, rounds, rest } = next;
      if (regex.kind === "set") moves.push([regex.set, afterChar(rest)]);
      else if (regex.kind === "sequence") stack.push(regex.items.reduceRight((after, it) => thread(it, after), rest));
      else if (regex.kind === "choice") stack.push(...regex.arms.map((arm) => thread(arm, rest)).reverse());
      else if (regex.kind === "repeat") stack.push(...roundsOf(regex, rounds, rest).reverse());
      else if (known.get(regex)) stack.push(rest);
      else if (!known.has(regex)) {
        state.edges = [true, false].map((holds) => ({
          on: { ...regex, negated: regex.negated === holds },
          to: fill(newState(), kernel, new Map([...known, [regex, holds]])),
        }));
        return state;
      }
    }
    state.edges = partition(moves).map(([on, targets]) => ({ on, to: stateOf([...new Set(targets)]) }));
    return state;
  }

  const start = stateOf([thread(whole, null)]);
  for (const [state, kernel] of pending) fill(state, kernel, new Map());
  return minimize(start, all, (regex) => remembered(numbers, regex, () => numbers.size));
}

/** Disjoint sets, each with the threads that its characters lead to. */
function partition(moves: readonly (readonly [CharSet, Thread])[]): [CharSet, Thread[]][] {
  let parts: [CharSet, Thread[]][] = [];
  for (const [set, target] of moves) {
    const fresh = subtract(set, union(parts.map(([chars]) => chars)));
    const split = parts.flatMap(([chars, targets]): typeof parts => [
      [intersect(chars, set), [...targets, target]],
      [subtract(chars, set), targets],
    ]);
    split.push([fresh, [target]]);
    parts = split.filter(([chars]) => chars.length > 0);
  }
  return parts;
}

/** Drops the states that lead to no match, and merges those that no input tells apart. */
function minimize(start: State, all: readonly State[], numberOf: (regex: Regex) => number): State {
  const sources = new Map<State, State[]>();
  for (const state of all) for (const { to } of state.edges) remembered(sources, to, () => []).push(state);
  const live = reachableFrom(
    all.filter(({ accepts }) => accepts),
    (state) => sources.get(state) ?? [],
  );
  let leaders = new Map<State, State>(all.map((state) => [state, start]));
  const indexes = new Map(all.map((state, index) => [state, index]));

  function mergedEdgesOf({ edges }: State): State["edges"] {
    const sets = new Map<State, CharSet>();
    const tests: State["edges"] = [];
    for (const { on, to } of edges.filter((edge) => live.has(edge.to))) {
      const leader = leaders.get(to) ?? to;
      if ("kind" in on) tests.push({ on, to: leader });
      else sets.set(leader, union([sets.get(leader) ?? [], on]));
    }
    const moves = Array.from(sets, ([to, on]) => ({ on, to }));
    return [...tests, ...moves.sort((a, b) => (a.on[0]?.[0] ?? 0) - (b.on[0]?.[0] ?? 0))];
  }

  for (let count = 0; ; ) {
    const classes = new Map<string, State>();
    const leaderOf = (state: State): State => {
      const edges = mergedEdgesOf(state).map(
        ({ on, to }) => `${"kind" in on ? `${on.negated} ${numberOf(on.body)}` : on} to ${indexes.get(to)}`,
      );
      return remembered(classes, `${state.accepts} ${edges}`, () => state);
    };
    leaders = new Map(all.map((state) => [state, leaderOf(state)]));
    if (classes.size === count) break;
    count = classes.size;
  }
  for (const state of all) state.edges = mergedEdgesOf(state);
  return start;
}
