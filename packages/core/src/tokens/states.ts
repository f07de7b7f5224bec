import {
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

export interface DecisionPlace {
  readonly rule: string;
  readonly expr: Expr;
}

/** A state of the network while it is being built. */
export interface State {
  readonly operation: number;
  readonly argument: number;
  readonly next: State | null;
  readonly extra: number;
  /** Of a call: the routine, and what follows it if it can be empty and was. */
  readonly callee: Routine | null;
  readonly ifEmpty: State | null;
  /** Of a decision. A loop's are filled in after its body has been built. */
  marks: readonly State[];
  readonly place: DecisionPlace | null;
  /** Where it stands in the table, once it has been given a place. */
  offset: number;
}

/** A rule, or a part of one that several places share. */
export interface Routine {
  start: State;
  readonly exit: State;
  isNullable: boolean;
}

const UNPLACED = -1;
const NO_MARKS: readonly State[] = [];

export function makeState(operation: number, fields: Partial<State> = {}): State {
  const {
    argument = 0,
    next = null,
    extra = 0,
    callee = null,
    ifEmpty = null,
    marks = NO_MARKS,
    place = null,
  } = fields;
  return { operation, argument, next, extra, callee, ifEmpty, marks, place, offset: UNPLACED };
}

/** The dead end. The functions below return it for whatever could only lead there. */
export const FAIL: State = { ...makeState(NET_FAIL), offset: 0 };

export function makeRoutine(isNullable: boolean): Routine {
  return { start: FAIL, exit: makeState(NET_RETURN), isNullable };
}

export function step(operation: number, argument: number, next: State, extra = 0): State {
  return next === FAIL ? FAIL : makeState(operation, { argument, next, extra });
}

export function mark(label: number, next: State): State {
  return step(NET_MARK, label, next);
}

export function decide(marks: readonly State[], place: DecisionPlace): State {
  const live = marks.filter((state) => state !== FAIL);
  return live.length > 1 ? makeState(NET_DECIDE, { marks: live, place }) : (live[0] ?? FAIL);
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
  const rivalries = [marks];
  for (const rivals of rivalries) {
    const groups = new Map<Routine | string, State[]>();
    for (let state of rivals) {
      while ((state.operation === NET_MARK || state.operation === NET_OPEN) && state.next) state = state.next;
      const isTerminal = state.operation === NET_TOKEN || state.operation === NET_SET;
      const key = state.callee ?? (isTerminal ? `${state.operation} ${state.argument}` : null);
      if (key) remembered(groups, key, () => []).push(state);
    }
    for (const group of groups.values()) {
      if (new Set(group).size < 2) continue;
      shared.push(...group.filter(({ callee }) => callee));
      rivalries.push(group.map(({ next }) => next ?? FAIL));
    }
  }
  return shared;
}

/** Gives each state that the rules lead to its offset, after all that it reaches without a token. No such way is a cycle. */
function layOut(rules: readonly Routine[]): State[] {
  const order = [FAIL];
  const roots = rules.map(({ start }) => start);
  for (const root of roots) {
    const pending = [root];
    for (let state = pending.at(-1); state; state = pending.at(-1)) {
      const waiting = pending.length;
      if (state.offset === UNPLACED) {
        if (state.callee?.start.offset === UNPLACED) pending.push(state.callee.start);
        for (const next of emptySuccessorsOf(state)) if (next.offset === UNPLACED) pending.push(next);
        if (pending.length > waiting) continue;
        state.offset = 4 * (order.push(state) - 1);
        if (state.next?.offset === UNPLACED) roots.push(state.next);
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
): { network: NetworkTables; decisions: Map<number, DecisionPlace> } {
  const routines = new Set(rules);
  const order = layOut(rules);
  for (const { callee } of order) if (callee) routines.add(callee);
  const offsetOf = (state: State | null): number => state?.offset ?? 0;
  const routineNumbers = new Map([...routines].map(({ exit }, number) => [exit, number]));
  const lists = new Numbering<readonly number[]>();
  const decisions = new Map<number, DecisionPlace>();
  const states: number[] = [];
  for (const state of order) {
    const { operation, argument, next, extra, callee, ifEmpty, marks, place } = state;
    if (callee) states.push(operation, routineNumbers.get(callee.exit) ?? 0, offsetOf(next), offsetOf(ifEmpty ?? next));
    else if (operation === NET_RETURN) states.push(operation, routineNumbers.get(state) ?? 0, 0, 0);
    else if (operation === NET_DECIDE) states.push(operation, lists.of(marks.map(offsetOf)), 0, 0);
    else states.push(operation, argument, offsetOf(next), extra);
    if (place) for (const alternative of marks) decisions.set(offsetOf(alternative), place);
  }
  const sharedCalls = [...new Set(order.flatMap(({ marks }) => (marks.length > 1 ? sharedCallsOf(marks) : [])))].map(
    offsetOf,
  );
  const starts = [...routines].map(({ start }) => offsetOf(start));
  return { network: { states, routines: starts, decisions: lists.items, sharedCalls, sets: sets.items }, decisions };
}
