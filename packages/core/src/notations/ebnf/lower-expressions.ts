import type { Reporter } from "../../diagnostics.ts";
import { ANY_CHAR, codePointsOf } from "../../model/char-set.ts";
import { choiceOf, sequenceOf } from "../../model/combinators.ts";
import { type Expr, type ExprOf, OWN_VALUE } from "../../model/expr.ts";
import { type SourceFile, type Span, spanOf, textOf } from "../../model/source.ts";
import { variablesOf } from "../../model/terms.ts";
import { foldCase, unicodeProperty } from "../../model/unicode.ts";
import { literalText } from "./literals.ts";
import { lowerPattern } from "./lower-pattern.ts";
import { checkCopy, lowerRepeat } from "./lower-repeat.ts";
import { lowerCode, lowerTerm } from "./lower-terms.ts";
import type * as Syntax from "./parser.generated.ts";

type Node =
  Exclude<Syntax.Part, Syntax.Cut> | Syntax.Choice | Syntax.Sequence | Syntax.Argument | Syntax.ArgumentSequence;

export function lowerBody(body: Syntax.Body, file: SourceFile, report: Reporter): Expr {
  const arms = body.arms.map((arm) => lowerArm(arm, file, report));
  return choiceOf(arms, spanOf(file, body));
}

function lowerArm(arm: Syntax.Arm, file: SourceFile, report: Reporter): Expr {
  if (!arm.action) return lowerExpression(arm.sequence, file, report);
  checkLastPart(arm.sequence.parts, file, report);
  const term = lowerAction(arm.action, file, report);
  const items = lowerParts(arm.sequence.parts, file, report, variablesOf(term));
  return { kind: "action", body: sequenceOf(items, spanOf(file, arm.sequence)), term, span: spanOf(file, arm) };
}

export function lowerAction(
  action: Syntax.Code | Syntax.ArmTerm,
  file: SourceFile,
  report: Reporter,
): ExprOf<"action">["term"] {
  if (action.$type === "Code") return { kind: "code", code: lowerCode(action, file), span: spanOf(file, action) };
  return lowerTerm(action, file, (literal) => literalText(literal, file, report));
}

/** A part becomes the field `$1`, `$2`, … if that is among the `variables`. A `~` is not counted. */
export function lowerParts(
  parts: readonly Syntax.Part[],
  file: SourceFile,
  report: Reporter,
  variables: ReadonlySet<string> = new Set(),
): Expr[] {
  const items: Expr[] = [];
  let isCut = false;
  for (const part of parts) {
    if (part.$type === "Cut") {
      isCut = true;
      continue;
    }
    const [span, name] = [spanOf(file, part), `$${items.length + 1}`];
    const plain = lowerExpression(part.$type === "Labelled" ? part.body : part, file, report);
    const body: Expr = variables.has(name) ? { kind: "field", name, body: plain, collects: false, span } : plain;
    const label = part.$type === "Labelled" ? literalText(part.label, file, report) : null;
    items.push(isCut || label !== null ? { kind: "commit", body, label, span } : body);
  }
  return items;
}

export function checkLastPart(parts: readonly Syntax.Part[], file: SourceFile, report: Reporter): void {
  const last = parts.at(-1);
  const hint = "it makes the rest of its own sequence final; move it before the parts that must follow";
  if (last?.$type === "Cut") report.error("misplaced-cut", spanOf(file, last), "nothing follows this ~", hint);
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
      checkLastPart(node.parts, file, report);
      return sequenceOf(lowerParts(node.parts, file, report), span);
    case "Labelled":
      return sequenceOf(lowerParts([node], file, report), span);
    case "Group":
      return inner(node.body);
    case "Optional":
      return { kind: "optional", body: inner(node.body), greedy: true, span };
    case "Repeat":
      return lowerRepeat(node, inner(node.body), node.separator && inner(node.separator), file, report);
    case "Lookahead":
      return { kind: "lookahead", body: inner(node.body), negated: node.sign === "!", span };
    case "Test":
      return { kind: "test", code: lowerCode(node.code, file), negated: node.sign === "!", span };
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
    case "Pattern":
      return lowerPattern(node, file, report);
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
    case "Text":
      return { kind: "group", role: "text", body: inner(node.body), span };
    case "Same":
      return { kind: "same", field: node.field.value, span };
    case "Skip":
      return { kind: "skipping", rule: node.rule.value, body: inner(node.body), span };
    case "Layout":
      return lowerLayout(node.form, inner(node.body), span);
  }
}

/** A block is its first item, which sets the margin, and then any number that are aligned with it. */
function lowerLayout(form: Syntax.Layout["form"], body: Expr, span: Span): Expr {
  if (form === "@free") return { kind: "layout", margin: "free", body, span };
  const aligned: Expr = { kind: "layout", margin: "aligned", body, span };
  if (form === "@aligned") return aligned;
  checkCopy(body);
  const items: Expr[] = [body, { kind: "repeat", body: aligned, min: 0, greedy: true, span }];
  return { kind: "layout", margin: "indented", body: { kind: "sequence", items, span }, span };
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
