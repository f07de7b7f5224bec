import {
  type Analysis,
  cyclesOf,
  descendantsOf,
  findRule,
  type Grammar,
  getRule,
  type Lexer,
  type LexerRule,
  type Reporter,
  type Span,
} from "@tbnf/core";
import { literalOfKind } from "../exporting/expressions.ts";
import { apart, asciiName, NameTable } from "../exporting/spelling.ts";
import { reportUnexportable, requireLexer } from "../exporting/unsupported.ts";
import type { OutputFile, Settings } from "../options.ts";
import { type Code, docComment, indent, quote } from "../typescript/module/syntax.ts";
import { conflictsOf } from "./automaton.ts";
import { declaredConflicts, rulesWithUnsafePrecedence } from "./conflicts.ts";
import { type Reference, writeRule } from "./dsl.ts";
import { type Nonterminal, productionsOf, type SitterRule } from "./productions.ts";
import { ROOT, sitterRulesOf } from "./rules.ts";
import { TokenPatterns } from "./tokens.ts";

/** The `grammar.js` of a tree-sitter grammar, without the actions.  */
export function writeTreeSitter({ grammar }: Analysis, { name: baseName }: Settings, report: Reporter): OutputFile[] {
  const lexer = requireLexer(grammar, "tree-sitter", report);
  if (!lexer) return [];
  reportUnexportable(grammar, lexer, "tree-sitter", report);
  const rules = sitterRulesOf(grammar, lexer, report);
  const tokens = tokensOf(rules, lexer, report);
  if (report.hasErrors) return [];
  const conflicts = settleConflicts(rules, grammar, report);

  const table = new NameTable();
  // An instance of a parametric rule is hidden, so that lists and options leave no nodes of their own.
  const ruleName = (name: string): string => {
    const isInstance = name !== ROOT && getRule(grammar, name).tag !== name;
    return table.of(`rule ${name}`, name === ROOT ? "source_file" : (isInstance ? "_" : "") + asciiName(name));
  };
  const tokenName = (kind: string): string => table.of(`token ${kind}`, asciiName(kind));
  const spelt = new Map(tokens.flatMap(({ rule, code, isAnonymous }) => (isAnonymous ? [[rule.name, code]] : [])));
  const token = (kind: string): string => spelt.get(kind) ?? `$.${tokenName(kind)}`;
  const reference: Reference = (expr) => (expr.kind === "call" ? `$.${ruleName(expr.rule)}` : token(expr.kinds.join()));
  for (const { name } of rules) ruleName(name);

  const word = wordTokenOf(tokens);
  const definitions = [
    ...rules.map((rule) => [
      ...docComment(findRule(grammar, rule.name)?.doc ?? null),
      ...writeRule(ruleName(rule.name), rule, reference),
    ]),
    ...tokens
      .filter(({ isAnonymous }) => !isAnonymous)
      .map(({ rule, code }) => [...docComment(rule.doc), `${tokenName(rule.name)}: () => ${code},`]),
  ];
  const sets = conflicts.map((set) => `[${set.map(({ name }) => `$.${ruleName(name)}`).join(", ")}],`);
  const extras = tokens.filter(({ rule }) => rule.isIgnored).map(({ rule }) => token(rule.name));
  const sections: Code[] = [
    [`name: ${quote(asciiName(baseName))},`],
    [`extras: ($) => [${extras.join(", ")}],`],
    ...(word ? [[`word: ($) => ${token(word.name)},`]] : []),
    ...(sets.length > 0
      ? [
          [
            "// One token does not decide between these, so tree-sitter tries each way.",
            "conflicts: ($) => [",
            ...indent(sets),
            "],",
          ],
        ]
      : []),
    ["rules: {", ...indent(apart(definitions)), "},"],
  ];
  return [
    { path: "grammar.js", text: ["module.exports = grammar({", ...indent(apart(sections)), "});", ""].join("\n") },
  ];
}

interface SitterToken {
  readonly rule: LexerRule;
  readonly code: string;
  /** Null for plain text. */
  readonly pattern: RegExp | null;
  /** Literals and whitespace have no rule of their own. */
  readonly isAnonymous: boolean;
}

