import { casesOf, childrenOf, type Expr, type ExprOf, itemsOf, mapChildren, OWN_VALUE, type Span } from "@tbnf/core";

type Terminal = "literal" | "chars" | "token" | "end" | "predicate";
type BareKind = Terminal | "call" | "sequence" | "choice" | "optional" | "repeat" | "field";

/** The normal form of context-free rules, of the lexer and the parser alike. The exports that rewrite rules know no other. */
export type BareExpr = Expr<BareKind>;

export function sequenceOf(parts: readonly BareExpr[], span: Span): BareExpr {
  const items = parts.flatMap(itemsOf);
  const [only, second] = items;
  return only && !second ? only : { kind: "sequence", items, span };
}

/** Null, the expression that matches nothing at all, if there is no arm. */
export function choiceOf(parts: readonly BareExpr[], span: Span): BareExpr | null {
  const arms = parts.flatMap((part) => (part.kind === "choice" ? part.arms : [part]));
  return arms.length > 1 ? { kind: "choice", arms, span } : (arms[0] ?? null);
}

export function callOf(rule: string, span: Span): BareExpr {
  return { kind: "call", rule, args: [], span };
}

export function optionalOf(body: BareExpr): BareExpr {
  return { kind: "optional", body, greedy: true, span: body.span };
}

/** A literal as one set for each of its characters. */
export function spelledOut({ text, ignoreCase, span }: ExprOf<"literal">): BareExpr {
  const sets = [...text].map(
    (char): BareExpr => ({ kind: "chars", set: casesOf(char, ignoreCase), label: char, span }),
  );
  return sequenceOf(sets, span);
}

export function isEmpty(expr: Expr): boolean {
  return expr.kind === "sequence" && expr.items.length === 0;
}

type FieldTest = (field: ExprOf<"field">) => boolean;

/** What an expression matches, without its actions, its labels and the fields that `keepsField` does not want. */
export function bare(expr: Expr<BareKind | "action" | "arm">, keepsField?: FieldTest): BareExpr;
export function bare(expr: Expr, keepsField?: FieldTest): Expr;
export function bare(expr: Expr, keepsField: FieldTest = () => false): Expr {
  if (expr.kind === "action" || expr.kind === "arm" || expr.kind === "group") return bare(expr.body, keepsField);
  if (expr.kind === "field" && !keepsField(expr)) return bare(expr.body, keepsField);
  if (expr.kind === "literal" && expr.text === "") return sequenceOf([], expr.span);
  const inner = mapChildren(expr, (child) => bare(child, keepsField));
  if (inner.kind !== "sequence") return inner;
  const items = inner.items.flatMap(itemsOf);
  return items.length === 1 && items[0] ? items[0] : { ...inner, items };
}

/** Whether a field's name says anything: it is no slot's number, and not just the name of what the field holds. */
export function hasOwnName({ name, body }: ExprOf<"field">): boolean {
  if (body.kind === "field") return hasOwnName({ ...body, name });
  const held = body.kind === "call" ? body.rule : body.kind === "token" ? body.kinds.join() : "";
  return name !== OWN_VALUE && !name.startsWith("$") && name !== held;
}

/** The text of a token kind that is a literal, or null for a named token. */
export function literalOfKind(kind: string): string | null {
  return kind.startsWith('"') ? JSON.parse(kind) : null;
}

/** Rewrites share subexpressions, so this counts what would be written out, and stops at the limit. */
export function isLargerThan(limit: number, exprs: Iterable<Expr>): boolean {
  const pending = [...exprs];
  for (let size = 0, next = pending.pop(); next; next = pending.pop()) {
    if (++size > limit) return true;
    for (const child of childrenOf(next)) pending.push(child);
  }
  return false;
}
