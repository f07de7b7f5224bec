import {
  ANY_CHAR,
  armsOf,
  codePointsOf,
  DEFAULT_MODE,
  isSubset,
  type Lexer,
  type LexerRule,
  mapChildren,
  modesOf,
  referencesOf,
} from "@tbnf/core";
import { type Code, docComment } from "@tbnf/typescript/syntax";
import { type BareExpr, bare, literalOfKind, optionalOf, spelledOut } from "../shared/expressions.ts";
import { spellCommands } from "../shared/lexer-commands.ts";
import { NonEmptyRules } from "../shared/non-empty.ts";
import { type Leaf, writePostfix } from "../shared/postfix.ts";
import { classOf, escapeChar } from "../shared/spelling.ts";
import type { AntlrNames } from "./names.ts";

export function antlrLiteral(text: string): string {
  const chars = codePointsOf(text).map((code) => escapeChar(code, "'"));
  return `'${chars.join("")}'`;
}

/**
 * The literals that parser rules can spell out. ANTLR then makes the tokens itself, ahead of all others, unless
 * a lexer rule consists of the same literal.
 */
export function implicitLiterals({ rules }: Lexer, used: ReadonlySet<string>): Set<string> {
  const named = rules.filter(({ name }) => literalOfKind(name) === null);
  const taken = new Set(named.flatMap(({ body }) => (body.kind === "literal" ? [body.text] : [])));
  const leading = rules.slice(0, named[0] ? rules.indexOf(named[0]) : undefined);
  const isPlain = ({ name, body }: LexerRule): boolean =>
    body.kind === "literal" && !body.ignoreCase && !taken.has(body.text) && used.has(name);
  return new Set(leading.filter(isPlain).map(({ name }) => name));
}

/** The lexer rules apart from the implicit ones, mode by mode. */
export function writeLexerRules(lexer: Lexer, implicit: ReadonlySet<string>, names: AntlrNames): Code {
  const rules = new NonEmptyRules(lexer.rules.map(({ name, body }) => ({ name, body: spellOutCase(bare(body)) })));
  const tokens = new Set(lexer.rules.filter(({ isFragment }) => !isFragment).map(({ name }) => name));
  // ANTLR's lexer would give empty tokens for ever, so a token leaves out the empty text, and its users put it back.
  const asCalled = (expr: BareExpr): BareExpr =>
    expr.kind === "call" && tokens.has(expr.rule) && rules.isNullable(expr)
      ? optionalOf(expr)
      : mapChildren(expr, asCalled);
  const called = new Set<string>();
  const pattern = (expr: BareExpr): string => {
    const nonEmpty = asCalled(rules.withNonEmptyLoops(expr));
    for (const name of referencesOf(nonEmpty)) called.add(name);
    return writePostfix(nonEmpty, (leaf) => writeLeaf(leaf, names));
  };
  const writeRule = (rule: LexerRule): Code => {
    const arms = (rule.commands ? armsOf(rule.body) : [rule.body]).flatMap((arm, index) => {
      const whole = spellOutCase(bare(arm));
      const body = (rule.isFragment ? whole : rules.nonEmpty(whole)) ?? whole;
      const commands = spellCommands(rule, index, ({ kind, name }) => (kind === "type" ? names.token(name) : name));
      return (commands && body.kind === "choice" ? `(${pattern(body)})` : pattern(body)) + commands;
    });
    return [
      ...docComment(rule.doc),
      `${rule.isFragment ? "fragment " : ""}${names.token(rule.name)} : ${arms.join(" | ")} ;`,
    ];
  };
  const lines = modesOf(lexer).flatMap((mode) => [
    ...(mode === DEFAULT_MODE ? [] : ["", `mode ${mode};`]),
    ...lexer.rules.filter((rule) => rule.mode === mode && !implicit.has(rule.name)).flatMap(writeRule),
  ]);
  // The set grows while it is walked.
  for (const name of called) {
    if (rules.originalOf(name) !== name) lines.push(`fragment ${names.token(name)} : ${pattern(rules.bodyOf(name))} ;`);
  }
  return lines;
}

function spellOutCase(expr: BareExpr): BareExpr {
  return expr.kind === "literal" && expr.ignoreCase ? spelledOut(expr) : mapChildren(expr, spellOutCase);
}

function writeLeaf(expr: Leaf, names: AntlrNames): string {
  if (expr.kind === "literal") return antlrLiteral(expr.text);
  if (expr.kind === "chars") return isSubset(ANY_CHAR, expr.set) ? "." : classOf(expr.set, "]-", "~[");
  return expr.kind === "call" ? names.token(expr.rule) : "EOF";
}
