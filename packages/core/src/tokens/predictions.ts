import {
  END_KIND,
  INVALID_KIND,
  kindsAt,
  Lookahead,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_SET,
  NET_TEST,
  NET_TOKEN,
  type NetworkTables,
  type ParserTables,
} from "@tbnf/runtime";
import { cyclesOf, reachableFrom } from "../graph.ts";

/** The kinds of the next token that allow an alternative. Where a later one shares them, `seconds` tells them apart. */
export interface Prediction {
  readonly mark: number;
  readonly kinds: readonly number[];
  /** The kinds that must come after one of `kinds`, or null if any will do. */
  readonly seconds: readonly number[] | null;
}

/** How two tokens settle every decision that the entry rules lead to. */
export interface Predictions {
  /** By decision state, what to test in turn. The last alternative is left out: it is taken if no other is. */
  readonly decisions: ReadonlyMap<number, readonly Prediction[]>;
  /** Whether the tests also hold when any token may follow an entry rule. */
  readonly allowsPartial: boolean;
  /** Whether a routine can end with a call of itself, so that any number of calls can end at one token. */
  readonly isRightRecursive: boolean;
}

/** Null unless the network is LL(2) and has no predicates. */
export function predictionsOf({ network, kinds: names }: ParserTables, entries: readonly number[]): Predictions | null {
  const { operations, args, nexts, emptyNexts, routines, decisions } = network;
  const [whole, partial] = [new Lookahead(network, entries, false), new Lookahead(network, entries, true)];
  const startOf = (routine = 0): number => routines[routine] ?? 0;
  const within = (state: number): readonly number[] =>
    operations[state] === NET_DECIDE
      ? (decisions[args[state] ?? 0] ?? [])
      : [nexts[state] ?? 0, emptyNexts[state] ?? 0];
  const states = reachableFrom(entries.map(startOf), (state) =>
    operations[state] === NET_CALL ? [...within(state), startOf(args[state])] : within(state),
  );
  const allKinds = [...names.keys()];
  const predicted = new Map<number, Prediction[]>();
  /** The states whose lookahead is tested. */
  const tested: number[] = [];
  for (const state of states) {
    if (operations[state] === NET_TEST) return null;
    if (operations[state] !== NET_DECIDE) continue;
    const marks = within(state);
    const groups = marks.map(() => new Map<string, Prediction & { kinds: number[] }>());
    for (const kind of allKinds) {
      const rivals = marks.filter((mark) => whole.admits(mark, kind));
      const taken = new Set<number>();
      for (const mark of rivals) {
        let seconds: number[] | null = null;
        if (rivals.length > 1) {
          const after = statesAfter(network, whole, mark, kind);
          if (!after) return null;
          seconds = allKinds.filter((second) => after.some((it) => whole.admits(it, second)));
          if (seconds.some((second) => taken.has(second))) return null;
          for (const second of seconds) taken.add(second);
          if (mark === rivals.at(-1)) seconds = null;
          else tested.push(...after);
        }
        const [own, key] = [groups[marks.indexOf(mark)], String(seconds)];
        if (!own?.get(key)?.kinds.push(kind)) own?.set(key, { mark, kinds: [kind], seconds });
      }
    }
    tested.push(...marks.slice(0, -1));
    predicted.set(
      state,
      groups.slice(0, -1).flatMap((own) => [...own.values()]),
    );
  }
  const lastCalleesOf = (routine: number): number[] =>
    [...reachableFrom([startOf(routine)], within)]
      .filter((state) => operations[state] === NET_CALL && within(state).some((next) => whole.canExit(next)))
      .map((call) => args[call] ?? 0);
  const called = [...states].flatMap((state) => (operations[state] === NET_CALL ? [args[state] ?? 0] : []));
  return {
    decisions: predicted,
    allowsPartial: !tested.some((state) => partial.admits(state, INVALID_KIND)),
    isRightRecursive: cyclesOf(new Set(called), lastCalleesOf).length > 0,
  };
}

/** Where a token of the kind leads from the state. Null if that depends on who has called its routine. */
function statesAfter(network: NetworkTables, lookahead: Lookahead, from: number, kind: number): number[] | null {
  if (kind === END_KIND || lookahead.canExit(from)) return null;
  const { operations, args, nexts, emptyNexts, routines, decisions } = network;
  const before = reachableFrom([from], (state) => {
    const [operation, argument = 0] = [operations[state], args[state]];
    if (operation === NET_TOKEN || operation === NET_SET || operation === NET_END) return [];
    if (operation === NET_DECIDE) return decisions[argument] ?? [];
    if (operation !== NET_CALL) return [nexts[state] ?? 0];
    const start = routines[argument] ?? 0;
    return lookahead.canExit(start) ? [start, emptyNexts[state] ?? 0] : [start];
  });
  return [...before].filter((state) => kindsAt(network, state).includes(kind)).map((state) => nexts[state] ?? 0);
}
