import {
  cyclesOf,
  type Diagnostic,
  expand,
  type Grammar,
  getRule,
  leftCallsOf,
  Reporter,
  referencesOf,
} from "@tbnf/core";
import { Effort } from "./effort.ts";
import { addingDirective, type Fix } from "./warning.ts";

const MOST_STEPS = 200_000;

/** Marks the rule that the cycle is entered by, and through which the most of its loops pass. */
export function leftRecursionFixer(written: Grammar): (error: Diagnostic) => Fix | null {
  const grammar = expand(written, [], new Reporter());
  if (!grammar) return () => null;
  const leftCalls = leftCallsOf(grammar);
  const cyclesAmong = (names: readonly string[]): string[][] => {
    const members = new Set(names);
    return cyclesOf(names, (name) => leftCalls(name).flatMap(({ rule }) => (members.has(rule) ? [rule] : [])));
  };
  const cycles = cyclesAmong(grammar.rules.flatMap((rule) => (rule.allowsLeftRecursion ? [] : [rule.name])));
  const cycleOf = new Map(cycles.flatMap((cycle) => cycle.map((name) => [name, cycle])));
  const callsFromOutside = grammar.rules.flatMap(({ name, body }) =>
    referencesOf(body).filter((callee) => cycleOf.get(callee) !== cycleOf.get(name)),
  );
  const entered = new Set([grammar.start, ...callsFromOutside]);
  const effort = new Effort(MOST_STEPS);

  return ({ path, start }) => {
    const cycle = cycles.find((names) =>
      names.map((name) => getRule(grammar, name).nameSpan).some((it) => it.file.path === path && it.start === start),
    );
    if (!cycle) return null;
    const members = grammar.rules.filter(({ name, yields }) => cycleOf.get(name) === cycle && yields !== "char");
    const candidates = members.map((rule) => ({
      rule,
      leftOver: effort.spend(cycle.length)
        ? cyclesAmong(cycle.filter((name) => name !== rule.name)).flat().length
        : cycle.length,
      hasBaseCase: Number(rule.body.kind === "choice"),
      isEntered: Number(rule.exported || entered.has(rule.name)),
    }));
    candidates.sort((a, b) => a.leftOver - b.leftOver || b.hasBaseCase - a.hasBaseCase || b.isEntered - a.isEntered);
    const [leader] = candidates;
    return leader ? addingDirective("@leftrec", leader.rule.nameSpan) : null;
  };
}
