import type { OutputFile, Settings } from "@tbnf/codegen";
import {
  ANY_CHAR,
  type Analysis,
  armsOf,
  DEFAULT_MODE,
  descendantsOf,
  type Expr,
  expand,
  type Grammar,
  isOperatorTable,
  isSubset,
  type Lexer,
  mapChildren,
  namedRules,
  Reporter,
  type Rule,
  rememberingFields,
} from "@tbnf/core";
import { type Code, lineComment, quote } from "@tbnf/typescript/syntax";
import { bare, isEmpty, literalOfKind } from "../shared/expressions.ts";
import { spellCommands } from "../shared/lexer-commands.ts";
import { type Leaf, writePostfix } from "../shared/postfix.ts";
import { apart, classOf, spellCode, spellPrecedence, spellTokens } from "../shared/spelling.ts";

const EMPTY = "ε";
const LINE_WIDTH = 100;

/** What BNF has no symbol for. Only the lines that a grammar needs are written. */
const LEGEND: readonly (readonly [Expr["kind"], string])[] = [
  ["pattern", "/x/ is a regular expression, within which no whitespace is skipped."],
  ["count", "x{2} is x twice, and x{2,4} two to four times."],
  ["commit", "If required(x) does not match, no other alternative is tried."],
  [
    "layout",
    `A symbol that starts a line must be right of the margin. indented(x) sets the margin to the column of x,
aligned(x) starts a line at the margin, and free(x) has none.`,
  ],
  ["skipping", "Within skipping(<w>, x), the whitespace is <w>."],
  ["same", "same(n) is the text that n=x matched."],
];

/** The grammar as BNF for people to read: no actions, types or fields, and parametric rules expanded. */
export function writePureBnf(analysis: Analysis, { name }: Settings): OutputFile[] {
  const grammar = withWholeTables(analysis);
  const start = grammar.rules.filter(({ name }) => name === grammar.start);
  const rules = [...start, ...grammar.rules.filter((rule) => !start.includes(rule))];
  const sections = [
    ...(grammar.lexer ? [] : [orderedNote(grammar)]),
    ...rules.map((rule) => writeRule(rule, grammar)),
    ...(grammar.lexer ? writeLexer(grammar.lexer) : []),
  ];
  return [{ path: `${name}.bnf`, text: `${apart(sections).join("\n")}\n` }];
}

/** Operator tables as they are written, and not the rules that are made of them. */
function withWholeTables({ written, grammar }: Analysis): Grammar {
  if (!written.rules.some(isOperatorTable)) return grammar;
  const tables = expand(written, [], new Reporter())?.rules.filter(isOperatorTable) ?? [];
  const named = new Map(tables.map((table) => [table.name, { ...table, body: rememberingFields(table) }]));
  const rules = namedRules(grammar).map((rule) => named.get(rule.name) ?? rule);
  return { ...grammar, rules };
}

function orderedNote({ rules }: Grammar): Code {
  const kinds = new Set(rules.flatMap(({ body }) => descendantsOf(body).map(({ kind }) => kind)));
  const skipped = rules.some(({ name }) => name === "Whitespace") ? "<Whitespace>" : "Whitespace";
  return [
    "// The first alternative that matches is taken, and a repetition never gives anything back.",
    `// &x and !x look ahead. ${skipped} may come before each symbol, unless the rule says otherwise.`,
    ...LEGEND.flatMap(([kind, text]) => (kinds.has(kind) ? lineComment(text) : [])),
  ];
}

function writeRule(rule: Rule, { lexer }: Grammar): Code {
  const notes = [
    ...(rule.doc === null ? [] : [rule.doc]),
    ...(lexer || rule.skipsWhitespace || rule.body.kind === "extern" ? [] : ["No whitespace is skipped."]),
    ...rule.checks.map(({ path }) => `Only where ${path.join("::")} agrees.`),
    ...(isOperatorTable(rule) ? ["Operators of a lower level bind tighter."] : []),
  ];
  const arms = armsOf(rule.body).map((arm) => {
    const precedence = spellPrecedence(arm);
    return writeExpr(arm, nonterminal) + (precedence === null ? "" : ` // ${precedence}`);
  });
  return [...notes.flatMap(lineComment), ...definition(nonterminal(rule.name), arms, false)];
}

function writeLexer(lexer: Lexer): Code[] {
  let mode = DEFAULT_MODE;
  const named = lexer.rules.filter(({ name }) => literalOfKind(name) === null);
  const lines = named.flatMap((rule) => {
    const previous = mode;
    mode = rule.mode;
    const arms = (rule.commands ? armsOf(rule.body) : [rule.body]).map((arm, index) => {
      const commands = spellCommands(rule, index, ({ name }) => name);
      const pattern = writeExpr(arm, (name) => name);
      return (commands && arm.kind === "choice" ? `(${pattern})` : pattern) + commands;
    });
    const heading = mode === previous ? [] : ["", ...lineComment(`Tokens in the mode ${mode}`)];
    return [...heading, ...(rule.doc === null ? [] : lineComment(rule.doc)), ...definition(rule.name, arms, true)];
  });
  return lines.length > 0 ? [["// Tokens", ...lines]] : [];
}

function definition(head: string, arms: readonly string[], mayShareLine: boolean): Code {
  const line = `${head} ::= ${arms.join(" | ")}`;
  if (mayShareLine && line.length <= LINE_WIDTH) return [line];
  const margin = " ".repeat(Math.min([...head].length, 30) + 3);
  return arms.map((arm, index) => (index === 0 ? `${head} ::= ${arm}` : `${margin}| ${arm}`));
}

function writeExpr(expr: Expr, ruleName: (name: string) => string): string {
  const shown = (part: Expr): Expr =>
    isEmpty(part) ? { kind: "literal", text: "", ignoreCase: false, span: part.span } : mapChildren(part, shown);
  return writePostfix(shown(bare(expr)), (leaf) => writeLeaf(leaf, ruleName));
}

function writeLeaf(expr: Leaf, ruleName: (name: string) => string): string {
  switch (expr.kind) {
    case "literal":
      return expr.text === "" ? EMPTY : (expr.ignoreCase ? "i" : "") + quote(expr.text);
    case "chars":
      if (isSubset(ANY_CHAR, expr.set)) return ".";
      // A Unicode property says more by its name than by its hundreds of ranges.
      return expr.set.length > 20 ? expr.label : classOf(expr.set, "]^-", "[^");
    case "token":
      return spellTokens(expr, (kind) => {
        const text = literalOfKind(kind);
        return text === null ? kind : quote(text);
      });
    case "end":
      return "EOF";
    case "call":
    case "include":
      return ruleName(expr.rule);
    case "extern":
      return `? parsed by ${expr.parser.path.join("::")} ?`;
    case "predicate":
      return spellCode(expr);
  }
}

/** An instance of a parametric rule gets parentheses, as the angle brackets are taken. */
function nonterminal(name: string): string {
  const parts = /(?<=[\p{ID_Continue}-])'?<|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|<([^<>]+)>|>/gu;
  const spelt = name.replace(parts, (part, token: string | undefined) => {
    return token ?? (part === ">" ? ")" : part.endsWith("<") ? "(" : part);
  });
  return `<${spelt}>`;
}