/** The tokens that the rules use and those that are ignored, in order of priority. */
function tokensOf(rules: readonly SitterRule[], lexer: Lexer, report: Reporter): SitterToken[] {
  const uses = rules.flatMap(({ body }) => descendantsOf(body)).filter((expr) => expr.kind === "token");
  const used = new Map<string, Span>(uses.reverse().map(({ kinds, span }) => [kinds.join(), span]));
  for (const [kind, span] of used) {
    if (lexer.rules.some(({ name, isIgnored }) => name === kind && !isIgnored)) continue;
    report.error(
      "no-equivalent",
      span,
      `tree-sitter has no equivalent of ${kind}, a token that no lexer rule gives to the parser`,
    );
  }
  const patterns = new TokenPatterns(lexer, report);
  const needed = lexer.rules.filter(
    (rule) => !rule.isFragment && (used.has(rule.name) || rule.isIgnored || rule.commands?.flat().length),
  );
  return needed.flatMap((rule): SitterToken[] => {
    const source = patterns.of(rule);
    const isLiteral = literalOfKind(rule.name) !== null;
    if (source === null) return [];
    if (rule.body.kind === "literal" && !rule.body.ignoreCase && !rule.isIgnored) {
      return [{ rule, code: quote(rule.body.text), pattern: null, isAnonymous: isLiteral }];
    }
    const pattern = new RegExp(`^(?:${source})$`, "u");
    const isWhitespace = rule.isIgnored && [" ", "\t", "\n", "\r\n"].some((space) => pattern.test(space));
    return [
      {
        rule,
        code: `/${source}/${source.includes("\\u{") ? "u" : ""}`,
        pattern,
        isAnonymous: isLiteral || isWhitespace,
      },
    ];
  });
}

/** The token that keywords are special cases of. With it tree-sitter does not find `if` at the start of `iffy`. */
function wordTokenOf(tokens: readonly SitterToken[]): LexerRule | undefined {
  const keywords = tokens.flatMap(({ rule: { body } }) =>
    body.kind === "literal" && /^\w{2,20}$/.test(body.text) ? [body.text] : [],
  );
  const isWord = ({ rule, pattern, isAnonymous }: SitterToken): boolean =>
    !isAnonymous &&
    !rule.isIgnored &&
    keywords.some((keyword) => pattern?.test(keyword) && pattern.test(`${keyword}x`));
  return tokens.find(isWord)?.rule;
}

/** Drops the precedences that would change the language, and returns the conflicts that are left. */
function settleConflicts(rules: readonly SitterRule[], grammar: Grammar, report: Reporter): SitterRule[][] {
  const spanOf = (name: string): Span => getRule(grammar, name || grammar.start).nameSpan;
  const symbols = productionsOf(rules);
  const unitCalls = ({ productions }: Nonterminal): Nonterminal[] =>
    productions.flatMap(({ symbols: [only, second] }) => (only && !second && "rule" in only ? [only] : []));
  for (const cycle of cyclesOf(symbols ?? [], unitCalls)) {
    const [name = ROOT] = cycle.flatMap(({ rule }) => rule?.name ?? []);
    const message = `tree-sitter has no equivalent of a rule that can consist of just itself, as ${name} can`;
    report.error("no-equivalent", spanOf(name), message, "remove the alternative that adds nothing");
  }
  const conflicts = symbols?.[0] && conflictsOf(symbols[0]);
  if (!symbols || !conflicts) {
    const message = "the grammar has too many LR(1) states to work out its conflicts for tree-sitter";
    report.warning(
      "export-differs",
      spanOf(ROOT),
      message,
      "`tree-sitter generate` names each that it finds; add those to `conflicts`",
    );
    return [];
  }
  for (const rule of rulesWithUnsafePrecedence(symbols, conflicts)) {
    const message = `tree-sitter has no equivalent of the precedence in ${rule.name}, so it may group operators otherwise`;
    const hint = "its own precedence would refuse valid input here; give each level of precedence a rule";
    report.warning("export-differs", spanOf(rule.name), message, hint);
    rule.precedences = [];
  }
  return declaredConflicts(conflicts);
}
