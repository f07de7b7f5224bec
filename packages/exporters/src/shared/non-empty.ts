import {
  type Expr,
  type ExprOf,
  type Facts,
  factsOfRules,
  LIMITS,
  LimitReached,
  mapChildren,
  type NamedExpr,
  ownFirstCharsOf,
} from "@tbnf/core";
import { callOf, choiceOf, isLargerThan, sequenceOf } from "./expressions.ts";

/** One way for a match to begin: `first` matches something, and `rest` follows. */
export interface Beginning {
  readonly first: Expr;
  readonly rest: readonly Expr[];
}

const NON_EMPTY = " non-empty";

/**
 * Context-free rules, and for each that can match nothing a twin that matches all else that it does.
 * Both ANTLR and tree-sitter refuse empty matches in places where a context-free grammar allows them.
 */
export class NonEmptyRules {
  /** The rules, and the twins that have been asked for. */
  readonly bodies: Map<string, Expr>;
  /** Of the rules as they were given. They know no twin, and so rightly take none to be nullable. */
  readonly facts: Facts<NamedExpr>;
  /** Those that can match something. */
  readonly #solid: ReadonlySet<string>;

  constructor(bodies: ReadonlyMap<string, Expr>) {
    this.bodies = new Map(bodies);
    const rules = Array.from(bodies, ([name, body]) => ({ name, body }));
    this.facts = factsOfRules(rules, { assertionsAreSymbols: true });
    const isSymbol = (expr: Expr): boolean => ownFirstCharsOf(expr) !== null;
    this.#solid = new Set(Array.from(this.facts.rulesReaching(isSymbol), ({ name }) => name));
  }

  bodyOf(name: string): Expr {
    const body = this.bodies.get(name);
    if (!body) throw new Error(`the grammar has no rule ${name}`);
    return body;
  }

  isNullable(expr: Expr): boolean {
    return this.facts.isNullable(expr);
  }

  /** The rule that a twin was made from, or the rule itself. */
  originalOf(name: string): string {
    return name.endsWith(NON_EMPTY) ? name.slice(0, -NON_EMPTY.length) : name;
  }

  /** What the expression matches apart from the empty text. Null if that is nothing. */
  nonEmpty(expr: Expr): Expr | null {
    if (!this.isNullable(expr)) return expr;
    if (expr.kind === "optional" && !this.isNullable(expr.body)) return expr.body;
    if (expr.kind === "repeat") {
      const body = this.nonEmpty(expr.body);
      return body && { ...expr, body, min: 1 };
    }
    if (expr.kind === "choice") {
      return choiceOf(
        expr.arms.flatMap((arm) => this.nonEmpty(arm) ?? []),
        expr.span,
      );
    }
    if (expr.kind === "sequence") return this.#nonEmptySequence(expr);
    if (expr.kind === "call") return this.#solid.has(expr.rule) ? callOf(this.#twinOf(expr.rule), expr.span) : null;
    const body = "body" in expr ? this.nonEmpty(expr.body) : null;
    return body && expr.kind === "field" ? { ...expr, body } : body;
  }

  /** The same language, with no loop over something that can be empty. */
  withSolidLoops(expr: Expr): Expr {
    const inner = mapChildren(expr, (child) => this.withSolidLoops(child));
    if (inner.kind !== "repeat" || !this.isNullable(inner.body)) return inner;
    const body = this.nonEmpty(inner.body);
    return body ? { ...inner, body, min: 0 } : sequenceOf([], inner.span);
  }

  /** Every way for a match of the expression to begin, where each `first` is a token or a call. */
  beginningsOf(expr: Expr): Beginning[] {
    const followedBy = (part: Expr, after: readonly Expr[]): Beginning[] =>
      this.beginningsOf(part).map(({ first, rest }) => ({ first, rest: [...rest, ...after] }));
    if (expr.kind === "choice") return expr.arms.flatMap((arm) => this.beginningsOf(arm));
    if (expr.kind === "repeat") return followedBy(expr.body, [{ ...expr, min: 0 }]);
    if (expr.kind === "sequence") {
      return this.facts.leadingChildrenOf(expr).flatMap((item, index) => followedBy(item, expr.items.slice(index + 1)));
    }
    if ("body" in expr) return this.beginningsOf(expr.body);
    const first = this.nonEmpty(expr);
    return first ? [{ first, rest: [] }] : [];
  }

  #nonEmptySequence({ items, span }: ExprOf<"sequence">): Expr | null {
    const refuse = (): never => {
      const message = `without its empty matches, this is larger than the limit of ${LIMITS.rewrittenSize} expressions`;
      throw new LimitReached(span, message, "make one of its parts match something");
    };
    if (items.length ** 2 / 2 > LIMITS.rewrittenSize) refuse();
    const arms = items.flatMap((item, index) => {
      const first = this.nonEmpty(item);
      return first ? [sequenceOf([first, ...items.slice(index + 1)], span)] : [];
    });
    return isLargerThan(LIMITS.rewrittenSize, arms) ? refuse() : choiceOf(arms, span);
  }

  #twinOf(name: string): string {
    const twin = name + NON_EMPTY;
    if (!this.bodies.has(twin)) {
      const body = this.bodyOf(name);
      // Entered first, as the rule may call itself.
      this.bodies.set(twin, body);
      this.bodies.set(twin, this.nonEmpty(body) ?? body);
    }
    return twin;
  }
}
