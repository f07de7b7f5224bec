import type { Expr } from "../../model/expr.ts";
import { type Grammar, makeRule, type Rule } from "../../model/grammar.ts";
import { DEFAULT_MODE } from "../../model/lexer.ts";
import { type Span, spanOf } from "../../model/source.ts";
import { descendantsOf, referencesOf } from "../../model/traverse.ts";
import type { Notation, NotationHost } from "../notation.ts";
import { EmbeddedCode } from "./embedded-code.ts";
import { lowerLexerRule } from "./lower-lexer.ts";
import { lowerParserRule } from "./lower-parser.ts";
import { storePlacingLiterals } from "./placing-literals.ts";
import { RuleArguments } from "./rule-arguments.ts";
import { numberedKindsOf } from "./token-numbers.ts";
import { declaredNames, definitionsOf, isTokenName, optionOf, readUnits, type Units, valueOfOption } from "./units.ts";
import { Vocabulary } from "./vocabulary.ts";

export * as AntlrExterns from "./antlr.externs.ts";
export * as AntlrSyntax from "./parser.generated.ts";

export const readAntlr: Notation = (file, host) => {
  const units = readUnits(file, host);
  return units && lowerUnits(units, host);
};

function lowerUnits(units: Units, { report, options }: NotationHost): Grammar | null {
  const [root] = units.parser;
  const [lexerRoot] = units.lexer;
  if (!root || !lexerRoot) return null;
  const tokenDefinitions = definitionsOf(units.lexer).filter(({ syntax }) => isTokenName(syntax.name.value));
  const ruleDefinitions = definitionsOf(units.parser).filter(({ syntax }) => !isTokenName(syntax.name.value));
  const code = new EmbeddedCode([...tokenDefinitions, ...ruleDefinitions], report);
  const everyUnit = [...new Set([...units.parser, ...units.lexer])];
  for (const { file, syntax } of everyUnit) code.skipClauses(syntax.items, file);

  const extraKinds = declaredNames(everyUnit, "tokens");
  const madeKinds = tokenDefinitions.flatMap(({ syntax }) =>
    syntax.modifiers.includes("fragment") ? [] : syntax.name.value,
  );
  const caseOption = optionOf(lexerRoot.syntax.items, "caseInsensitive");
  let numberedKinds: string[] | undefined;
  const scope = {
    report,
    code,
    definitions: new Map(tokenDefinitions.toReversed().map((definition) => [definition.syntax.name.value, definition])),
    modes: [...new Set([DEFAULT_MODE, ...tokenDefinitions.map(({ mode }) => mode)])],
    channels: declaredNames(units.lexer, "channels"),
    kinds: new Set([...madeKinds, ...extraKinds]),
    numberedKinds: () => (numberedKinds ??= numberedKindsOf(units, tokenDefinitions, ruleDefinitions)),
    ignoreCase: options.caseInsensitive === true || (caseOption !== undefined && valueOfOption(caseOption) === "true"),
  };
  const lexerRules = tokenDefinitions.map((definition) => lowerLexerRule(definition, scope));

  const isSplit = lexerRoot !== root && lexerRoot.syntax.kind === "lexer";
  const vocabulary = new Vocabulary(lexerRules, scope.kinds, isSplit ? null : scope, report);
  const parserScope = { report, code, vocabulary, args: new RuleArguments(ruleDefinitions) };
  const rules = ruleDefinitions.map((definition) => lowerParserRule(definition, parserScope));
  for (const { file, syntax } of lexerRoot === root ? [] : definitionsOf(units.parser)) {
    if (!isTokenName(syntax.name.value)) continue;
    const message = `${syntax.name.value} is a lexer rule, and this grammar takes its tokens from ${lexerRoot.syntax.name.value}`;
    report.error("misplaced-rule", spanOf(file, syntax.name), message, "move it there");
  }
  const nameSpan = spanOf(root.file, root.syntax.name);
  if (rules.length === 0 && lexerRules.length > 0) rules.push(tokenListRule(nameSpan));
  const start = startRuleOf(rules);
  if (!start) {
    report.error("no-rules", nameSpan, "the grammar has no rule to start from", "write one: greeting : 'hello' ;");
    return null;
  }

  const parserBase = root.syntax.kind === "lexer" ? undefined : optionOf(root.syntax.items, "superClass");
  if (parserBase) {
    const message = `the parser's superClass ${valueOfOption(parserBase)} is not used: each predicate is bound to an extern instead`;
    report.warning("skipped-code", spanOf(root.file, parserBase), message);
  }
  const lexerBase = lexerRoot.syntax.kind === "lexer" ? optionOf(lexerRoot.syntax.items, "superClass") : undefined;
  const rewriter =
    lexerBase &&
    code.bind("lexer superClass", valueOfOption(lexerBase).replace(/.*\./, ""), spanOf(lexerRoot.file, lexerBase));
  const lexer = {
    rules: [...vocabulary.implicitRules, ...lexerRules],
    extraKinds,
    channels: scope.channels,
    ...(rewriter && { rewriter }),
  };
  return storePlacingLiterals({ rules, start: start.name, declarations: [], lexer });
}

/** What a lexer grammar parses on its own. */
function tokenListRule(span: Span): Rule {
  const body: Expr = { kind: "token", kinds: [], negated: true, span };
  const field: Expr = { kind: "field", name: "token", body, collects: true, span };
  return makeRule("tokens", { kind: "repeat", body: field, min: 0, greedy: true, span }, { exported: true });
}

/** ANTLR has no start rule. This is the first that no other uses and that has EOF, or else the very first. */
function startRuleOf(rules: readonly Rule[]): Rule | undefined {
  const used = new Set(rules.flatMap(({ name, body }) => referencesOf(body).filter((callee) => callee !== name)));
  const hasEnd = ({ body }: Rule): boolean => descendantsOf(body).some(({ kind }) => kind === "end");
  return rules.find((rule) => !used.has(rule.name) && hasEnd(rule)) ?? rules[0];
}
