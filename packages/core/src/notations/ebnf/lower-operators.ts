import type { Reporter } from "../../diagnostics.ts";
import type { Expr, Fixity } from "../../model/expr.ts";
import { type SourceFile, spanOf } from "../../model/source.ts";
import { variablesOf } from "../../model/terms.ts";
import { descendantsOf } from "../../model/traverse.ts";
import { checkLastPart, lowerAction, lowerExpression, lowerParts } from "./lower-expressions.ts";
import type * as Syntax from "./parser.generated.ts";

const FIXITIES: Record<Syntax.Level["fixity"], Fixity> = {
  "@left": "left",
  "@right": "right",
  "@nonassoc": "nonassoc",
  "@prefix": "prefix",
  "@postfix": "postfix",
};

/** One labelled arm for each operator, whose operands call the rule itself, and lastly the atom. */
export function lowerOperatorTable(
  rule: Syntax.Rule,
  table: Syntax.OperatorTable,
  atom: Syntax.Call,
  file: SourceFile,
  report: Reporter,
): Expr {
  function lowerOperator(operator: Syntax.Operator, fixity: Fixity, level: number): Expr {
    const span = spanOf(file, operator);
    const args = rule.parameters.map(({ value }): Expr => ({ kind: "call", rule: value, args: [], span }));
    const self: Expr = { kind: "call", rule: rule.name.value, args, span };
    const operand = (name: string): Expr => ({ kind: "field", name, body: self, collects: false, span });
    const [before, after] =
      fixity === "prefix" ? [[], ["operand"]] : fixity === "postfix" ? [["operand"], []] : [["left"], ["right"]];

    const term = operator.action && lowerAction(operator.action, file, report);
    const [only, second] = operator.body.arms;
    const own =
      only && !second
        ? lowerParts(only.parts, file, report, term ? variablesOf(term) : undefined)
        : [lowerExpression(operator.body, file, report)];
    for (const part of own.flatMap((it) => descendantsOf(it))) {
      if (part.kind !== "field" || ![...before, ...after, "@"].includes(part.name)) continue;
      const message = `an operator cannot have the field ${part.name}`;
      report.error("misplaced-field", part.span, message, `its operands are ${[...before, ...after].join(" and ")}`);
    }
    // After a cut, the last operand must come too.
    if (only && !second && after.length === 0) checkLastPart(only.parts, file, report);
    const isCut = !second && only?.parts.some(({ $type }) => $type === "Cut");
    const last = after.map(operand).map((body): Expr => (isCut ? { kind: "commit", body, label: null, span } : body));
    const whole: Expr = { kind: "sequence", items: [...before.map(operand), ...own, ...last], span };
    const body: Expr = term ? { kind: "action", body: whole, term, span } : whole;
    const label = operator.name.value;
    return { kind: "arm", body, label, rightAssociative: fixity === "right", operator: { fixity, level }, span };
  }

  if (rule.type && table.levels.every(({ operators }) => operators.every(({ action }) => action === null))) {
    const message = `${rule.name.value} declares its type, but none of its operators has an action`;
    report.error("missing-action", spanOf(file, rule.type), message, "remove the type, since it is that of the nodes");
  }
  const arms = table.levels.flatMap(({ fixity, operators }, level) =>
    operators.map((operator) => lowerOperator(operator, FIXITIES[fixity], level)),
  );
  return { kind: "choice", arms: [...arms, lowerExpression(atom, file, report)], span: spanOf(file, table) };
}
