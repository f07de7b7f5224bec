import {
  type Expr,
  type Facts,
  factsOfRules,
  LIMITS,
  LimitReached,
  mapChildren,
  type NamedExpr,
  ownFirstCharsOf,
} from "@tbnf/core";
import { type BareExpr, callOf, choiceOf, isLargerThan, sequenceOf } from "./expressions.ts";

/** One way for a match to begin: `first` matches something, and `rest` follows. */
export interface Beginning {
  readonly first: BareExpr;
  readonly rest: readonly BareExpr[];
}

const NON_EMPTY = " non-empty";

/**
 * Context-free rules, and for each that can match nothing a non-empty variant that matches all else that it does.
 * Both ANTLR and tree-sitter refuse empty matches in places where a context-free grammar allows them.
 */
export class NonEmptyRules {
  /** The rules, and the variants that have been asked for. */
  readonly bodies: Map<string, BareExpr>;
  /** Of the rules as they were given. They know no variant, and so rightly take none to be nullable. */
  readonly facts: Facts<NamedExpr>;
  /** Those that can match something. */
  readonly #consuming: ReadonlySet<string>;

  constructor(rules: readonly { readonly name: string; readonly body: BareExpr }[]) {
    this.bodies = new Map(rules.map(({ name, body }) => [name, body]));
    this.facts = factsOfRules(rules, { assertionsAreSymbols: true });
    const isSymbol = (expr: Expr): boolean => ownFirstCharsOf(expr) !== null;
    this.#consuming = new Set(Array.from(this.facts.rulesReaching(isSymbol), ({ name }) => name));
  }

  bodyOf(name: string): BareExpr {
    const body = this.bodies.get(name);
    if (!body) throw new Error(`the grammar has no rule ${name}`);
    return body;
  }

  isNullable(expr: BareExpr): boolean {
    return this.facts.isNullable(expr);
  }

  /** The rule that a variant was made from, or the rule itself. */
  originalOf(name: string): string {
    return name.endsWith(NON_EMPTY) ? name.slice(0, -NON_EMPTY.length) : name;
  }

  /** What the expression matches apart from the empty text. Null if that is nothing. */
  nonEmpty(expr: BareExpr): BareExpr | null {
    if (!this.isNullable(expr)) return expr;
    switch (expr.kind) {
      case "optional":
        return this.nonEmpty(expr.body);
      case "repeat":
      case "field": {
        const body = this.nonEmpty(expr.body);
        return body && (expr.kind === "repeat" ? { ...expr, body, min: 1 } : { ...expr, body });
      }
      case "choice": {
        const arms = expr.arms.flatMap((arm) => this.nonEmpty(arm) ?? []);
        return choiceOf(arms, expr.span);
      }
      case "sequence":
        return this.#nonEmptySequence(expr);
      case "call":
        return this.#consuming.has(expr.rule) ? callOf(this.#variantOf(expr.rule), expr.span) : null;
      case "literal":
      case "chars":
      case "token":
      case "end":
      case "predicate":
        return null;
    }
  }

  /** The same language, with no loop over something that can be empty. */
  withNonEmptyLoops(expr: BareExpr): BareExpr {
    const inner = mapChildren(expr, (child) => this.withNonEmptyLoops(child));
    if (inner.kind !== "repeat" || !this.isNullable(inner.body)) return inner;
    const body = this.nonEmpty(inner.body);
    return body ? { ...inner, body, min: 0 } : sequenceOf([], inner.span);
  }

  /** Every way for a match of the expression to begin, where each `first` is a token or a call. */
  beginningsOf(expr: BareExpr): Beginning[] {
    const followedBy = (part: BareExpr, after: readonly BareExpr[]): Beginning[] =>
      this.beginningsOf(part).map(({ first, rest }) => ({ first, rest: [...rest, ...after] }));
    if (expr.kind === "choice") return expr.arms.flatMap((arm) => this.beginningsOf(arm));
    if (expr.kind === "repeat") return followedBy(expr.body, [{ ...expr, min: 0 }]);
    if (expr.kind === "sequence") {
      return this.facts.leadingChildrenOf(expr).flatMap((item, index) => followedBy(item, expr.items.slice(index + 1)));
    }
    if (expr.kind === "optional" || expr.kind === "field") return this.beginningsOf(expr.body);
    const first = this.nonEmpty(expr);
    return first ? [{ first, rest: [] }] : [];
  }

  #nonEmptySequence({ items, span }: BareExpr & { kind: "sequence" }): BareExpr | null {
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

  #variantOf(name: string): string {
    const variant = name + NON_EMPTY;
    if (!this.bodies.has(variant)) {
      const body = this.bodyOf(name);
      // Entered first, as the rule may call itself.
      this.bodies.set(variant, body);
      this.bodies.set(variant, this.nonEmpty(body) ?? body);
    }
    return variant;
  }
}
