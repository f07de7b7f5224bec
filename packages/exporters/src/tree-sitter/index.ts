import type { OutputFile, Settings } from "@tbnf/codegen";
import {
  type Analysis,
  findAll,
  findRule,
  getRule,
  type Lexer,
  type LexerRule,
  type Reporter,
  type Span,
} from "@tbnf/core";
import { type Code, docComment, indent, quote } from "@tbnf/typescript/syntax";
import { type BareExpr, literalOfKind } from "../shared/expressions.ts";
import { apart, asciiName, NameTable } from "../shared/spelling.ts";
import { exportable } from "../shared/unsupported.ts";
import { type Reference, writeRule } from "./dsl.ts";
import { matcherOf } from "./greedy.ts";
import type { SitterRule } from "./productions.ts";
import { ROOT, sitterRulesOf } from "./rules.ts";
import { settle } from "./settle.ts";
import { patternFinder, writePattern } from "./tokens.ts";

const CONFLICTS_NOTE = "// One token does not decide between these, so tree-sitter tries each way.";

/** The `grammar.js` of a tree-sitter grammar, without the actions. */
export function writeTreeSitter(analysis: Analysis, settings: Settings, report: Reporter): OutputFile[] {
  const grammar = exportable(analysis.grammar, "tree-sitter", report);
  if (!grammar) return [];
  const drafts = sitterRulesOf(grammar, report);
  const tokens = tokensOf(drafts, grammar.lexer, report);
  if (report.hasErrors) return [];
  const { rules, conflicts } = settle(drafts, getRule(grammar, grammar.start), report);

  const table = new NameTable();
  const ruleName = (name: string): string => table.of(`rule ${name}`, name);
  for (const rule of rules) table.of(`rule ${rule.name}`, wishFor(rule));
  const tokenName = (kind: string): string => table.of(`token ${kind}`, asciiName(kind));
  const spelt = new Map(tokens.flatMap(({ rule, code, isAnonymous }) => (isAnonymous ? [[rule.name, code]] : [])));
  const token = (kind: string): string => spelt.get(kind) ?? `$.${tokenName(kind)}`;
  const reference: Reference = (expr) => (expr.kind === "call" ? `$.${ruleName(expr.rule)}` : token(expr.kinds.join()));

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
    [`name: ${quote(asciiName(settings.name))},`],
    [`extras: ($) => [${extras.join(", ")}],`],
    word ? [`word: ($) => ${token(word.name)},`] : [],
    sets.length > 0 ? [CONFLICTS_NOTE, "conflicts: ($) => [", ...indent(sets), "],"] : [],
    ["rules: {", ...indent(apart(definitions)), "},"],
  ];
  const head = settings.module === "esm" ? "export default" : "module.exports =";
  const lines = [`${head} grammar({`, ...indent(apart(sections)), "});", ""];
  return [{ path: "grammar.js", text: lines.join("\n") }];
}

/** A leading `_` hides a rule, so that lists, options and the items of loops leave no nodes of their own. */
function wishFor({ name, source }: SitterRule): string {
  if (name === ROOT) return "source_file";
  if (name !== source.name) return `_${asciiName(source.name)}_item`;
  return (name === source.tag ? "" : "_") + asciiName(name);
}

interface SitterToken {
  readonly rule: LexerRule;
  readonly pattern: BareExpr;
  readonly code: string;
  /** Literals and whitespace have no rule of their own. */
  readonly isAnonymous: boolean;
}

/** The tokens that the rules use and those that are ignored, in order of priority. */
function tokensOf(rules: readonly SitterRule[], lexer: Lexer, report: Reporter): SitterToken[] {
  const uses = findAll("token", rules);
  const used = new Map<string, Span>(uses.reverse().map(({ kinds, span }) => [kinds.join(), span]));
  for (const [kind, span] of used) {
    if (lexer.rules.some(({ name, isIgnored }) => name === kind && !isIgnored)) continue;
    const message = `tree-sitter has no equivalent of ${kind}, a token that no lexer rule gives to the parser`;
    report.error("no-equivalent", span, message);
  }
  const needed = lexer.rules.filter(
    (rule) => !rule.isFragment && (used.has(rule.name) || rule.isIgnored || rule.commands?.flat().length),
  );
  const patternOf = patternFinder(lexer, report);
  return needed.flatMap((rule): SitterToken[] => {
    const pattern = patternOf(rule);
    const isLiteral = literalOfKind(rule.name) !== null;
    if (!pattern) return [];
    if (rule.body.kind === "literal" && !rule.body.ignoreCase && !rule.isIgnored) {
      return [{ rule, pattern, code: quote(rule.body.text), isAnonymous: isLiteral }];
    }
    const source = writePattern(pattern);
    // Tree-sitter skips a pattern without a name even where a token matches too.
    const isWhitespace = rule.isIgnored && /^(\\[tnrf]|\\u(000B|00A0|FEFF)|[ [\]()|+*?]|(?<=\\t)-)+$/.test(source);
    const code = `/${source}/${source.includes("\\u{") ? "u" : ""}`;
    return [{ rule, pattern, code, isAnonymous: isLiteral || isWhitespace }];
  });
}

/** The token that keywords are special cases of. With it tree-sitter does not find `if` at the start of `iffy`. */
function wordTokenOf(tokens: readonly SitterToken[]): LexerRule | undefined {
  const keywords = tokens.flatMap(({ rule: { body } }) =>
    body.kind === "literal" && /^\w{2,20}$/.test(body.text) ? [body.text] : [],
  );
  return tokens.find(({ rule, pattern, isAnonymous }) => {
    if (isAnonymous || rule.isIgnored || rule.body.kind === "literal") return false;
    const matches = matcherOf(pattern);
    return keywords.some((keyword) => matches(keyword) && matches(`${keyword}x`));
  })?.rule;
}
