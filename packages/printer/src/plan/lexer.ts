import {
  armsOf,
  commandsOf,
  descendantsOf,
  type Expr,
  effectOf,
  type Grammar,
  type Lexer,
  lexerFactsOf,
  modesOf,
  planTokenGrammar,
} from "@tbnf/core";
import { exprsWithin, fieldsWithin, type RuntimeExpr } from "../runtime/exprs.ts";
import { hintSlotOf, type RuntimeGrammar, type RuntimeLexer, type TokenSource } from "../runtime/grammar.ts";
import { TokenTexts } from "../runtime/sample/token-texts.ts";

/** `partial` has the lexer's rules after the parser's, in their order. */
export function runtimeLexerOf(grammar: Grammar, lexer: Lexer, partial: RuntimeGrammar): RuntimeLexer {
  const { tables, externs } = planTokenGrammar(grammar);
  const { recursive, rulesReaching } = lexerFactsOf(lexer);
  const recursiveNames = new Set(Array.from(recursive, ({ name }) => name));
  const unbounded = rulesReaching((it) => it.kind === "repeat" || (it.kind === "call" && recursiveNames.has(it.rule)));
  const sources = sourcesOf(lexer, partial.ruleCount);
  const open = sources.filter(([number]) => {
    const rule = lexer.rules[number - partial.ruleCount];
    return rule && unbounded.has(rule);
  });
  const planned: RuntimeLexer = {
    kinds: tables.kinds,
    tables: tables.lexer,
    openKinds: [...new Set(open.flatMap(([, , , kind]) => kind ?? []))],
    spellings: [],
    modeSwitches: [],
    sources,
    hasExterns: externs.lexerActions.length + externs.lexerPredicates.length > 0 || externs.rewriter !== null,
  };
  const texts = new TokenTexts(partial, planned);
  const spellings = [...unstoredKinds(partial, tables.kinds)].flatMap((kind): [string, string][] => {
    const text = texts.shortestOf(kind);
    return text === null ? [] : [[kind, text]];
  });
  return { ...planned, spellings, modeSwitches: texts.modeSwitches() };
}

function sourcesOf(lexer: Lexer, firstRule: number): TokenSource[] {
  const modes = modesOf(lexer);
  return lexer.rules.flatMap((rule, number) => {
    const mode = modes.indexOf(rule.mode);
    return (rule.isFragment ? [] : armsOf(rule.body)).flatMap((body, arm): TokenSource[] => {
      const { kind, isVisible, changesMode, nextMode } = effectOf(commandsOf(rule, arm));
      if (!isVisible && (!changesMode || looksAhead(body))) return [];
      return [[firstRule + number, arm, mode, isVisible ? (kind ?? rule.name) : null, modes.indexOf(nextMode ?? "")]];
    });
  });
}

/** An arm that skips any character and has an action gives that back with `seek`, so no text is written for it. */
function looksAhead(arm: Expr): boolean {
  const [, first, second, more] = descendantsOf(arm);
  return first?.kind === "chars" && second?.kind === "predicate" && second.isAction === true && !more;
}

/** The kinds that a printer may have to spell by itself: outside any field, among the hints, or in a rule whose value is dropped. */
function unstoredKinds({ rules }: RuntimeGrammar, all: readonly string[]): Set<string> {
  const kinds = new Set<string>();
  const dropped = new Set<number>();
  const note = (exprs: readonly RuntimeExpr[]): void => {
    for (const expr of exprs) {
      if (expr.kind === "call") dropped.add(expr.rule);
      if (expr.kind === "token") for (const kind of expr.negated ? all : expr.kinds) kinds.add(kind);
    }
  };
  for (const { arms, patterns } of rules) {
    for (const [at, arm] of arms.entries()) {
      const hints = hintSlotOf(patterns[at] ?? patterns[0]);
      const stored = new Set(fieldsWithin([arm]).flatMap(({ slot, body }) => (slot === hints ? [] : body)));
      note(exprsWithin([arm]).filter((expr) => !stored.has(expr)));
    }
  }
  for (const rule of dropped) note(exprsWithin(rules[rule]?.arms ?? []));
  return kinds;
}
