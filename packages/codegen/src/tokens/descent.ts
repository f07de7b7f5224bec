import { cyclesOf, type Prediction, type Predictions, predictionsOf, type Rule, reachableFrom } from "@tbnf/core";
import {
  kindsAt,
  MAX_DESCENT_DEPTH,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type NetworkTables,
  type ParserTables,
  remembered,
} from "@tbnf/runtime";
import { BOOL, INT } from "../schema/types.ts";
import {
  all,
  any,
  assign,
  bind,
  call,
  compare,
  declare,
  not,
  type Operand,
  operation,
  perform,
  plus,
  returning,
  supportType,
  when,
} from "../tree/build.ts";
import { simplify } from "../tree/simplify.ts";
import { structure } from "../tree/structure.ts";
import { type Expression, Routine, type Statement, Variable } from "../tree/tree.ts";

/** Functions that find a derivation by taking the first viable alternative at each decision. */
export interface DescentCode {
  /** By the number of an entry rule: `(descent, index, depth)` gives the token after its match, or -1. */
  readonly matchers: ReadonlyMap<number, Routine>;
  /** Whether they also serve a parse that may leave tokens over. */
  readonly allowsPartial: boolean;
  /** Whether they fall back on the general search. Otherwise plain backtracking is enough. */
  readonly needsSearch: boolean;
}

// Past these, the code would cost more to load than it saves, or nest deeper than compilers allow.
const MOST_STATES = 5000;
const MOST_STATES_A_ROUTINE = 500;

const DESCENT = new Variable("descent", supportType("TokenDescent"));
const START = new Variable("start", INT);
const DEPTH = new Variable("depth", INT);
const INDEX = new Variable("index", INT, "mutable");
const GIVE_UP = [returning(-1)];

/** Null if the first viable alternative may be the wrong one, or the grammar is too large. */
export function lowerDescent(
  tables: ParserTables,
  rules: readonly Rule[],
  entries: readonly number[],
): DescentCode | null {
  const predictions = tables.network.operations.length > MOST_STATES ? null : predictionsOf(tables, entries);
  if (!predictions) return null;
  const matchers = new Matchers(tables.network, predictions, rules);
  if (!matchers.lowerFrom(entries)) return null;
  return {
    matchers: new Map(entries.map((rule) => [rule, matchers.routineOf(rule)])),
    allowsPartial: predictions.allowsPartial,
    needsSearch: predictions.isRightRecursive,
  };
}

/** A function for each routine of the network. */
class Matchers {
  readonly #network: NetworkTables;
  readonly #predictions: Predictions["decisions"];
  readonly #rules: readonly Rule[];
  readonly #routines = new Map<number, Routine>();

  constructor(network: NetworkTables, { decisions }: Predictions, rules: readonly Rule[]) {
    this.#network = network;
    this.#predictions = decisions;
    this.#rules = rules;
  }

  routineOf(number: number): Routine {
    return remembered(this.#routines, number, () => {
      const { operations, args } = this.#network;
      const open = this.#statesOf(number).find((state) => operations[state] === NET_OPEN);
      const part = `${this.#rules[args[open ?? -1] ?? -1]?.name ?? "operand"} part`;
      return new Routine(`match ${this.#rules[number]?.name ?? part}`, INT);
    });
  }

  /** Gives their bodies to all that the entries lead to. Returns whether it could. */
  lowerFrom(entries: readonly number[]): boolean {
    const { operations, args, routines } = this.#network;
    const calleesOf = (number: number): number[] =>
      this.#statesOf(number).flatMap((state) => (operations[state] === NET_CALL ? [args[state] ?? 0] : []));
    const numbers = reachableFrom(entries, calleesOf);
    const recursive = new Set(cyclesOf(numbers, calleesOf).flat());
    for (const number of numbers) {
      if (this.#statesOf(number).length > MOST_STATES_A_ROUTINE) return false;
      const body = structure({
        start: routines[number] ?? 0,
        successorsOf: (state) => this.#successorsOf(state),
        codeOf: (state, goTo) => this.#codeOf(state, goTo),
      });
      if (!body) return false;
      const guard = recursive.has(number)
        ? when(operation("isPastDescent", BOOL, DEPTH, MAX_DESCENT_DEPTH), GIVE_UP)
        : [];
      const routine = this.routineOf(number);
      routine.parameters = [DESCENT, START, DEPTH];
      routine.body = simplify([...guard, declare(INDEX, START), ...body]);
    }
    return true;
  }

  #statesOf(routine: number): number[] {
    return [...reachableFrom([this.#network.routines[routine] ?? 0], (state) => this.#successorsOf(state))];
  }

  #successorsOf(state: number): number[] {
    const { operations, nexts, emptyNexts } = this.#network;
    const [operation, next = 0] = [operations[state], nexts[state]];
    if (operation === NET_FAIL || operation === NET_RETURN) return [];
    if (operation === NET_CALL) return [...new Set([emptyNexts[state] ?? 0, next])];
    if (operation !== NET_DECIDE) return [next];
    return [...(this.#predictions.get(state) ?? []).map(({ mark }) => mark), this.#lastMarkOf(state)];
  }

  #lastMarkOf(decision: number): number {
    const { decisions, args } = this.#network;
    return decisions[args[decision] ?? 0]?.at(-1) ?? 0;
  }

  #codeOf(state: number, goTo: (state: number) => Statement[]): Statement[] {
    const { operations, args, nexts, emptyNexts } = this.#network;
    const [argument = 0, next = 0, ifEmpty = 0] = [args[state], nexts[state], emptyNexts[state]];
    const out: Statement[] = [];
    switch (operations[state]) {
      case NET_FAIL:
        return GIVE_UP;
      case NET_RETURN:
        return [returning(INDEX)];
      case NET_DECIDE: {
        const tests = this.#predictions.get(state) ?? [];
        const kind = bind("kind", kindAt(INDEX), out);
        const isViable = ({ kinds, seconds }: Prediction): Expression =>
          all([isOneOf(kind, kinds), ...(seconds ? [isOneOf(kindAt(plus(INDEX, 1)), seconds)] : [])]);
        return [...out, ...tests.flatMap((it) => when(isViable(it), goTo(it.mark))), ...goTo(this.#lastMarkOf(state))];
      }
      case NET_MARK:
        out.push(perform("addMark", DESCENT, state));
        break;
      case NET_TOKEN:
      case NET_SET:
      case NET_END:
        out.push(...when(not(isOneOf(kindAt(INDEX), kindsAt(this.#network, state))), GIVE_UP));
        if (operations[state] !== NET_END) out.push(assign(INDEX, plus(INDEX, 1)));
        break;
      case NET_CALL: {
        const before = bind("before", INDEX, out);
        out.push(assign(INDEX, call(this.routineOf(argument), DESCENT, INDEX, plus(DEPTH, 1))));
        out.push(...when(compare(INDEX, "<", 0), GIVE_UP));
        if (ifEmpty !== next) out.push(...when(compare(INDEX, "==", before), goTo(ifEmpty)));
      }
    }
    return [...out, ...goTo(next)];
  }
}

function kindAt(index: Operand): Expression {
  return operation("kindAt", INT, DESCENT, index);
}

function isOneOf(kind: Operand, kinds: readonly number[]): Expression {
  const runs: { from: number; to: number }[] = [];
  for (const it of kinds.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.to === it - 1) last.to = it;
    else runs.push({ from: it, to: it });
  }
  return any(
    runs.map(({ from, to }) =>
      from === to ? compare(kind, "==", from) : all([compare(kind, ">=", from), compare(kind, "<=", to)]),
    ),
  );
}
