import {
  type CharSet,
  charClassOf,
  type Expr,
  edgeSetsOf,
  factsOf,
  findRule,
  type Grammar,
  intersect,
  lexerFactsOf,
  ownFirstCharsOf,
  type SetDomain,
} from "@tbnf/core";

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** Which ASCII characters can start a rule's text, and which could be taken for more of it. */
export class BoundaryChars {
  readonly #grammar: Grammar;
  readonly #sets = new Map<Expr, bigint>();
  readonly #firstOf: (expr: Expr) => bigint;
  readonly #tailOf: (expr: Expr) => bigint;

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
    const facts = factsOf(grammar);
    const tokens = new Map<string, bigint>();
    const firsts = bitSets((expr) => this.#ownFirst(expr, tokens));
    if (grammar.lexer) {
      // A token is taken to start within the first lexer rule that it calls, even one that can be empty.
      const { leadingChildrenOf } = facts;
      const firstOf = edgeSetsOf({ ...lexerFactsOf(grammar.lexer), leadingChildrenOf }, "first", firsts);
      for (const { name, body } of grammar.lexer.rules) tokens.set(name, firstOf(body));
    }
    this.#firstOf = edgeSetsOf(facts, "first", firsts);
    const tails = bitSets((expr, tailOf) => this.#ownTail(expr, tailOf));
    this.#tailOf = grammar.lexer ? () => 0n : edgeSetsOf(facts, "last", tails);
  }

  /** Whether the rule can start as names and numbers do. */
  isOperand(name: string): boolean {
    const rule = findRule(this.#grammar, name);
    const first = rule ? this.#firstOf(rule.body) : 0n;
    return [..."aqAQ1"].some((char) => (first & bitOf(char)) !== 0n);
  }

  /** For a rule that skips nothing, the marks and blanks that may not follow it directly. */
  tailOf(name: string): string {
    const rule = findRule(this.#grammar, name);
    const tail = rule && !rule.skipsWhitespace ? this.#tailOf(rule.body) : 0n;
    return ASCII.filter((char) => /[\t\n -/:-@[-^`{-~]/.test(char) && (tail & bitOf(char)) !== 0n).join("");
  }

  #ownFirst(expr: Expr, tokens: ReadonlyMap<string, bigint>): bigint | null {
    const single = this.#single(expr);
    if (single >= 0n) return single;
    if (expr.kind === "token") return either(expr.kinds, (kind) => tokens.get(kind) ?? 0n);
    // What an extern parses is taken for a name.
    if (expr.kind === "extern") return bitOf("a");
    const chars = ownFirstCharsOf(expr);
    return chars && bitsOf(chars);
  }

  #ownTail(expr: Expr, tailOf: (expr: Expr) => bigint): bigint | null {
    if (expr.kind === "lookahead") return expr.negated ? this.#firstOf(expr.body) : 0n;
    return expr.kind === "optional" || expr.kind === "repeat" ? this.#firstOf(expr.body) | tailOf(expr.body) : null;
  }

  /** The bits of an expression that matches one character, such as `!'\n' char`, or -1. */
  #single(expr: Expr): bigint {
    if (expr.kind !== "chars" && (expr.kind !== "sequence" || expr.items[0]?.kind !== "lookahead")) return -1n;
    let bits = this.#sets.get(expr);
    if (bits === undefined) {
      const set = charClassOf(expr, this.#grammar, "ignore-checks");
      bits = set ? bitsOf(set) : -1n;
      this.#sets.set(expr, bits);
    }
    return bits;
  }
}

function bitSets(ownSetOf: SetDomain<unknown, bigint>["ownSetOf"]): SetDomain<unknown, bigint> {
  return { ownSetOf, merge: (parts) => either(parts, (bits) => bits), sizeOf: (bits) => bits };
}

function bitsOf(set: CharSet): bigint {
  return either(intersect(set, [[0, 127]]), ([first, last]) => (2n << BigInt(last)) - (1n << BigInt(first)));
}

function bitOf(text: string): bigint {
  const code = text.charCodeAt(0);
  return code < 128 ? 1n << BigInt(code) : 0n;
}

function either<Item>(items: readonly Item[], bitsOfItem: (item: Item) => bigint): bigint {
  return items.reduce((bits, item) => bits | bitsOfItem(item), 0n);
}
