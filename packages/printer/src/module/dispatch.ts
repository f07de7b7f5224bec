import { ruleAt } from "../runtime/grammar.ts";
import type { Candidate, Goal, Goals, PrintArm } from "../runtime/print/goals.ts";

/** Hops that lead to an arm, or without one, to a goal that chooses for itself. */
export interface Way extends Pick<Candidate, "route" | "goal"> {
  readonly arm: PrintArm | null;
}

/** How the fast path finds the candidate that the general method would try first. */
export interface Dispatch {
  /** Operators, each for the nodes that have one of its signs. */
  readonly signed: readonly Candidate[];
  /** Null to give up. */
  readonly otherwise: Way | null;
}

/** A way that leads into a level of a table ends there, or each level would have a case for every operator. */
export function dispatchOf(goals: Goals, goal: Goal, sort: string): Dispatch {
  const signed: Candidate[] = [];
  const candidates = firstCandidatesOf(goals, goal, sort);
  for (const [at, candidate] of candidates.entries()) {
    const stops = [...candidate.stops, candidate.goal];
    const cut = stops.findIndex(({ rule }, hop) => hop > 0 && ruleAt(goals.grammar, rule).part === "level");
    const level = stops[cut];
    if (level) {
      const route = candidate.route.slice(0, cut);
      const left = firstCandidatesOf(goals, level, sort).filter(({ arm }) => !signed.some((it) => it.arm === arm));
      const agrees = left.every((it, index) => isSameWay(candidates[at + index], [...route, ...it.route], it.arm));
      return { signed, otherwise: agrees ? { route, goal: level, arm: null } : null };
    }
    if (candidate.arm.isOpaque) break;
    if (!candidate.arm.signs) return { signed, otherwise: candidate };
    signed.push(candidate);
  }
  return { signed, otherwise: null };
}

/** For a level above the atoms: its last arm, which is the next level. */
export function passingOf(goals: Goals, goal: Goal): Dispatch {
  const arm = goals.armsOf(goal.rule).at(-1);
  const hop = arm?.hops[0];
  const next = arm && hop && goals.within(goal, arm, hop.hole);
  const isOpen = goals.candidatesOf(goal).size > 0;
  return { signed: [], otherwise: hop && next && isOpen ? { route: [hop], goal: next, arm: null } : null };
}

/** The first candidate for each arm, but for those that must end in a value that the follower leaves no way to write. */
function firstCandidatesOf(goals: Goals, goal: Goal, sort: string): Candidate[] {
  const firsts = new Map<PrintArm, Candidate>();
  for (const candidate of goals.candidatesOf(goal).get(sort) ?? []) {
    if (!firsts.has(candidate.arm) && !isStuck(goals, candidate)) firsts.set(candidate.arm, candidate);
  }
  return [...firsts.values()];
}

function isStuck(goals: Goals, { goal, arm }: Candidate): boolean {
  const [last, another] = goal.before && !arm.isOpaque ? arm.puts.filter(({ next }) => next === null) : [];
  const isNeeded = last && !another && arm.needs.includes(last.slot);
  const inner =
    isNeeded && arm.puts.every((it) => it === last || it.slot !== last.slot) && goals.within(goal, arm, last);
  return inner ? goals.candidatesOf(inner).size === 0 : false;
}

function isSameWay(candidate: Candidate | undefined, route: Candidate["route"], arm: PrintArm): boolean {
  return (
    candidate?.arm === arm &&
    candidate.route.length === route.length &&
    route.every((hop, at) => hop === candidate.route[at])
  );
}
