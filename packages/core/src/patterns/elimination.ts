import { remembered } from "@tbnf/runtime";
import { reachableFrom } from "../graph.ts";
import type { PatternExpr } from "../model/expr.ts";
import type { State } from "./automaton.ts";
import type { PatternBuilder } from "./builder.ts";

/** The ways from one state to each other, through those that have been eliminated. At most one matches. */
type Paths = Map<State, PatternExpr>;

/**
 * The automaton as a parsing expression, by state elimination. A loop never has to give a round back: the states that
 * do not accept go first, so a match could not end within their loops, and it can end after any round of the others.
 */
export function expressionOf(
  start: State,
  labelOf: (on: State["edges"][number]["on"]) => PatternExpr,
  build: PatternBuilder,
): PatternExpr {
  const entry: State = { accepts: false, edges: [] };
  // A way to here is tried last. It ends the match where the input leads to no state that is left.
  const exit: State = { accepts: false, edges: [] };
  const paths = new Map<State, Paths>([[entry, new Map([[start, build.sequence([])]])]]);
  const sources = new Map<State, Set<State>>([[start, new Set([entry])]]);
  const pathsFrom = (state: State): Paths => remembered(paths, state, () => new Map());
  const sourcesOf = (state: State): Set<State> => remembered(sources, state, () => new Set());

  function add(from: State, path: PatternExpr, to: State): void {
    const known = pathsFrom(from).get(to);
    const whole = known ? build.choice(to === exit ? [path, known] : [known, path]) : path;
    pathsFrom(from).set(to, build.bounded(whole));
    sourcesOf(to).add(from);
  }

  function eliminate(state: State): void {
    const onward = pathsFrom(state);
    const round = onward.get(state);
    onward.delete(state);
    sourcesOf(state).delete(state);
    for (const to of onward.keys()) sourcesOf(to).delete(state);
    for (const from of sourcesOf(state)) {
      const into = [pathsFrom(from).get(state) ?? [], round ? build.repeat(round, 0, Infinity) : []].flat();
      pathsFrom(from).delete(state);
      for (const [to, path] of onward) add(from, build.sequence([...into, path]), to);
    }
  }

  const states = [...reachableFrom([start], ({ edges }) => edges.map(({ to }) => to))];
  for (const state of states) {
    for (const { on, to } of state.edges) add(state, labelOf(on), to);
    if (state.accepts) add(state, build.sequence([]), exit);
  }
  const others = (state: State, among: { has(state: State): boolean; size: number }): number =>
    among.size - Number(among.has(state));
  const copiesOf = (state: State): number => others(state, sourcesOf(state)) * others(state, pathsFrom(state));
  for (const accepts of [false, true]) {
    const left = new Set(states.filter((state) => state.accepts === accepts));
    while (left.size > 0) {
      const cheapest = [...left].reduce((best, state) => (copiesOf(state) <= copiesOf(best) ? state : best));
      left.delete(cheapest);
      eliminate(cheapest);
    }
  }
  return pathsFrom(entry).get(exit) ?? build.chars([]);
}
