import { END_KIND, INVALID_KIND, type TokenTables } from "@tbnf/runtime";
import { tokenFactsOf } from "../facts/facts.ts";
import { memoize } from "../memoize.ts";
import type { ExternName, HookName } from "../model/expr.ts";
import { asTokenGrammar, type Grammar, type TokenGrammar } from "../model/grammar.ts";
import { END_KIND_NAME, type Lexer } from "../model/lexer.ts";
import { findAll } from "../model/traverse.ts";
import { wordingOfTokens } from "../wording/wording.ts";
import type { PredicateUse } from "./expressions.ts";
import { buildLexerTables } from "./lexer-tables.ts";
import { buildNetwork } from "./network.ts";
import { Numbering } from "./numbering.ts";
import type { DecisionSource } from "./states.ts";

/** A token grammar made ready for the engine. Rules are numbered in the grammar's order. */
export interface TokenPlan {
  readonly tables: TokenTables;
  /** The rules that are read as chains. */
  readonly leftRecursive: ReadonlySet<string>;
  readonly externs: TokenExterns;
  /** Where the decision that each mark belongs to is written. */
  readonly decisions: ReadonlyMap<number, DecisionSource>;
}

/** In the order in which the tables number them. */
export interface TokenExterns {
  readonly lexerPredicates: readonly HookName[];
  readonly lexerActions: readonly ExternName[];
  readonly parserPredicates: readonly HookName[];
  readonly rewriter: ExternName | null;
}

/** For an expanded grammar that has a lexer and no errors. */
export const planTokenGrammar: (grammar: Grammar) => TokenPlan = memoize((it) => makePlan(asTokenGrammar(it)));

function makePlan(grammar: TokenGrammar): TokenPlan {
  const { lexer } = grammar;
  const kinds = numberKinds(grammar, lexer);
  const keyOf = ({ path, negatedAs }: HookName): string => negatedAs ?? path.join(".");
  const [lexerPredicates, lexerActions] = [new Numbering(keyOf), new Numbering(keyOf)];
  const parserPredicates = new Numbering<PredicateUse>(({ hook, args }) => `${keyOf(hook)} ${JSON.stringify(args)}`);
  const facts = tokenFactsOf(grammar);
  const lexerTables = buildLexerTables(lexer, kinds, lexerPredicates, lexerActions);
  const { network, decisions } = buildNetwork(grammar, facts, kinds, parserPredicates);
  const spellings = kinds.items.map(() => "");
  for (const { name, body, isFragment } of lexer.rules) {
    const spelling = body.kind === "literal" && !isFragment ? JSON.stringify(body.text) : name;
    if (spelling !== name) spellings[kinds.of(name)] = spelling;
  }
  const withArgs = parserPredicates.items.flatMap(({ args }, number) =>
    Object.keys(args).length > 0 ? [[number, args] as const] : [],
  );
  const predicateArgs = withArgs.length > 0 && { predicateArgs: Object.fromEntries(withArgs) };
  const names = { kinds: kinds.items, spellings };
  return {
    tables: { ...names, ...predicateArgs, lexer: lexerTables, network, wording: wordingOfTokens(grammar, names) },
    leftRecursive: new Set(Array.from(facts.leftCycles.keys(), ({ name }) => name)),
    externs: {
      lexerPredicates: lexerPredicates.items,
      lexerActions: lexerActions.items,
      parserPredicates: parserPredicates.items.map(({ hook }) => hook),
      rewriter: lexer.rewriter ?? null,
    },
    decisions,
  };
}

function numberKinds(grammar: Grammar, lexer: Lexer): Numbering<string> {
  const reserved: string[] = [];
  reserved[END_KIND] = END_KIND_NAME;
  reserved[INVALID_KIND] = "<invalid>";
  const names = [
    ...reserved,
    ...lexer.rules.filter((rule) => !rule.isFragment).map((rule) => rule.name),
    ...(lexer.extraKinds ?? []),
    ...findAll("token", grammar.rules).flatMap((token) => token.kinds),
  ];
  const kinds = new Numbering<string>();
  for (const name of names) kinds.of(name);
  return kinds;
}
