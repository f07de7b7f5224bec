import { asTokenGrammar, entryRules, type HookName, planTokenGrammar, type Rule, type TokenPlan } from "@tbnf/core";
import type { LoweringContext } from "../context.ts";
import { lambda, returning } from "../tree/build.ts";
import type { Expression, Extern, Routine, TokenHook } from "../tree/tree.ts";
import { type DescentCode, lowerDescent } from "./descent.ts";
import { DERIVATION, Readers } from "./readers.ts";

export interface BoundHook {
  readonly extern: Extern;
  /** The hook is the extern's negation, unless the externs module has a function of this name for it. */
  readonly negatedAs: string | null;
}

/** Tables from which the support code finds the derivation of a text, and the functions that build its value. */
export interface TokenCode {
  readonly kind: "tokens";
  readonly tables: TokenPlan["tables"];
  /** One reader for each rule, in the grammar's order. */
  readonly routines: readonly Routine[];
  /** The readers of left-recursive rules, which `readChain` calls. */
  readonly chained: ReadonlySet<Routine>;
  /** Tried before the tables, if the grammar has one. */
  readonly descent: DescentCode | null;
  /** In the order in which the tables number them. */
  readonly hooks: Readonly<Record<TokenHook, readonly BoundHook[]>>;
  /** By rule name: its number, and a function that reads its value from a derivation. */
  readonly entries: ReadonlyMap<string, { readonly number: number; readonly read: Expression }>;
}

export function lowerTokens(context: LoweringContext): TokenCode {
  const grammar = asTokenGrammar(context.analysis.grammar);
  const { tables, leftRecursive, externs } = planTokenGrammar(grammar);
  const readers = new Readers(context, leftRecursive);
  const bind = (kind: TokenHook, names: readonly HookName[]): BoundHook[] =>
    names.map(({ path, negatedAs = null }) => ({ extern: context.externs.bind(path, { kind }), negatedAs }));
  const entries = new Set(entryRules(grammar));
  const readerOf = ({ name }: Rule): Expression =>
    lambda([DERIVATION], context.schema.ofRule(name), [returning(readers.read(name, 0))]);
  const { optimize, trace } = context.settings;
  const numbers = grammar.rules.flatMap((rule, number) => (entries.has(rule) ? [number] : []));
  const routines = grammar.rules.map((rule) => readers.lower(rule));
  return {
    kind: "tokens",
    tables,
    routines,
    chained: new Set(routines.filter((_, number) => leftRecursive.has(grammar.rules[number]?.name ?? ""))),
    descent: optimize && !trace ? lowerDescent(tables, grammar.rules, numbers) : null,
    hooks: {
      lexerPredicate: bind("lexerPredicate", externs.lexerPredicates),
      lexerAction: bind("lexerAction", externs.lexerActions),
      parserPredicate: bind("parserPredicate", externs.parserPredicates),
      rewriter: bind("rewriter", externs.rewriter ? [externs.rewriter] : []),
    },
    entries: new Map(
      grammar.rules.flatMap((rule, number) =>
        entries.has(rule) ? [[rule.name, { number, read: readerOf(rule) }]] : [],
      ),
    ),
  };
}
