import { cyclesOf, type Reporter, type Rule } from "@tbnf/core";
import { conflictsOf } from "./automaton.ts";
import { declaredConflicts, loopsWithOpenItems, rulesWithUnsafePrecedence } from "./conflicts.ts";
import { type Nonterminal, productionsOf, type SitterRule } from "./productions.ts";
import { withItemRules } from "./rules.ts";

export interface Settled {
  readonly rules: readonly SitterRule[];
  readonly conflicts: readonly (readonly SitterRule[])[];
}

/** The rules without whatever would make tree-sitter refuse a sentence, and the conflicts that it has to be told of. */
export function settle(rules: readonly SitterRule[], start: Rule, report: Reporter): Settled {
  const symbols = productionsOf(rules);
  reportUnitCycles(symbols ?? [], report);
  const conflicts = symbols?.[0] && conflictsOf(symbols[0]);
  if (!symbols || !conflicts) {
    const message = "the grammar has too many LR(1) states to work out its conflicts for tree-sitter";
    const hint = "`tree-sitter generate` names each that it finds; add those to `conflicts`";
    report.warning("export-differs", start.nameSpan, message, hint);
    return { rules, conflicts: [] };
  }
  const open = loopsWithOpenItems(conflicts);
  if (open.size > 0 && !report.hasErrors) return settle(withItemRules(rules, open), start, report);
  for (const rule of rulesWithUnsafePrecedence(symbols, conflicts)) {
    const message = `tree-sitter has no equivalent of the precedence in ${rule.name}, so it may group operators otherwise`;
    const hint = "its own precedence would refuse valid input here; give each level of precedence a rule";
    report.warning("export-differs", rule.source.nameSpan, message, hint);
    rule.precedences = [];
  }
  return { rules, conflicts: declaredConflicts(conflicts) };
}

function reportUnitCycles(symbols: readonly Nonterminal[], report: Reporter): void {
  const unitCalls = ({ productions }: Nonterminal): Nonterminal[] =>
    productions.flatMap(({ symbols: [only, second] }) => (only && !second && "rule" in only ? [only] : []));
  for (const cycle of cyclesOf(symbols, unitCalls)) {
    const source = cycle.find(({ rule }) => rule)?.rule?.source;
    const message = `tree-sitter has no equivalent of a rule that can consist of just itself, as ${source?.name} can`;
    if (source) report.error("no-equivalent", source.nameSpan, message, "remove the alternative that adds nothing");
  }
}
