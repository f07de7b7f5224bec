import {
  CHAIN_NODE,
  NET_CALL,
  NET_DECIDE,
  NET_FAIL,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type NetworkTables,
  remembered,
} from "@tbnf/runtime";
import { reachableFrom } from "../graph.ts";
import type { Expr } from "../model/expr.ts";
import { Numbering } from "./numbering.ts";

/** Where a decision is written. */
export interface DecisionSource {
  readonly rule: string;
  readonly expr: Expr;
}

/** A state of the network while it is being built. */
export interface State {
  readonly operation: number;
  readonly argument: number;
  readonly next: State | null;
  /** Its `ROLE_` in a left-recursive chain, or 0. */
  readonly role: number;
  /** Of a call: the routine, and what follows it if it can be empty and was. */
  readonly callee: Routine | null;
  readonly ifEmpty: State | null;
  /** Of a decision. A loop's are filled in after its body has been built. */
  marks: readonly State[];
  readonly source: DecisionSource | null;
  /** Where it stands in the table, once it has been laid out. */
  number: number;
}

/** A rule, or a part of one that several places share. */
export interface Routine {
  start: State;
  readonly exit: State;
  isNullable: boolean;
}

const UNNUMBERED = -1;
const NO_MARKS: readonly State[] = [];

export function makeState(operation: number, fields: Partial<State> = {}): State {
  const {
    argument = 0,
    next = null,
    role = 0,
    callee = null,
    ifEmpty = null,
    marks = NO_MARKS,
    source = null,
  } = fields;
  return { operation, argument, next, role, callee, ifEmpty, marks, source, number: UNNUMBERED };
}

/** The dead end. The functions below return it for whatever could only lead there. */
export const FAIL: State = { ...makeState(NET_FAIL), number: 0 };

export function makeRoutine(isNullable: boolean): Routine {
  return { start: FAIL, exit: makeState(NET_RETURN), isNullable };
}

export function emit(operation: number, argument: number, next: State, role = 0): State {
  return next === FAIL ? FAIL : makeState(operation, { argument, next, role });
}

export function mark(label: number, next: State, role = 0): State {
  return emit(NET_MARK, label, next, role);
}

/** The mark that adds a node of the rule to a left-recursive chain. */
export function markNode(rule: number, isLast: boolean, next: State): State {
  return mark(CHAIN_NODE + 2 * rule + (isLast ? 1 : 0), next);
}

export function decide(marks: readonly State[], source: DecisionSource): State {
  const live = marks.filter((state) => state !== FAIL);
  return live.length > 1 ? makeState(NET_DECIDE, { marks: live, source }) : (live[0] ?? FAIL);
}

export function call(callee: Routine, next: State, ifEmpty: State = next): State {
  if (next === FAIL && (ifEmpty === FAIL || !callee.isNullable)) return FAIL;
  return makeState(NET_CALL, { callee, next, ifEmpty: callee.isNullable ? ifEmpty : null });
}

/** Where the state leads within its routine without a token. */
function emptySuccessorsOf(state: State): readonly State[] {
  if (state.operation === NET_TOKEN || state.operation === NET_SET) return [];
  const next = state.callee ? state.ifEmpty : state.next;
  return next ? [next] : state.marks;
}

export function reachesExitEmpty({ start, exit }: Routine): boolean {
  return reachableFrom([start], emptySuccessorsOf).has(exit);
}

/** The calls in the parts that several of the alternatives start with. */
function sharedCallsOf(marks: readonly State[]): State[] {
  const shared: State[] = [];
  const pending = [marks];
  for (const alternatives of pending) {
    const groups = new Map<Routine | string, State[]>();
    for (let state of alternatives) {
      while ((state.operation === NET_MARK || state.operation === NET_OPEN) && state.next) state = state.next;
      const isTerminal = state.operation === NET_TOKEN || state.operation === NET_SET;
      const key = state.callee ?? (isTerminal ? `${state.operation} ${state.argument}` : null);
      if (key) remembered(groups, key, () => []).push(state);
    }
    for (const group of groups.values()) {
      if (new Set(group).size < 2) continue;
      shared.push(...group.filter(({ callee }) => callee));
      pending.push(group.map(({ next }) => next ?? FAIL));
    }
  }
  return shared;
}

/** Gives each state that the rules lead to its number, after all that it reaches without a token. No such way is a cycle. */
function layOut(rules: readonly Routine[]): State[] {
  const order = [FAIL];
  const roots = rules.map(({ start }) => start);
  for (const root of roots) {
    const pending = [root];
    for (let state = pending.at(-1); state; state = pending.at(-1)) {
      const waiting = pending.length;
      if (state.number === UNNUMBERED) {
        if (state.callee?.start.number === UNNUMBERED) pending.push(state.callee.start);
        for (const next of emptySuccessorsOf(state)) if (next.number === UNNUMBERED) pending.push(next);
        if (pending.length > waiting) continue;
        state.number = order.push(state) - 1;
        if (state.next?.number === UNNUMBERED) roots.push(state.next);
      }
      pending.pop();
    }
  }
  return order;
}

/** The table of the states that the rules lead to. */
export function serialize(
  rules: readonly Routine[],
  sets: Numbering<readonly number[]>,
): { network: NetworkTables; decisions: Map<number, DecisionSource> } {
  const routines = new Set(rules);
  const order = layOut(rules);
  for (const { callee } of order) if (callee) routines.add(callee);
  const numberOf = (state: State | null): number => state?.number ?? 0;
  const routineNumbers = new Map([...routines].map(({ exit }, number) => [exit, number]));
  const lists = new Numbering<readonly number[]>();
  const decisions = new Map<number, DecisionSource>();
  for (const { marks, source } of order) if (source) for (const it of marks) decisions.set(it.number, source);
  const argumentOf = (state: State): number =>
    state.operation === NET_DECIDE
      ? lists.of(state.marks.map(numberOf))
      : (routineNumbers.get(state.callee?.exit ?? state) ?? state.argument);
  const sharedCalls = new Set(order.flatMap(({ marks }) => (marks.length > 1 ? sharedCallsOf(marks) : [])));
  const network = {
    operations: order.map(({ operation }) => operation),
    args: order.map(argumentOf),
    nexts: order.map(({ next }) => numberOf(next)),
    emptyNexts: order.map(({ callee, ifEmpty, next }) => (callee ? numberOf(ifEmpty ?? next) : 0)),
    roles: order.map(({ role }) => role),
    routines: Array.from(routines, ({ start }) => start.number),
    decisions: lists.items,
    sharedCalls: Array.from(sharedCalls, numberOf),
    sets: sets.items,
  };
  return { network, decisions };
}
