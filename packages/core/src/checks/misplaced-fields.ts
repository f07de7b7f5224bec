import type { Reporter } from "../diagnostics.ts";
import { type Expr, type ExprOf, OWN_VALUE } from "../model/expr.ts";
import type { Grammar, Rule } from "../model/grammar.ts";
import { armsOf, descendantsOf, findAll } from "../model/traverse.ts";

export function checkMisplacedFields(grammar: Grammar, report: Reporter): void {
  for (const rule of grammar.rules) {
    const misplaced = (field: ExprOf<"field">, where: string, hint: string): void =>
      report.error("misplaced-field", field.span, `${describe(field)} is ${where}`, hint);
    // Where only text is kept, a field can still name some for @same.
    const reused = new Set(findAll("same", [rule]).map(({ field }) => field));
    const isStored = ({ name }: ExprOf<"field">): boolean => rule.yields === "structure" || !reused.has(name);
    for (const expr of descendantsOf(rule.body)) {
      if (expr.kind === "lookahead") {
        for (const field of fieldsIn(expr.body))
          misplaced(field, "inside a lookahead", "a lookahead keeps nothing; remove the field");
      } else if (expr.kind === "group" && expr.role === "text") {
        for (const field of fieldsIn(expr.body).filter(isStored))
          misplaced(field, "inside @text", "@text keeps only the text; remove the field");
      } else if (expr.kind === "field" && !grammar.lexer && !isSlot(expr)) {
        for (const field of fieldsIn(expr.body))
          misplaced(field, `inside ${describe(expr)}`, "move it to a rule of its own");
      }
    }
    const fields = fieldsIn(rule.body).filter(isStored);
    const own = fields.find((field) => field.name === OWN_VALUE);
    const named = fields.find((field) => field.name !== OWN_VALUE);
    if (hasActions(rule)) {
      checkActionArms(rule, report);
    } else if (rule.yields !== "structure" && fields[0]) {
      const message = `${describe(fields[0])} is not stored, because ${rule.tag} is @${rule.yields}`;
      report.warning("misplaced-field", fields[0].span, message, "remove the field or the directive");
    } else if (own && named) {
      misplaced(named, `beside @: in ${rule.tag}`, "a rule has either fields or its own value; give the @: a name");
    }
  }
}

function checkActionArms(rule: Rule, report: Reporter): void {
  if (rule.yields !== "structure") {
    const message = `${rule.tag} is @${rule.yields}, so it cannot have ${rule.declaredType ? "a declared type" : "actions"}`;
    report.error("directive-conflict", rule.nameSpan, message, "put the action in a rule that calls this one");
    return;
  }
  for (const arm of armsOf(rule.body)) {
    const fields = fieldsIn(arm);
    if (arm.kind === "action" || (fields.length > 0 && fields.every((field) => field.name === OWN_VALUE))) continue;
    const message = rule.declaredType
      ? `${rule.tag} declares its type, but this arm has no action`
      : `other arms of ${rule.tag} have an action, but this one has none`;
    report.error("missing-action", arm.span, message, "add `=> value`, or pass a value on with @:");
  }
}

function hasActions(rule: Rule): boolean {
  return rule.declaredType !== null || armsOf(rule.body).some((arm) => arm.kind === "action");
}

function isSlot(field: ExprOf<"field">): boolean {
  return field.name.startsWith("$");
}

function fieldsIn(expr: Expr): ExprOf<"field">[] {
  return descendantsOf(expr).filter((part) => part.kind === "field");
}

function describe(field: ExprOf<"field">): string {
  return field.name === OWN_VALUE ? "@:" : `the field ${field.name}`;
}
