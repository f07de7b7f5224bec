import { remembered } from "@tbnf/runtime";
import { componentsOf, cyclesOf } from "../../graph.ts";
import type { Rule } from "../../model/grammar.ts";
import type { Skip } from "./bodies.ts";
import type { Procedure } from "./procedure.ts";
import { allStepsOf, type Step } from "./steps.ts";

/** Without recursion, arms that call the same rules still multiply. No call may lead to more calls than this. */
const MOST_CALLS = 2000;
/** A large cycle loses one procedure in so many at a time, so that breaking it does not take quadratic time. */
const CUT_ONE_IN = 50;

/**
 * The procedures that must start to remember their results when they are retried too often, for the time to be
 * polynomial: one on each cycle of calls, unless the cycle is `predictable` or has one that remembers everything.
 */
export function retriedProceduresOf(
  procedures: readonly Procedure[],
  skips: readonly Skip[],
  predictable: ReadonlySet<Rule>,
): Set<Procedure> {
  const named = new Map(procedures.map((procedure) => [`${procedure.mode} ${procedure.rule.name}`, procedure]));
  const known = new Map<Step, Procedure[]>();
  const callsIn = (step: Step): Procedure[] =>
    remembered(known, step, () =>
      allStepsOf(step).flatMap((it) => (it.kind === "call" && named.get(`${it.mode} ${it.rule}`)) || []),
    );
  const inSkips = skips.flatMap(({ whole }) => callsIn(whole));
  const calls = new Map(procedures.map((procedure) => [procedure, stepsOf(procedure).flatMap(callsIn)]));
  const retried = new Set<Procedure>();
  const isOpen = (procedure: Procedure): boolean => procedure.remembers !== "all" && !retried.has(procedure);
  const calleesOf = (procedure: Procedure): Procedure[] =>
    [...(calls.get(procedure) ?? []), ...(procedure.rule.skipsWhitespace ? inSkips : [])].filter(isOpen);
  const isSuspect = (cycle: readonly Procedure[]): boolean =>
    cycle.some(({ rule }) => !predictable.has(rule)) ||
    (cycle.some((it) => inSkips.includes(it)) && cycle.some(({ rule }) => rule.skipsWhitespace));

  const cycles = cyclesOf(procedures, calleesOf).filter(isSuspect);
  for (let cycle = cycles.pop(); cycle; cycle = cycles.pop()) {
    const members = new Set(cycle);
    const within = (procedure: Procedure): Procedure[] => calleesOf(procedure).filter((it) => members.has(it));
    for (const hub of hubsOf(cycle, within).slice(0, Math.ceil(cycle.length / CUT_ONE_IN))) retried.add(hub);
    cycles.push(...cyclesOf(cycle, within));
  }

  const counts = new Map<Procedure, number>();
  for (const [procedure, ...others] of componentsOf(procedures, calleesOf)) {
    if (!procedure || others.length > 0) continue;
    // The levels of a table are one loop.
    const callees = calleesOf(procedure).filter((it) => !it.precedence || it.precedence !== procedure.precedence);
    const count = callees.reduce((sum, callee) => sum + (counts.get(callee) ?? 0), 1);
    if (count > MOST_CALLS && isOpen(procedure)) retried.add(procedure);
    else counts.set(procedure, count);
  }
  return retried;
}

function stepsOf({ rule, body, precedence }: Procedure): Step[] {
  const levels = precedence?.levels.slice(precedence.levels.findIndex((level) => level.rule === rule)) ?? [];
  return [...(body ? [body] : []), ...(precedence ? [precedence.base] : []), ...levels.map(({ tails }) => tails)];
}

/** First those that most ways round the cycle pass through. A level of a table comes last: it has no frame of its own. */
function hubsOf(cycle: readonly Procedure[], calleesOf: (procedure: Procedure) => Procedure[]): Procedure[] {
  const callees = new Map(cycle.map((procedure) => [procedure, new Set(calleesOf(procedure))]));
  const callers = new Map<Procedure, number>();
  for (const called of callees.values()) for (const it of called) callers.set(it, (callers.get(it) ?? 0) + 1);
  const weightOf = (procedure: Procedure): number =>
    (procedure.precedence?.levels.length ?? 0) > 1
      ? Number(callees.get(procedure)?.has(procedure))
      : 2 * (callers.get(procedure) ?? 0) * (callees.get(procedure)?.size ?? 0);
  return cycle.toSorted((a, b) => weightOf(b) - weightOf(a));
}
