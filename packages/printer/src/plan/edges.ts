import { charClassOf, childrenOf, type Expr, findRule, type Grammar, hasChar, nullabilityOf } from "@tbnf/core";

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** Which ASCII characters can start a rule's text, and which could be taken for more of it. */
export class Edges {
  readonly #grammar: Grammar;
  readonly #bodies: ReadonlyMap<string, Expr>;
  readonly #canBeEmpty: (expr: Expr) => boolean;
  readonly #firsts = new Map<string, bigint>();
  readonly #tails = new Map<string, bigint>();
  readonly #sets = new Map<Expr, bigint>();

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
    this.#canBeEmpty = nullabilityOf(grammar);
    const named = [...(grammar.lexer?.rules ?? []), ...grammar.rules];
    this.#bodies = new Map(named.map(({ name, body }) => [name, body]));
    this.#settle(this.#firsts, (body) => this.#first(body));
    if (!grammar.lexer) this.#settle(this.#tails, (body) => this.#tail(body));
  }

  /** Whether the rule can start as names and numbers do. */
  isOperand(rule: string): boolean {
    const first = this.#firsts.get(rule) ?? 0n;
    return [..."aqAQ1"].some((char) => (first & bitOf(char)) !== 0n);
  }

  /** For a rule that skips nothing, the marks and blanks that may not follow it directly. */
  tailOf(rule: string): string {
    const tail = findRule(this.#grammar, rule)?.skipsWhitespace ? 0n : (this.#tails.get(rule) ?? 0n);
    return ASCII.filter((char) => /[\t\n -/:-@[-^`{-~]/.test(char) && (tail & bitOf(char)) !== 0n).join("");
  }

  #settle(known: Map<string, bigint>, measure: (body: Expr) => bigint): void {
    const lastFirst = [...this.#bodies].reverse();
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      for (const [name, body] of lastFirst) {
        const bits = measure(body);
        if (bits !== (known.get(name) ?? 0n)) isSettled = false;
        known.set(name, bits);
      }
    }
  }

  #first(expr: Expr): bigint {
    const single = this.#single(expr);
    if (single >= 0n) return single;
    if (expr.kind === "literal") return bitOf(expr.text) | (expr.ignoreCase ? bitOf(expr.text.toUpperCase()) : 0n);
    if (expr.kind === "call") return this.#firsts.get(expr.rule) ?? 0n;
    if (expr.kind === "token") return either(expr.kinds, (kind) => this.#firsts.get(kind) ?? 0n);
    if (expr.kind === "lookahead") return 0n;
    if (expr.kind === "extern") return bitOf("a");
    const parts = childrenOf(expr);
    const solid = expr.kind === "sequence" ? parts.findIndex((item) => !this.#canBeEmpty(item)) : -1;
    return either(solid < 0 ? parts : parts.slice(0, solid + 1), (part) => this.#first(part));
  }

  #tail(expr: Expr): bigint {
    if (expr.kind === "call") return this.#tails.get(expr.rule) ?? 0n;
    if (expr.kind === "lookahead") return expr.negated ? this.#first(expr.body) : 0n;
    if (expr.kind === "optional" || expr.kind === "repeat") return this.#first(expr.body) | this.#tail(expr.body);
    const parts = childrenOf(expr);
    const solid = expr.kind === "sequence" ? parts.findLastIndex((item) => !this.#canBeEmpty(item)) : 0;
    return either(parts.slice(Math.max(solid, 0)), (part) => this.#tail(part));
  }

  /** The bits of an expression that matches one character, such as `!'\n' char`, or -1. */
  #single(expr: Expr): bigint {
    if (expr.kind !== "chars" && (expr.kind !== "sequence" || expr.items[0]?.kind !== "lookahead")) return -1n;
    let bits = this.#sets.get(expr);
    if (bits === undefined) {
      const set = charClassOf(expr, this.#grammar, "ignore-checks");
      bits = set ? either(ASCII, (char) => (hasChar(set, char.charCodeAt(0)) ? bitOf(char) : 0n)) : -1n;
      this.#sets.set(expr, bits);
    }
    return bits;
  }
}

function bitOf(text: string): bigint {
  const code = text.charCodeAt(0);
  return code < 128 ? 1n << BigInt(code) : 0n;
}

function either<Item>(items: readonly Item[], bitsOf: (item: Item) => bigint): bigint {
  return items.reduce((bits, item) => bits | bitsOf(item), 0n);
}
