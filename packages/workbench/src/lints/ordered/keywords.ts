import {
  type CharSet,
  childrenOf,
  descendantsOf,
  type Expr,
  type ExprOf,
  findAll,
  getRule,
  hasChar,
  isSubset,
  overlaps,
  type Rule,
  textOf,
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

/** A rule or a pattern that matches runs of letters. */
interface Name {
  readonly label: string;
  readonly body: Expr;
}

/** Keywords that also match the start of a longer name, where a name can stand. */
export function keywordPrefixes(context: LintContext): Warning[] {
  const names = namesOf(context);
  if (names.size === 0) return [];
  const nameStarting = nameFinder(names, context);
  const endingsOf = endingFinder(context);
  const warnings = new Map<string, Warning>();

  function warn({ literal, skips }: Keyword, consequence: string): void {
    const message = `${quote(literal)} also matches the start of a longer word, so ${consequence}`;
    const hint = skips
      ? "mark the @char rule of a name's characters @word, as in @char @word NameChar = 'a'..'z';"
      : `follow it with a lookahead that refuses a name's characters, such as ${textOf(literal.span).startsWith("/") ? "(?!\\w)" : "!NameChar"}`;
    remembered(warnings, literal.text, () => ({ code: "keyword-prefix", span: literal.span, message, hint }));
  }

  const couldStart = (name: Name, { literal, isWhole }: Keyword): boolean =>
    isWhole && hasChar(context.firstChars(name.body), literal.text.codePointAt(0) ?? 0);

  for (const rule of context.grammar.rules) {
    for (const items of sequencesIn(rule.body)) {
      items.forEach((item, index) => {
        const isNegation = item.kind === "lookahead" && item.negated;
        const keywords = endingsOf(isNegation ? item.body : item, rule.skipsWhitespace);
        if (keywords.length === 0) return;
        const rest = followersOf(items, index);
        const guard = isNegation ? -1 : rest.findIndex(({ kind }) => kind === "lookahead");
        const unguarded = guard < 0 ? rest : rest.slice(0, guard);
        const next = nameStarting({ kind: "sequence", items: unguarded, span: item.span });
        const name = (isNegation && index === 0 && names.get(rule)) || next;
        for (const keyword of keywords) {
          const { text } = keyword.literal;
          if (name && isNegation && couldStart(name, keyword)) warn(keyword, `${text}x is refused as ${name.label}`);
          else if (name && !isNegation && rule.skipsWhitespace) warn(keyword, `${text}x is read as ${text} x`);
        }
      });
    }
    for (const { arms } of findAll("choice", [rule])) {
      const starts = arms.map(nameStarting);
      const last = starts.findLastIndex(Boolean);
      const name = starts[last];
      if (!name) continue;
      for (const keyword of arms.slice(0, last).flatMap((arm) => endingsOf(arm, rule.skipsWhitespace))) {
        if (couldStart(name, keyword)) warn(keyword, `${keyword.literal.text}x is never read as ${name.label}`);
      }
    }
  }
  return [...warnings.values()];
}

/** By the rule or the pattern. */
function namesOf({ grammar, firstChars, isNullable }: LintContext): Map<Rule | Expr, Name> {
  const isRun = (expr: Expr): boolean => {
    if (expr.kind === "pattern") return descendantsOf(expr.expansion).some(isRun);
    if (expr.kind !== "repeat" && (expr.kind !== "count" || expr.max - expr.min < 2)) return false;
    const set = firstChars(expr.body);
    return !hasChar(set, SPACE) && ALPHABETS.some((alphabet) => isSubset(alphabet, set));
  };
  const isName = (body: Expr): boolean =>
    descendantsOf(body).some(isRun) &&
    !isNullable(body) &&
    ALPHABETS.some((alphabet) => overlaps(alphabet, firstChars(body)));
  const names = new Map<Rule | Expr, Name>();
  for (const rule of grammar.rules) {
    if (!rule.skipsWhitespace && isName(rule.body)) names.set(rule, { label: rule.tag, body: rule.body });
    for (const body of findAll("pattern", [rule]).filter(isName))
      names.set(body, names.get(rule) ?? { label: quote(body), body });
  }
  return names;
}

/** Gives one of the names that an expression can start with. */
function nameFinder(names: ReadonlyMap<Rule | Expr, Name>, context: LintContext): (expr: Expr) => Name | undefined {
  const { leadingChildrenOf, leftComponents } = context;
  const found = new Map<string, Name | undefined>();

  function nameStarting(expr: Expr): Name | undefined {
    if (expr.kind === "call") return found.get(expr.rule);
    // What is aligned starts a line, so no word runs into it.
    const isApart = expr.kind === "layout" ? expr.margin === "aligned" : expr.kind === "lookahead" && expr.negated;
    return isApart ? undefined : (names.get(expr) ?? leadingChildrenOf(expr).map(nameStarting).find(Boolean));
  }

  for (const component of leftComponents) {
    const own = component.map((rule) => names.get(rule)).find(Boolean);
    const name = own ?? component.map(({ body }) => nameStarting(body)).find(Boolean);
    for (const rule of component) found.set(rule.name, name);
  }
  return nameStarting;
}

/** Gives the keywords that can end a match of an expression, one for each text. */
function endingFinder(context: LintContext): (expr: Expr, skips: boolean) => readonly Keyword[] {
  const { grammar, wordChars, cannotFail, components } = context;
  const ofRules = new Map<Rule, readonly Keyword[]>();

  function endingsOf(expr: Expr, skips: boolean): readonly Keyword[] {
    if (expr.kind === "lookahead") return [];
    if (expr.kind === "pattern") return endingsOf(expr.expansion, false);
    if (expr.kind === "call") return ofRules.get(getRule(grammar, expr.rule)) ?? [];
    if (expr.kind === "literal") {
      const isGuarded = skips && hasChar(wordChars, [...expr.text].at(-1)?.codePointAt(0) ?? -1);
      return KEYWORD.test(expr.text) && !isGuarded ? [{ literal: expr, skips, isWhole: true }] : [];
    }
    if (expr.kind !== "sequence") return childrenOf(expr).flatMap((child) => endingsOf(child, skips));
    const firstRequired = expr.items.findIndex((item) => !cannotFail(item));
    const lastRequired = expr.items.findLastIndex((item) => !cannotFail(item));
    return expr.items.flatMap((item, index) => {
      const keywords = index < lastRequired ? [] : endingsOf(item, skips);
      if (firstRequired < 0 || index <= firstRequired) return keywords;
      // Without skipping, it is the end of some longer word.
      return skips ? keywords.map((keyword) => ({ ...keyword, isWhole: false })) : [];
    });
  }

  for (const rule of components.flat()) {
    const keywords = endingsOf(rule.body, rule.skipsWhitespace).map(
      (it) => [`${it.isWhole} ${it.literal.text}`, it] as const,
    );
    ofRules.set(rule, [...new Map(keywords.toReversed()).values()].reverse());
  }
  return endingsOf;
}
