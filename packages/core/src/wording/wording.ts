import { END_KIND, INVALID_KIND, type ParserTables, type Wording } from "@tbnf/runtime";
import { edgeSetsOf } from "../facts/edge-sets.ts";
import { factsOf, tokenFactsOf } from "../facts/facts.ts";
import { memoize } from "../memoize.ts";
import type { Expr, ExprOf } from "../model/expr.ts";
import { flatItemsOf } from "../model/flatten.ts";
import type { Grammar, Rule, TokenGrammar } from "../model/grammar.ts";
import { findAll } from "../model/traverse.ts";
import { labelOfTerminal } from "../ordered/expectations.ts";
import { firstSetsOf } from "../ordered/plan/first.ts";
import { delimitersOfChars, delimitersOfTokens } from "./delimiters.ts";
import { labelGroupsOf } from "./label-groups.ts";

const KEYWORD = /^"\p{L}[\p{L}\p{N}_-]+"$/u;

/** What the messages of a grammar over characters are worded with. It does not depend on how the parser is planned. */
export const wordingOfChars: (grammar: Grammar) => Wording = memoize((grammar) => {
  const firstOf = firstSetsOf({ grammar });
  const all = (expr: Expr): readonly string[] => firstOf(expr).expected;
  const keywords = new Set(
    findAll("literal", grammar.rules)
      .map(labelOfTerminal)
      .filter((it) => KEYWORD.test(it)),
  );
  return {
    delimiters: delimitersOfChars(grammar),
    groups: labelGroupsOf(factsOf(grammar), { all, certain: all }, [...keywords]),
  };
});

export function wordingOfTokens(grammar: TokenGrammar, tables: Pick<ParserTables, "kinds" | "spellings">): Wording {
  const facts = tokenFactsOf(grammar);
  const labels = new Map(
    tables.kinds.flatMap((name, kind) =>
      kind === END_KIND || kind === INVALID_KIND ? [] : [[name, tables.spellings[kind] || name]],
    ),
  );
  const labelsOfToken = ({ kinds, negated }: ExprOf<"token">): string[] =>
    (negated ? [...labels.keys()].filter((it) => !kinds.includes(it)) : kinds).flatMap((it) => labels.get(it) ?? []);
  const firstLabels = (isBlocked: (expr: Expr) => boolean): ((expr: Expr) => readonly string[]) =>
    edgeSetsOf<Rule, readonly string[]>(facts, "first", {
      ownSetOf: (expr) => (expr.kind === "token" ? labelsOfToken(expr) : isBlocked(expr) ? [] : null),
      merge: (parts) => (parts.length === 1 && parts[0]) || [...new Set(parts.flat())],
      sizeOf: ({ length }) => length,
    });
  const all = firstLabels((expr) => !facts.isProductive(expr));
  const isTested = (expr: Expr): boolean =>
    !facts.isProductive(expr) ||
    (expr.kind === "sequence" && facts.leadingChildrenOf(expr).some(({ kind }) => kind === "predicate"));
  const certain = findAll("predicate", grammar.rules).length > 0 ? firstLabels(isTested) : all;
  // Older grammars spell a keyword in any case with a fragment for each letter.
  const spelledOut = grammar.lexer.rules.filter(({ body }) => {
    const items = flatItemsOf(body);
    return items.length > 1 && items.every((it) => (it.kind === "call" ? it.rule.length === 1 : it.kind === "literal"));
  });
  const keywords = [
    ...[...labels.values()].filter((label) => KEYWORD.test(label)),
    ...spelledOut.flatMap(({ name }) => labels.get(name) ?? []),
  ];
  return { delimiters: delimitersOfTokens(grammar), groups: labelGroupsOf(facts, { all, certain }, keywords) };
}
