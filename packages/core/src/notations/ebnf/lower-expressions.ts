import type { Reporter } from "../../diagnostics.ts";
import { ANY_CHAR, codePointsOf } from "../../model/char-set.ts";
import { type Expr, OWN_VALUE } from "../../model/expr.ts";
import { type SourceFile, spanOf, textOf } from "../../model/source.ts";
import { variablesOf } from "../../model/terms.ts";
import { foldCase, unicodeProperty } from "../../model/unicode.ts";
import { choiceOf, sequenceOf } from "../combinators.ts";
import { literalText } from "./literals.ts";
import { lowerTerm } from "./lower-terms.ts";
import type * as Syntax from "./parser.generated.ts";

type Node = Syntax.Part | Syntax.Choice | Syntax.Sequence | Syntax.Argument | Syntax.ArgumentSequence;

export function lowerBody(body: Syntax.Body, file: SourceFile, report: Reporter): Expr {
  const arms = body.arms.map((arm) => lowerArm(arm, file, report));
  return choiceOf(arms, spanOf(file, body));
}

function lowerArm(arm: Syntax.Arm, file: SourceFile, report: Reporter): Expr {
  if (!arm.action) return lowerExpression(arm.sequence, file, report);
  const term = lowerTerm(arm.action, file, (literal) => literalText(literal, file, report));
  const variables = variablesOf(term);
  const items = arm.sequence.parts.map((part, index): Expr => {
    const body = lowerExpression(part, file, report);
    const name = `$${index + 1}`;
    return variables.has(name) ? { kind: "field", name, body, collects: false, span: body.span } : body;
  });
  return { kind: "action", body: sequenceOf(items, spanOf(file, arm.sequence)), term, span: spanOf(file, arm) };
}

export function lowerExpression(node: Node, file: SourceFile, report: Reporter): Expr {
  const span = spanOf(file, node);
  const inner = (child: Node): Expr => lowerExpression(child, file, report);
  switch (node.$type) {
    case "Choice":
    case "Argument":
      return choiceOf(node.arms.map(inner), span);
    case "Sequence":
    case "ArgumentSequence":
      return sequenceOf(node.parts.map(inner), span);
    case "Group":
      return inner(node.body);
    case "Optional":
      return { kind: "optional", body: inner(node.body), greedy: true, span };
    case "Repeat":
      return { kind: "repeat", body: inner(node.body), min: node.plus ? 1 : 0, greedy: true, span };
    case "Lookahead":
      return { kind: "lookahead", body: inner(node.body), negated: node.sign === "!", span };
    case "Field":
      return { kind: "field", name: node.name?.value ?? OWN_VALUE, body: inner(node.body), collects: false, span };
    case "Include":
      return { kind: "include", rule: node.rule.value, span };
    case "Call":
      if (node.rule.value === "char" && node.args.length === 0)
        return { kind: "chars", set: ANY_CHAR, label: "char", span };
      return { kind: "call", rule: node.rule.value, args: node.args.map(inner), span };
    case "Literal":
      return { kind: "literal", text: literalText(node, file, report), ignoreCase: node.ignoreCase !== null, span };
    case "Range":
      return lowerRange(node, file, report);
    case "Property": {
      const set = unicodeProperty(node.name);
      const hint = String.raw`name a category, a property or a script: \p{L}, \p{ID_Start}, \p{Greek}`;
      if (!set) report.error("unknown-property", span, `unknown Unicode property ${node.name}`, hint);
      return { kind: "chars", set: set ?? ANY_CHAR, label: textOf(span), span };
    }
    case "End":
      return { kind: "end", span };
  }
}

function lowerRange(range: Syntax.Range, file: SourceFile, report: Reporter): Expr {
  const span = spanOf(file, range);
  const [first = 0, last = 0] = [range.first, range.last].map((literal) => {
    const codes = codePointsOf(literalText(literal, file, report));
    const message = "each end of a range is one character";
    if (codes.length !== 1) report.error("bad-range", spanOf(file, literal), message, "write a range like 'a'..'z'");
    return codes[0];
  });
  if (first > last) report.error("bad-range", span, `the range ${textOf(span)} is empty`, "put the lower end first");
  const set = [[first, Math.max(first, last)]] as const;
  const label = [first, last].map((code) => JSON.stringify(String.fromCodePoint(code))).join("..");
  return { kind: "chars", set: range.first.ignoreCase || range.last.ignoreCase ? foldCase(set) : set, label, span };
}
