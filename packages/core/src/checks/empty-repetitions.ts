import type { Reporter } from "../diagnostics.ts";
import { factsOf } from "../facts/facts.ts";
import type { Grammar } from "../model/grammar.ts";
import { armsOf, findAll, referencesOf } from "../model/traverse.ts";

export function checkEmptyRepetitions(grammar: Grammar, report: Reporter): void {
  const { isNullable, emptyRanks } = factsOf(grammar);
  for (const rule of grammar.rules) {
    for (const expr of [...findAll("repeat", [rule]), ...findAll("count", [rule])]) {
      const empty = armsOf(expr.body).find(isNullable);
      if (!empty) continue;
      const blamed = referencesOf(empty).filter((name) => emptyRanks.has(name));
      const cause = blamed.length ? `${blamed.join(" and ")} can match nothing` : "its body can match nothing";
      const message = `a repetition in ${rule.tag} ${expr.kind === "count" ? "counts nothing" : "would never end"}, because ${cause}`;
      report.error("empty-repetition", expr.span, message, "make every round consume at least one character");
    }
  }
}
