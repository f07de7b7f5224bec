/** What a literal is to the arm that it stands in, as far as the spaces around it go. */
export type Fixity = "plain" | "prefix" | "postfix" | "bracket" | "operand" | "spaced";

/** Pairs of a first and a last code point. */
export type CodeRanges = readonly number[];

interface RuntimeExprVariants {
  /** Over characters, `notBefore` ends a word, and with `ignoresCase`, `folded` has a set for each character. */
  literal: { text: string; fixity: Fixity; ignoresCase: boolean; notBefore: CodeRanges; folded: readonly CodeRanges[] };
  chars: { ranges: CodeRanges };
  token: { kinds: readonly string[]; fixity: Fixity; negated: boolean };
  /** `side` marks the operands of an arm with precedence. */
  call: { rule: number; side: "left" | "right" | null };
  sequence: { items: readonly RuntimeExpr[] };
  choice: { items: readonly RuntimeExpr[] };
  repeat: { body: RuntimeExpr; min: number; max: number };
  /** `wrapper` is the `$type` of the `{ $type, value }` node that holds what it matches. */
  field: { slot: number; body: RuntimeExpr; wrapper: string | null };
  /** `skipsFirst`: whitespace may stand before what it tests. */
  lookahead: { body: RuntimeExpr; negated: boolean; skipsFirst: boolean };
  end: object;
}

/** With `skips`, whitespace is skipped just before it. A lexer does that by itself, so no rule over tokens has it. */
export type RuntimeExprOf<Kind extends keyof RuntimeExprVariants> = Readonly<
  { kind: Kind; skips?: boolean } & RuntimeExprVariants[Kind]
>;
export type RuntimeExpr = { [Kind in keyof RuntimeExprVariants]: RuntimeExprOf<Kind> }[keyof RuntimeExprVariants];

/** Each takes the fields of its kind in their order, which is how a module's grammar is written. */
export const exprBuilders = {
  literal: (
    text: string,
    fixity: Fixity = "plain",
    ignoresCase = false,
    notBefore: CodeRanges = [],
    folded: CodeRanges[] = [],
  ): RuntimeExpr => ({ kind: "literal", text, fixity, ignoresCase, notBefore, folded }),
  chars: (ranges: CodeRanges): RuntimeExpr => ({ kind: "chars", ranges }),
  token: (kinds: readonly string[], fixity: Fixity = "plain", negated = false): RuntimeExpr => ({
    kind: "token",
    kinds,
    fixity,
    negated,
  }),
  call: (rule: number, side: "left" | "right" | null = null): RuntimeExpr => ({ kind: "call", rule, side }),
  sequence: (items: readonly RuntimeExpr[]): RuntimeExpr => ({ kind: "sequence", items }),
  choice: (items: readonly RuntimeExpr[]): RuntimeExpr => ({ kind: "choice", items }),
  repeat: (body: RuntimeExpr, min = 0, max = Infinity): RuntimeExpr => ({ kind: "repeat", body, min, max }),
  field: (slot: number, body: RuntimeExpr, wrapper: string | null = null): RuntimeExpr => ({
    kind: "field",
    slot,
    body,
    wrapper,
  }),
  lookahead: (body: RuntimeExpr, negated: boolean, skipsFirst = false): RuntimeExpr => ({
    kind: "lookahead",
    body,
    negated,
    skipsFirst,
  }),
  end: (): RuntimeExpr => ({ kind: "end" }),
  /** A field's body is also matched alone, so the skip goes there. Spreading would make many hidden classes. */
  skip: (expr: RuntimeExpr): RuntimeExpr =>
    expr.kind === "field"
      ? exprBuilders.field(expr.slot, exprBuilders.skip(expr.body), expr.wrapper)
      : Object.assign({}, expr, { skips: true }),
};

/** Whether it only tests where it stands. Those who write text pass over it, and only the matcher says what it means. */
export function isAssertion(expr: RuntimeExpr): expr is RuntimeExprOf<"lookahead"> | RuntimeExprOf<"end"> {
  return expr.kind === "lookahead" || expr.kind === "end";
}

/** The direct subexpressions that a match is made of. */
export function subexprsOf(expr: RuntimeExpr): readonly RuntimeExpr[] {
  if (isAssertion(expr)) return [];
  switch (expr.kind) {
    case "sequence":
    case "choice":
      return expr.items;
    case "repeat":
    case "field":
      return [expr.body];
    case "literal":
    case "chars":
    case "token":
    case "call":
      return [];
  }
}

/** The expressions and all their subexpressions, parents first. */
export function exprsWithin(exprs: readonly RuntimeExpr[], found: RuntimeExpr[] = []): RuntimeExpr[] {
  for (const expr of exprs) {
    found.push(expr);
    exprsWithin(subexprsOf(expr), found);
  }
  return found;
}

export function fieldsWithin(exprs: readonly RuntimeExpr[]): RuntimeExprOf<"field">[] {
  return exprsWithin(exprs).filter((expr) => expr.kind === "field");
}

/** The kinds that the token can be of, given all that there are. */
export function kindsOfToken({ kinds, negated }: RuntimeExprOf<"token">, all: readonly string[]): readonly string[] {
  return negated ? all.filter((kind) => !kinds.includes(kind)) : kinds;
}
