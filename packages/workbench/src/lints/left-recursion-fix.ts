import {
  cyclesOf,
  type Diagnostic,
  detectNotation,
  entryRules,
  expand,
  expandOperators,
  factsOf,
  Reporter,
  type Rule,
  readGrammar,
  type SourceFile,
} from "@tbnf/core";
import type { ProjectOptions } from "../syntax/project.ts";
import { Effort } from "./effort.ts";
import { addingDirective, type Fix } from "./warning.ts";

const MOST_STEPS = 200_000;

/** Marks the rule that the cycle is entered by, and through which the most of its loops pass. */
export function leftRecursionFixer(file: SourceFile, options: ProjectOptions): (error: Diagnostic) => Fix | null {
  const written = readGrammar(
    file,
    options.notation ?? detectNotation(file),
    options.readFile,
    new Reporter(),
    undefined,
    options,
  );
  const pasted = written && expand(written, [], new Reporter());
  const grammar = pasted && expandOperators(pasted, new Reporter());
  if (!grammar) return () => null;
  const { callees, leftCallees } = factsOf(grammar);
  const cyclesAmong = (rules: readonly Rule[]): Rule[][] => {
    const members = new Set(rules);
    return cyclesOf(rules, (rule) => leftCallees(rule).filter((callee) => members.has(callee)));
  };
  const cycles = cyclesAmong(grammar.rules.filter((rule) => !rule.allowsLeftRecursion));
  const cycleOf = new Map(cycles.flatMap((cycle) => cycle.map((rule) => [rule, cycle])));
  const callsFromOutside = grammar.rules.flatMap((rule) =>
    callees(rule).filter((callee) => cycleOf.get(callee) !== cycleOf.get(rule)),
  );
  const entered = new Set([...entryRules(grammar), ...callsFromOutside]);
  const effort = new Effort(MOST_STEPS);

  return ({ path, start }) => {
    const cycle = cycles.find((rules) =>
      rules.some(({ nameSpan }) => nameSpan.file.path === path && nameSpan.start === start),
    );
    if (!cycle) return null;
    const members = grammar.rules.filter((rule) => cycleOf.get(rule) === cycle && rule.yields !== "char");
    const candidates = members.map((rule) => ({
      rule,
      leftOver: effort.spend(cycle.length)
        ? cyclesAmong(cycle.filter((member) => member !== rule)).flat().length
        : cycle.length,
      hasBaseCase: Number(rule.body.kind === "choice"),
      isEntered: Number(entered.has(rule)),
    }));
    candidates.sort((a, b) => a.leftOver - b.leftOver || b.hasBaseCase - a.hasBaseCase || b.isEntered - a.isEntered);
    const [leader] = candidates;
    return leader ? addingDirective("@leftrec", leader.rule.nameSpan) : null;
  };
}
