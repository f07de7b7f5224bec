/** What a literal is to the arm that it stands in, as far as the spaces around it go. */
export type Fixity = "plain" | "prefix" | "postfix" | "bracket" | "operand" | "spaced";

/** Pairs of a first and a last code point. */
export type CodeRanges = readonly number[];

/**
 * What a scope does to its body. The first three set the margin. `skipping` makes the rule `subject` the whitespace.
 * `remember` keeps the body's text under the number `subject`, until the nearest `memory` around it ends.
 */
export type ScopeKind = "indented" | "aligned" | "free" | "skipping" | "memory" | "remember";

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
  /** TypeScript decides whether it holds, so only the parser knows. */
  test: object;
  scope: { scope: ScopeKind; body: RuntimeExpr; subject: number };
  /** Where a scope opens, or with null closes. No grammar has these: they stand for a scope where an arm is flattened. */
  edge: { scope: ScopeKind | null; subject: number };
  /** The text that is remembered under this number. */
  same: { subject: number };
}

/**
 * With `skips`, whitespace is skipped just before it. A lexer does that by itself, so no rule over tokens has it.
 * With `commits`, its failure outside a lookahead ends the parse.
 */
export type RuntimeExprOf<Kind extends keyof RuntimeExprVariants> = Readonly<
  { kind: Kind; skips?: boolean; commits?: boolean } & RuntimeExprVariants[Kind]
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
  test: (): RuntimeExpr => ({ kind: "test" }),
  scope: (scope: ScopeKind, body: RuntimeExpr, subject = -1): RuntimeExpr => ({ kind: "scope", scope, body, subject }),
  same: (subject: number): RuntimeExpr => ({ kind: "same", subject }),
  commit: (expr: RuntimeExpr): RuntimeExpr => Object.assign({}, expr, { commits: true }),
  /** A field's body is also matched alone, so the skip goes there. Spreading would make many hidden classes. */
  skip: (expr: RuntimeExpr): RuntimeExpr => {
    const { field, scope, skip } = exprBuilders;
    if (expr.kind === "field") return field(expr.slot, skip(expr.body), expr.wrapper);
    if (expr.kind === "scope" && expr.scope === "remember") return scope(expr.scope, skip(expr.body), expr.subject);
    return Object.assign({}, expr, { skips: true });
  },
};

/** Whether it only tests where it stands. Those who write text pass over it, and only the matcher says what it means. */
export function isAssertion(expr: RuntimeExpr): expr is Extract<RuntimeExpr, { kind: "lookahead" | "end" | "test" }> {
  return expr.kind === "lookahead" || expr.kind === "end" || expr.kind === "test";
}

/** The edges that a scope's body stands between. */
export function edgesOf({
  scope,
  subject,
  skips,
}: RuntimeExprOf<"scope">): [RuntimeExprOf<"edge">, RuntimeExprOf<"edge">] {
  return [
    { kind: "edge", scope, subject, skips: skips === true },
    { kind: "edge", scope: null, subject, skips: false },
  ];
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
    case "scope":
      return [expr.body];
    case "literal":
    case "chars":
    case "token":
    case "call":
    case "edge":
    case "same":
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
