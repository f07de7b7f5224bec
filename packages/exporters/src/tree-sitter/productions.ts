import { armsOf, type Rule, spell } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { BareExpr } from "../shared/expressions.ts";

/** Tree-sitter multiplies out the choices in a rule, so a long run of optional parts is too much for it as well. */
const MAX_PRODUCTIONS = 50_000;

export interface Precedence {
  readonly level: number;
  readonly associativity: "left" | "right";
}

/** A rule as tree-sitter gets it: only the first can match nothing, and each token expression has one kind. */
export interface SitterRule {
  readonly name: string;
  /** The grammar's rule that it comes from. */
  readonly source: Rule;
  readonly body: BareExpr;
  /** For each arm. Empty if the rule has none. */
  precedences: readonly (Precedence | null)[];
}

export interface Terminal {
  /** Its bit in sets of tokens. */
  readonly bit: bigint;
}

export interface Nonterminal {
  /** Null for one that stands for a repetition. */
  readonly rule: SitterRule | null;
  /** What it repeats, as `spell` writes that. */
  readonly repeats?: string;
  readonly productions: Production[];
  /** The tokens that it can begin with. */
  first: bigint;
}

export interface Production {
  readonly number: number;
  readonly owner: Nonterminal;
  readonly symbols: readonly (Terminal | Nonterminal)[];
  /** The arm that it comes from. */
  readonly arm: number;
}

type RightSide = Production["symbols"];

export const END_OF_INPUT = 1n;

export function firstOf(symbol: Terminal | Nonterminal): bigint {
  return "bit" in symbol ? symbol.bit : symbol.first;
}

/** The plain productions that tree-sitter makes of the rules, the start rule's first. Null if they are too many. */
export function productionsOf(rules: readonly SitterRule[]): Nonterminal[] | null {
  const named = new Map(rules.map((rule): [string, Nonterminal] => [rule.name, { rule, productions: [], first: 0n }]));
  const repetitions = new Map<string, Nonterminal>();
  const terminals = new Map<string, Terminal>();
  let count = 0;

  function define(owner: Nonterminal, ways: readonly RightSide[], arm: number): void {
    for (const symbols of ways) owner.productions.push({ number: count++, owner, symbols, arm });
  }

  // Equal repetitions share one symbol, which is `many : many many | body`.
  function repetitionOf(body: BareExpr): Nonterminal {
    const known = repetitions.get(spell(body));
    if (known) return known;
    const symbol: Nonterminal = { rule: null, repeats: spell(body), productions: [], first: 0n };
    repetitions.set(spell(body), symbol);
    define(symbol, [[symbol, symbol], ...multiply(body)], 0);
    return symbol;
  }

  function multiply(expr: BareExpr): RightSide[] {
    if (expr.kind === "field") return multiply(expr.body);
    if (expr.kind === "choice") return expr.arms.flatMap(multiply);
    if (expr.kind === "optional") return [...multiply(expr.body), []];
    if (expr.kind === "repeat") return [[repetitionOf(expr.body)], ...(expr.min === 0 ? [[]] : [])];
    if (expr.kind === "sequence") {
      let heads: RightSide[] = [[]];
      for (const item of expr.items) {
        const tails = multiply(item);
        if (heads.length * tails.length > MAX_PRODUCTIONS) count = Number.POSITIVE_INFINITY;
        heads = count > MAX_PRODUCTIONS ? [] : heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
      }
      return heads;
    }
    if (expr.kind === "token") {
      return [[remembered(terminals, expr.kinds.join(), () => ({ bit: 2n << BigInt(terminals.size) }))]];
    }
    const symbol = expr.kind === "call" && named.get(expr.rule);
    return [symbol ? [symbol] : []];
  }

  for (const owner of named.values()) {
    for (const [index, arm] of (owner.rule ? armsOf(owner.rule.body) : []).entries())
      define(owner, multiply(arm), index);
  }
  if (count > MAX_PRODUCTIONS) return null;
  const all = [...named.values(), ...repetitions.values()];
  for (let changed = true; changed; ) {
    changed = false;
    for (const { owner, symbols } of all.flatMap(({ productions }) => productions).reverse()) {
      const first = owner.first | (symbols[0] ? firstOf(symbols[0]) : 0n);
      changed ||= first !== owner.first;
      owner.first = first;
    }
  }
  return all;
}
