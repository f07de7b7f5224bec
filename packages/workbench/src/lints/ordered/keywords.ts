import {
  type CharSet,
  childrenOf,
  type Expr,
  type ExprOf,
  findAll,
  getRule,
  hasChar,
  isSubset,
  overlaps,
  type Rule,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";
import { followersOf, sequencesIn } from "./sequences.ts";

const KEYWORD = /^[\p{L}_][\p{L}\p{N}_]+$/u;
const ALPHABETS: readonly CharSet[] = [[[0x61, 0x7a]], [[0x41, 0x5a]]];
const SPACE = 0x20;

/** A literal that looks like a word, and that matches whatever follows it. */
interface Keyword {
  readonly literal: ExprOf<"literal">;
  readonly skips: boolean;
  /** Nothing need come before it in the expression that it ends. */
  readonly isWhole: boolean;
}

/** Keywords that also match the start of a longer name, where a name can stand. */
export function keywordPrefixes(context: LintContext): Warning[] {
  const names = nameRulesOf(context);
  if (names.size === 0) return [];
  const nameStarting = nameFinder(names, context);
  const endingsOf = endingFinder(context);
  const warnings = new Map<string, Warning>();

  function warn({ literal, skips }: Keyword, consequence: string): void {
    const message = `${quote(literal)} also matches the start of a longer word, so ${consequence}`;
    const hint = skips
      ? "mark the @char rule of a name's characters @word, as in @char @word NameChar = 'a'..'z';"
      : "follow it with a lookahead that refuses a name's characters, such as !NameChar";
    remembered(warnings, literal.text, () => ({ code: "keyword-prefix", span: literal.span, message, hint }));
  }

  const couldStart = (name: Rule, { literal, isWhole }: Keyword): boolean =>
    isWhole && hasChar(context.firstChars(name.body), literal.text.codePointAt(0) ?? 0);

  for (const rule of context.grammar.rules) {
    for (const items of sequencesIn(rule.body)) {
      items.forEach((item, index) => {
        const isNegation = item.kind === "lookahead" && item.negated;
        const keywords = endingsOf(isNegation ? item.body : item, rule);
        if (keywords.length === 0) return;
        const rest = followersOf(items, index);
        const guard = isNegation ? -1 : rest.findIndex(({ kind }) => kind === "lookahead");
        const unguarded = guard < 0 ? rest : rest.slice(0, guard);
        const next = nameStarting({ kind: "sequence", items: unguarded, span: item.span });
        const name = isNegation && names.has(rule) && index === 0 ? rule : next;
        for (const keyword of keywords) {
          const { text } = keyword.literal;
          if (name && isNegation && couldStart(name, keyword)) warn(keyword, `${text}x is refused as ${name.tag}`);
          else if (name && !isNegation && rule.skipsWhitespace) warn(keyword, `${text}x is read as ${text} x`);
        }
      });
    }
    for (const { arms } of findAll("choice", [rule])) {
      const starts = arms.map(nameStarting);
      const last = starts.findLastIndex(Boolean);
      const name = starts[last];
      if (!name) continue;
      for (const keyword of arms.slice(0, last).flatMap((arm) => endingsOf(arm, rule))) {
        if (couldStart(name, keyword)) warn(keyword, `${keyword.literal.text}x is never read as ${name.tag}`);
      }
    }
  }
  return [...warnings.values()];
}

/** The rules that match runs of letters. */
function nameRulesOf({ grammar, firstChars, isNullable }: LintContext): Set<Rule> {
  const isRun = ({ body }: ExprOf<"repeat">): boolean => {
    const set = firstChars(body);
    return !hasChar(set, SPACE) && ALPHABETS.some((alphabet) => isSubset(alphabet, set));
  };
  const hasRun = (rule: Rule): boolean => !rule.skipsWhitespace && findAll("repeat", [rule]).some(isRun);
  const startsWithLetter = ({ body }: Rule): boolean =>
    !isNullable(body) && ALPHABETS.some((alphabet) => overlaps(alphabet, firstChars(body)));
  return new Set(grammar.rules.filter((rule) => hasRun(rule) && startsWithLetter(rule)));
}

/** Gives one of the name rules that an expression can start with. */
function nameFinder(names: ReadonlySet<Rule>, context: LintContext): (expr: Expr) => Rule | undefined {
  const { grammar, leftCallees, leftCallsIn, leftComponents } = context;
  const found = new Map<Rule, Rule | undefined>();
  for (const component of leftComponents) {
    const inner = component.flatMap(leftCallees).map((callee) => found.get(callee));
    const name = component.find((rule) => names.has(rule)) ?? inner.find(Boolean);
    for (const rule of component) found.set(rule, name);
  }
  return (expr) =>
    leftCallsIn(expr)
      .map((call) => (call.negated ? undefined : found.get(getRule(grammar, call.rule))))
      .find(Boolean);
}

/** Gives the keywords that can end a match of an expression, one for each text. */
function endingFinder(context: LintContext): (expr: Expr, rule: Rule) => readonly Keyword[] {
  const { grammar, wordChars, cannotFail, components } = context;
  const ofRules = new Map<Rule, readonly Keyword[]>();

  function endingsOf(expr: Expr, rule: Rule): readonly Keyword[] {
    const skips = rule.skipsWhitespace;
    if (expr.kind === "lookahead") return [];
    if (expr.kind === "call") return ofRules.get(getRule(grammar, expr.rule)) ?? [];
    if (expr.kind === "literal") {
      const isGuarded = skips && hasChar(wordChars, [...expr.text].at(-1)?.codePointAt(0) ?? -1);
      return KEYWORD.test(expr.text) && !isGuarded ? [{ literal: expr, skips, isWhole: true }] : [];
    }
    if (expr.kind !== "sequence") return childrenOf(expr).flatMap((child) => endingsOf(child, rule));
    const firstRequired = expr.items.findIndex((item) => !cannotFail(item));
    const lastRequired = expr.items.findLastIndex((item) => !cannotFail(item));
    return expr.items.flatMap((item, index) => {
      const keywords = index < lastRequired ? [] : endingsOf(item, rule);
      if (firstRequired < 0 || index <= firstRequired) return keywords;
      // Without skipping, it is the end of some longer word.
      return skips ? keywords.map((keyword) => ({ ...keyword, isWhole: false })) : [];
    });
  }

  for (const rule of components.flat()) {
    const keywords = endingsOf(rule.body, rule).map((it) => [`${it.isWhole} ${it.literal.text}`, it] as const);
    ofRules.set(rule, [...new Map(keywords.toReversed()).values()].reverse());
  }
  return endingsOf;
}
