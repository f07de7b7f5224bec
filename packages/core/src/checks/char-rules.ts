import type { Reporter } from "../diagnostics.ts";
import type { Grammar } from "../model/grammar.ts";
import { armsOf } from "../model/traverse.ts";
import { charClassOf } from "../ordered/char-classes.ts";

export function checkCharRules(grammar: Grammar, report: Reporter): void {
  for (const rule of grammar.rules.filter(({ yields }) => yields === "char")) {
    for (const arm of armsOf(rule.body).filter((it) => charClassOf(it, grammar, "ignore-checks") === null)) {
      const message = `${rule.tag} is @char, but this does not match exactly one character`;
      report.error(
        "not-a-character",
        arm.span,
        message,
        "use characters, ranges and other @char rules, or make it @string",
      );
    }
  }
}
