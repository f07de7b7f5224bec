import {
  ANY_CHAR,
  type CharSet,
  findAll,
  hasChar,
  isSubset,
  type Lexer,
  type LexerRule,
  MAX_CODE_POINT,
  mapChildren,
  type Reporter,
  type Span,
  singleCharsOf,
  sizeOf,
  subtract,
  union,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { type BareExpr, bare, choiceOf, isLargerThan, sequenceOf, spelledOut } from "../shared/expressions.ts";
import { NonEmptyRules } from "../shared/non-empty.ts";
import { classOf, escapeChar } from "../shared/spelling.ts";
import { plainPatternOf } from "./greedy.ts";

const MAX_PATTERN_SIZE = 20_000;
const SURROGATES: CharSet = [[0xd800, 0xdfff]];
const SCANNER_HINT = "tree-sitter needs an external scanner, written in C, for this";

/** Gives each lexer rule as a pattern that tree-sitter takes, or null after reporting why there is none. */
export function patternFinder(lexer: Lexer, report: Reporter): (rule: LexerRule) => BareExpr | null {
  const rules = new NonEmptyRules(lexer.rules.map(({ name, body }) => ({ name, body: bare(body) })));
  const { facts } = rules;
  const inlined = new Map<string, BareExpr>();
  const inline = (expr: BareExpr): BareExpr =>
    expr.kind === "call"
      ? remembered(inlined, expr.rule, () => inline(rules.bodyOf(expr.rule)))
      : mapChildren(expr, inline);
  const refuse = (span: Span, construct: string, hint: string = SCANNER_HINT): null => {
    report.error("no-equivalent", span, `tree-sitter has no equivalent of ${construct}`, hint);
    return null;
  };

  return ({ name, nameSpan, commands = [], isIgnored }) => {
    const command = commands.flat().find(({ kind }) => !isIgnored || (kind !== "skip" && kind !== "channel"));
    if (command) return refuse(command.span, `the lexer command ${command.kind} in ${name}`);
    const used = facts.reachable(facts.rules.filter((rule) => rule.name === name));
    const recursive = [...used].find((it) => facts.recursive.has(it));
    if (recursive) return refuse(nameSpan, `the recursive lexer rule ${recursive.name}`);
    const whole = inline(rules.bodyOf(name));
    const plain = isLargerThan(MAX_PATTERN_SIZE, [whole]) ? null : plainPatternOf(withoutLiterals(whole));
    if (!plain) return refuse(nameSpan, `${name}: its pattern would be too large`, "simplify the rule");
    if (!plain.isExact) {
      const message = `tree-sitter has no equivalent of the end of the input in ${name}, so that token may also end elsewhere`;
      report.warning("export-differs", findAll("end", [{ body: whole }])[0]?.span ?? nameSpan, message);
    }
    const possible = withoutSurrogates(plain.expr);
    const nonEmpty = possible && rules.nonEmpty(possible);
    return nonEmpty ?? refuse(nameSpan, `${name}, a token that matches no text`, "remove it");
  };
}

function withoutLiterals(expr: BareExpr): BareExpr {
  return expr.kind === "literal" ? spelledOut(expr) : mapChildren(expr, withoutLiterals);
}

/** Without the parts that need half a surrogate pair, which tree-sitter never reads. Null if nothing is left. */
function withoutSurrogates(expr: BareExpr): BareExpr | null {
  const set = singleCharsOf(expr);
  if (set) return isSubset(set, SURROGATES) ? null : expr;
  if (expr.kind === "choice") {
    const arms = expr.arms.flatMap((arm) => withoutSurrogates(arm) ?? []);
    return choiceOf(arms, expr.span);
  }
  if (expr.kind === "sequence") {
    const items = expr.items.map(withoutSurrogates);
    return items.every((item) => item !== null) ? sequenceOf(items, expr.span) : null;
  }
  if (expr.kind !== "optional" && expr.kind !== "repeat") return expr;
  const body = withoutSurrogates(expr.body);
  if (body) return { ...expr, body };
  return expr.kind === "repeat" && expr.min === 1 ? null : sequenceOf([], expr.span);
}

/** The source of a regular expression with the `u` flag. */
export function writePattern(expr: BareExpr): string {
  const set = singleCharsOf(expr);
  const group = (part: BareExpr): string => (singleCharsOf(part) ? writePattern(part) : `(${writePattern(part)})`);
  if (set) return writeSet(set);
  if (expr.kind === "sequence")
    return expr.items.map((item) => (item.kind === "choice" ? group(item) : writePattern(item))).join("");
  if (expr.kind === "optional") return `${group(expr.body)}?`;
  if (expr.kind === "repeat") return group(expr.body) + (expr.min === 1 ? "+" : "*");
  return expr.kind === "choice" ? expr.arms.map(writePattern).join("|") : "";
}

function writeSet(set: CharSet): string {
  // Tree-sitter's patterns cannot mention surrogates, which its input never holds.
  const whole = hasChar(set, MAX_CODE_POINT) ? union([set, SURROGATES]) : subtract(set, SURROGATES);
  if (isSubset(ANY_CHAR, whole)) return "(.|\\n)";
  if (sizeOf(whole) === 1) return escapeChar(whole[0]?.[0] ?? 0, "^$.*+?()[]{}|/");
  return classOf(whole, "[]^-/", "[^");
}
