import { didYouMean, type Reporter } from "../diagnostics.ts";
import type { Grammar } from "../model/grammar.ts";
import { armsOf, findAll } from "../model/traverse.ts";
import { matchedBefore } from "../shapes/earlier-fields.ts";
import { slotsOf } from "../shapes/infer.ts";
import { findSlot } from "../shapes/shape.ts";

export function checkSameFields(grammar: Grammar, report: Reporter): void {
  for (const arm of grammar.rules.flatMap(({ body }) => armsOf(body))) {
    for (const same of findAll("same", [{ body: arm }])) {
      const { field, span } = same;
      const refuse = (fault: string, hint: string): void => report.error("bad-same", span, fault, hint);
      const earlier = slotsOf(matchedBefore(same, arm) ?? arm);
      const arity = findSlot(earlier, field)?.arity;
      if (arity === undefined) {
        const guess = didYouMean(
          field,
          earlier.map(({ name }) => name),
        );
        refuse(`the field ${field} has not matched before @same${guess}`, `write ${field}:… earlier in this arm`);
      } else if (arity === "optional") {
        refuse(`the field ${field} may not have matched before @same`, "put both within the same optional or arm");
      } else if (findSlot(slotsOf(arm), field)?.arity === "many") {
        refuse(
          `the field ${field} can match more than once, so @same cannot tell which`,
          "move both to a rule of their own",
        );
      }
    }
  }
  for (const { field, span } of findAll(
    "same",
    grammar.rules.flatMap(({ recovery }) => (recovery ? { body: recovery } : [])),
  ))
    report.error("bad-same", span, `the field ${field} is not known within @recover`, "resume at a literal or a rule");
}
