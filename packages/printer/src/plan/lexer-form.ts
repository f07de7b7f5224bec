import {
  armsOf,
  commandsOf,
  effectOf,
  type Grammar,
  type Lexer,
  lexerFactsOf,
  modesOf,
  planTokenGrammar,
} from "@tbnf/core";
import { type Blueprint, formsWithin, type LexerForm, type TokenSource } from "../runtime/blueprint.ts";
import { TokenTexts } from "../runtime/sample/token-texts.ts";

/** `partial` has the lexer's rules after the parser's, in their order. */
export function lexerFormOf(grammar: Grammar, lexer: Lexer, partial: Blueprint): LexerForm {
  const { tables, externs } = planTokenGrammar(grammar);
  const { recursive, rulesReaching } = lexerFactsOf(lexer);
  const recursiveNames = new Set(Array.from(recursive, ({ name }) => name));
  const unbounded = rulesReaching((it) => it.kind === "repeat" || (it.kind === "call" && recursiveNames.has(it.rule)));
  const sources = sourcesOf(lexer, partial.ruleCount);
  const open = sources.filter(([number]) => {
    const rule = lexer.rules[number - partial.ruleCount];
    return rule && unbounded.has(rule);
  });
  const form: LexerForm = {
    kinds: tables.kinds,
    tables: tables.lexer,
    openKinds: [...new Set(open.flatMap(([, , , kind]) => kind ?? []))],
    spellings: [],
    bridges: [],
    sources,
    hasExterns: externs.lexerActions.length + externs.lexerPredicates.length > 0 || externs.rewriter !== null,
  };
  const texts = new TokenTexts(partial, form);
  const spellings = [...unstoredKinds(partial, tables.kinds)].flatMap((kind): [string, string][] => {
    const text = texts.shortestOf(kind);
    return text === null ? [] : [[kind, text]];
  });
  return { ...form, spellings, bridges: texts.bridges() };
}

function sourcesOf(lexer: Lexer, firstRule: number): TokenSource[] {
  const modes = modesOf(lexer);
  return lexer.rules.flatMap((rule, number) => {
    const mode = modes.indexOf(rule.mode);
    return (rule.isFragment ? [] : armsOf(rule.body)).flatMap((_, arm): TokenSource[] => {
      const { kind, isVisible, changesMode, nextMode } = effectOf(commandsOf(rule, arm));
      if (!isVisible && !changesMode) return [];
      return [[firstRule + number, arm, mode, isVisible ? (kind ?? rule.name) : null, modes.indexOf(nextMode ?? "")]];
    });
  });
}

/** The kinds that a printer may have to spell by itself: outside any field, or in a rule whose value is dropped. */
function unstoredKinds({ rules }: Blueprint, all: readonly string[]): Set<string> {
  const kinds = new Set<string>();
  const dropped = new Set<number>();
  const note = (forms: ReturnType<typeof formsWithin>): void => {
    for (const form of forms) {
      if (form.kind === "call") dropped.add(form.rule);
      if (form.kind === "token") for (const kind of form.negated ? all : form.kinds) kinds.add(kind);
    }
  };
  for (const { arms } of rules) {
    const forms = arms.flatMap((arm) => formsWithin(arm));
    const stored = new Set(forms.flatMap((form) => (form.kind === "field" ? [form.body] : [])));
    note(forms.filter((form) => !stored.has(form)));
  }
  for (const rule of dropped) note(rules[rule]?.arms.flatMap((arm) => formsWithin(arm)) ?? []);
  return kinds;
}
