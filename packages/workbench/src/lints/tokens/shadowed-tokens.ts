import {
  type Analysis,
  effectOf,
  findAll,
  type LexerRule,
  lexerFactsOf,
  modesOf,
  planTokenGrammar,
  referencesOf,
} from "@tbnf/core";
import { AmbiguousTokenError, LEX_CHAR, LEX_END, LEX_RETURN, Scanner } from "@tbnf/runtime";
import type { Warning } from "../warning.ts";

/** A rule whose search needs more states is taken to win somewhere. */
const MOST_STATES = 1000;
const MOST_STEPS_IN_ALL = 20_000_000;
const MOST_NAMED_WINNERS = 3;

/**
 * Lexer rules that lose to an earlier one on every text that they match. The `missed` ones are those that the parser
 * waits for in vain, or that were to be skipped. A loser that only serves as a part of other rules is no fault at all.
 */
export function shadowedTokens({ grammar }: Analysis, which: "missed" | "spare"): Warning[] {
  const { lexer } = grammar;
  if (!lexer) return [];
  const named = new Set(findAll("token", grammar.rules).flatMap(({ kinds }) => kinds));
  const parts = new Set(lexer.rules.flatMap(({ body }) => referencesOf(body)));
  const retyped = new Set(lexer.rules.flatMap(({ commands = [] }) => commands.map((list) => effectOf(list).kind)));
  const standingOf = ({ name, isIgnored }: LexerRule): typeof which | "part" => {
    if (named.has(name)) return retyped.has(name) || lexer.rewriter ? "spare" : "missed";
    return parts.has(name) ? "part" : isIgnored ? "missed" : "spare";
  };
  const search = new WinnerSearch(planTokenGrammar(grammar).tables.lexer);
  const conditional = lexerFactsOf(lexer).rulesReaching((expr) => expr.kind === "predicate" && !expr.isAction);
  return modesOf(lexer).flatMap((modeName, mode) => {
    const rules = lexer.rules.filter((rule) => !rule.isFragment && rule.mode === modeName);
    return rules.flatMap((rule, number): Warning[] => {
      const { name, nameSpan } = rule;
      const winners = standingOf(rule) !== which || conditional.has(rule) ? null : search.winnersOver(number, mode);
      if (!winners?.length) return [];
      const names = winners.slice(0, MOST_NAMED_WINNERS).map((winner) => rules[winner]?.name ?? "");
      const list = names.join(" or ") + (winners.length > names.length ? " or another" : "");
      const message = `the token ${name} can never win: whatever it matches, ${list} matches too and has priority`;
      const hint = names.some((winner) => winner.startsWith('"'))
        ? "a literal in a rule beats every named token, so use one of the two throughout"
        : `of equally long matches the earlier rule wins, so move ${name} up or remove it`;
      return [{ code: "shadowed-token", span: nameSpan, message, hint }];
    });
  });
}

/** Walks the lexer's own automaton, with every predicate false. */
class WinnerSearch extends Scanner {
  override mostSteps = MOST_STEPS_IN_ALL;
  #hasGivenUp = false;

  /** The rules that are chosen where this one matches, by their places in the mode. Null if it may ever be chosen. */
  winnersOver(rule: number, mode: number): number[] | null {
    try {
      return this.#hasGivenUp ? null : this.#search(rule, mode);
    } catch (error) {
      if (!(error instanceof AmbiguousTokenError)) throw error;
      // The next search would go the same long way.
      this.#hasGivenUp = true;
      return null;
    }
  }

  #successorOf(row: number, column: number): number {
    const edge = (row === 0 ? this.starts[column] : this.cells[row + column]) ?? 0;
    return edge > 0 ? edge : this.addEdge(row, column, 0, 0, () => false);
  }

  #search(rule: number, mode: number): number[] | null {
    const { operations, args, sets } = this.tables;
    const winners = new Set<number>();
    const rows = new Set([this.#successorOf(0, mode)]);
    for (const row of rows) {
      if (rows.size > MOST_STATES) return null;
      const threads = this.threads[row / this.width] ?? [];
      const own = threads.filter(({ stack }) => stack.rule === rule);
      const columns = new Set<number>();
      for (const { state } of own) {
        if (operations[state] === LEX_END) columns.add(this.width - 1);
        else if (operations[state] === LEX_CHAR) for (const it of sets[args[state] ?? 0] ?? []) columns.add(it);
        else if (operations[state] === LEX_RETURN) winners.add(this.matchedIn(threads)?.stack.rule ?? rule);
      }
      if (winners.has(rule)) return null;
      for (const column of columns) rows.add(this.#successorOf(row, column));
    }
    return [...winners].sort((a, b) => a - b);
  }
}
