import {
  ANY_CHAR,
  type CharSet,
  childrenOf,
  codePointsOf,
  descendantsOf,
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
import { type BareExpr, bare, choiceOf, isLargerThan, sequenceOf } from "../shared/expressions.ts";
import { NonEmptyRules } from "../shared/non-empty.ts";
import { classOf, escapeChar } from "../shared/spelling.ts";
import { plainPatternOf } from "./greedy.ts";

const MAX_PATTERN_SIZE = 20_000;
const SURROGATES: CharSet = [[0xd800, 0xdfff]];
const SCANNER_HINT = "tree-sitter needs an external scanner, written in C, for this";

/** Writes lexer rules as the regular expressions that tree-sitter takes. */
export class TokenPatterns {
  readonly #rules: NonEmptyRules;
  readonly #inlined = new Map<string, BareExpr>();
  readonly #written = new Map<LexerRule, BareExpr>();
  readonly #report: Reporter;

  constructor(lexer: Lexer, report: Reporter) {
    this.#rules = new NonEmptyRules(new Map(lexer.rules.map(({ name, body }) => [name, bare(body)])));
    this.#report = report;
  }

  /** The source of a regular expression with the `u` flag, or null after reporting why there is none. */
  of(rule: LexerRule): string | null {
    const refuse = (span: Span, construct: string, hint: string = SCANNER_HINT): null => {
      this.#report.error("no-equivalent", span, `tree-sitter has no equivalent of ${construct}`, hint);
      return null;
    };
    const commands = rule.commands?.flat() ?? [];
    const command = commands.find(({ kind }) => !rule.isIgnored || (kind !== "skip" && kind !== "channel"));
    if (command) return refuse(command.span, `the lexer command ${command.kind} in ${rule.name}`);
    const { facts } = this.#rules;
    const used = facts.reachable(facts.rules.filter(({ name }) => name === rule.name));
    const recursive = [...used].find((it) => facts.recursive.has(it));
    if (recursive) return refuse(rule.nameSpan, `the recursive lexer rule ${recursive.name}`);
    const tooLarge = (): null =>
      refuse(rule.nameSpan, `${rule.name}: its pattern would be too large`, "simplify the rule");
    const whole = this.#inline(this.#rules.bodyOf(rule.name));
    if (isLargerThan(MAX_PATTERN_SIZE, [whole])) return tooLarge();
    const parts = descendantsOf(whole);
    const isPlain = !parts.some(
      (part) => part.kind === "end" || ((part.kind === "optional" || part.kind === "repeat") && !part.greedy),
    );
    const plain = isPlain ? { expr: whole, isExact: true } : plainPatternOf(whole);
    if (!plain) return tooLarge();
    if (!plain.isExact) {
      const message = `tree-sitter has no equivalent of the end of the input in ${rule.name}, so that token may also end elsewhere`;
      this.#report.warning("export-differs", parts.find(({ kind }) => kind === "end")?.span ?? rule.nameSpan, message);
    }
    const possible = withoutSurrogates(plain.expr);
    const nonEmpty = possible && this.#rules.nonEmpty(possible);
    if (!nonEmpty) return refuse(rule.nameSpan, `${rule.name}, a token that matches no text`, "remove it");
    this.#written.set(rule, nonEmpty);
    return writePattern(nonEmpty);
  }

  /** Whether the pattern that was written for the rule matches a short ASCII text. A RegExp could backtrack for ever. */
  matches(rule: LexerRule, text: string): boolean {
    const pattern = this.#written.get(rule);
    return pattern !== undefined && endsOf(pattern, text, 1) >> text.length === 1;
  }

  #inline(expr: BareExpr): BareExpr {
    if (expr.kind !== "call") return mapChildren(expr, (child) => this.#inline(child));
    const body = this.#inlined.get(expr.rule) ?? this.#inline(this.#rules.bodyOf(expr.rule));
    this.#inlined.set(expr.rule, body);
    return body;
  }
}

/** Where matches can end that start at any of `starts`. Both are offsets as bits. */
function endsOf(expr: BareExpr, text: string, starts: number): number {
  if (starts === 0) return 0;
  const set = singleCharsOf(expr);
  if (set) {
    const fitting = codePointsOf(text).reduce((bits, code, at) => (hasChar(set, code) ? bits | (1 << at) : bits), 0);
    return (starts & fitting) << 1;
  }
  if (expr.kind === "choice") return expr.arms.reduce((ends, arm) => ends | endsOf(arm, text, starts), 0);
  if (expr.kind === "optional") return starts | endsOf(expr.body, text, starts);
  if (expr.kind !== "repeat") return partsOf(expr).reduce((ends, item) => endsOf(item, text, ends), starts);
  let ends = expr.min === 0 ? starts : 0;
  for (let fresh = starts; fresh !== 0; ends |= fresh) fresh = endsOf(expr.body, text, fresh) & ~ends;
  return ends;
}

/** The items of a sequence, or the characters of a literal. */
function partsOf(expr: BareExpr): readonly BareExpr[] {
  return expr.kind === "literal" ? [...expr.text].map((text) => ({ ...expr, text })) : childrenOf(expr);
}

/** Without the parts that need half a surrogate pair, which tree-sitter never reads. Null if nothing is left. */
function withoutSurrogates(expr: BareExpr): BareExpr | null {
  const set = singleCharsOf(expr);
  if (set) return isSubset(set, SURROGATES) ? null : expr;
  if (expr.kind === "literal") return /\p{Cs}/u.test(expr.text) ? null : expr;
  if (expr.kind === "choice")
    return choiceOf(
      expr.arms.flatMap((arm) => withoutSurrogates(arm) ?? []),
      expr.span,
    );
  if (expr.kind === "sequence") {
    const items = expr.items.map(withoutSurrogates);
    return items.every((item) => item !== null) ? sequenceOf(items, expr.span) : null;
  }
  if (expr.kind !== "optional" && expr.kind !== "repeat") return expr;
  const body = withoutSurrogates(expr.body);
  if (body) return { ...expr, body };
  return expr.kind === "repeat" && expr.min === 1 ? null : sequenceOf([], expr.span);
}

function writePattern(expr: BareExpr): string {
  const set = singleCharsOf(expr);
  const group = (part: BareExpr): string => (singleCharsOf(part) ? writePattern(part) : `(${writePattern(part)})`);
  if (set) return writeSet(set);
  if (expr.kind === "literal" || expr.kind === "sequence")
    return partsOf(expr)
      .map((item) => (item.kind === "choice" ? group(item) : writePattern(item)))
      .join("");
  if (expr.kind === "optional") return `${group(expr.body)}?`;
  if (expr.kind === "repeat") return group(expr.body) + (expr.min === 1 ? "+" : "*");
  return expr.kind === "choice" ? expr.arms.map(writePattern).join("|") : "";
}

function writeSet(set: CharSet): string {
  // Tree-sitter's patterns cannot mention surrogates, which its input never holds.
  const whole = hasChar(set, MAX_CODE_POINT) ? union([set, SURROGATES]) : subtract(set, SURROGATES);
  if (isSubset(ANY_CHAR, whole)) return "(.|\\n)";
  if (sizeOf(whole) === 1) return escapeChar(whole[0]?.[0] ?? 0, "^$.*+?()[]{}|/");
  const { members, isNegated } = classOf(whole, "[]^-/");
  return `[${isNegated ? "^" : ""}${members}]`;
}
