import { allStepsOf, type ExprOf, type Procedure, type Rule } from "@tbnf/core";
import { BOOL, INT, STR } from "../schema/types.ts";
import {
  apply,
  assign,
  bind,
  field,
  jump,
  operation,
  perform,
  returning,
  supportType,
  when,
  widen,
} from "../tree/build.ts";
import { areAlike, subexpressionsOf, variablesIn } from "../tree/traverse.ts";
import { type Expression, Label, type Statement } from "../tree/tree.ts";
import type { ParserParts } from "./parser-parts.ts";
import { climb, noMatch } from "./precedence.ts";
import { CONTEXT, END, POS } from "./state.ts";
import { StepWriter } from "./steps.ts";
import { onEntry } from "./terminals.ts";

/** The statements that match a rule's body, leaving its directives aside. */
export function lowerBody({ rule, mode, body, precedence, firstUnit }: Procedure, parts: ParserParts): Statement[] {
  if (!body) return rule.body.kind === "extern" ? callExtern(rule, rule.body, parts) : [];
  if (precedence && precedence.levels.length > 1) return [returning(parts.climbFrom(rule, precedence))];
  const writer = new StepWriter(parts);
  if (mode === "match")
    return [...writer.write(body, writer.failing(returning(-1)), null, onEntry(firstUnit)), returning(POS)];

  const returns = parts.resultType(rule.name, mode);
  const out: Statement[] = [];
  const span = writer.spans.ofRule(parts.isTrimmed(rule, mode), out);
  const deliver = (value: Expression, statements: Statement[]): void => {
    // The call that came last has set `end` already.
    if (areAlike(statements.at(-1), assign(POS, END)) && !variablesIn(subexpressionsOf(value)).includes(POS))
      statements.pop();
    else statements.push(assign(END, POS));
    statements.push(...span.handOn, returning(widen(value, returns)));
  };
  const delivery = { start: span.start, matched: span.upTo(POS), deliver };
  if (!precedence)
    return [...out, ...writer.write(body, writer.failing(noMatch(returns)), delivery, onEntry(firstUnit))];
  if (allStepsOf(body).some(({ kind }) => kind === "outcome")) {
    const label = new Label("early");
    out.push({ kind: "block", label, body: writer.write(body, writer.failing(jump("break", label)), delivery) });
    out.push(assign(POS, span.start), ...span.measure.map((end) => assign(end, -1)));
  }
  return [...out, ...climb(precedence, span, writer, parts)];
}

function callExtern({ name }: Rule, { parser: { path } }: ExprOf<"extern">, parts: ParserParts): Statement[] {
  const { schema, externs } = parts.context;
  const [type, returns] = [schema.ofRule(name), parts.resultType(name, "value")];
  const out: Statement[] = [];
  const input = operation("input", STR);
  const args = [input, POS, CONTEXT];
  const result = bind(
    "result",
    apply(externs.ofRule(path, "rule", type), supportType("ExternResult", type), args),
    out,
  );
  return [
    ...out,
    ...when(operation("externFailed", BOOL, result), [
      perform("missExtern", POS, field(result, "error", STR)),
      noMatch(returns),
    ]),
    assign(END, operation("checkedEnd", INT, field(result, "end", INT), POS, input, path.join("."))),
    returning(widen(field(result, "value", type), returns)),
  ];
}
