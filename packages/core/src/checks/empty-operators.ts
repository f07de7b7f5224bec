import type { Reporter } from "../diagnostics.ts";
import { operatorsOf } from "../expand/operators.ts";
import { factsOf } from "../facts/facts.ts";
import type { Grammar } from "../model/grammar.ts";

/** One between two operands may be empty, as application is in many languages. */
export function checkEmptyOperators(grammar: Grammar, report: Reporter): void {
  for (const { name, fixity, own, span } of grammar.rules.flatMap(operatorsOf)) {
    if ((fixity !== "prefix" && fixity !== "postfix") || !own.every(factsOf(grammar).isNullable)) continue;
    const message = `the ${fixity} operator ${name} can match nothing, so it would apply without end`;
    report.error("bad-operators", span, message, "make it consume at least one character");
  }
}
