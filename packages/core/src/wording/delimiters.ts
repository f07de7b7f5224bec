import type { Delimiter } from "@tbnf/runtime";
import { factsOf, lexerFactsOf } from "../facts/facts.ts";
import { reachableFrom } from "../graph.ts";
import { type CharSet, charsOf, hasChar, overlaps, sizeOf } from "../model/char-set.ts";
import type { Expr } from "../model/expr.ts";
import { flatArmsOf, flatItemsOf } from "../model/flatten.ts";
import { type Grammar, getRule, type Rule, type TokenGrammar } from "../model/grammar.ts";
import { armsOf, childrenOf, findAll, referencesOf } from "../model/traverse.ts";
import { charClassOf } from "../ordered/char-classes.ts";
import { whitespaceRulesOf } from "../ordered/whitespace.ts";
import { asWritten, type Enclosure, EnclosureFinder, fixedTextOf, isFreeText } from "./quotes.ts";

const MIRRORS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const FEW_MARKS = 8;
const OPENER = /^[^)\]}]*[([{][^)\]}]*$/;
const CLOSER = /^[^([{]*[)\]}][^([{]*$/;

/** The brackets, quotes and comments of a grammar over characters. */
export function delimitersOfChars(grammar: Grammar): Delimiter[] {
  const facts = factsOf(grammar);
  const finder = new EnclosureFinder(facts, (rule) => !rule.skipsWhitespace);
  const comments = whitespaceRulesOf(grammar).flatMap((rule) => finder.find(rule.body, rule));
  const quotes: Enclosure[] = [];
  /** What the characters of words and other unquoted text can be. */
  const sets: CharSet[] = [];
  /** The literals of each arm that is syntax, and not within a quote. */
  const arms: string[][] = [];
  // Not from the other entry points, which differ with what is emitted.
  const rules = new Set([getRule(grammar, grammar.start), ...grammar.rules.filter((rule) => rule.skipsWhitespace)]);
  const skipped = new Set(whitespaceRulesOf(grammar));

  function visit(expr: Expr, owner: Rule, isLexical: boolean, literals: string[]): void {
    const isUnit = expr.kind === "sequence" ? isLexical : expr.kind === "pattern";
    const found = isUnit ? finder.find(expr, owner).filter(({ open }) => startsAlike(expr, open)) : [];
    const set =
      (isLexical || expr.kind === "chars") && found.length === 0 ? charClassOf(expr, grammar, "ignore-checks") : null;
    const text = fixedTextOf(expr);
    quotes.push(...found);
    if (found.length > 0) for (const { content } of found) for (const rule of syntaxWithin(content)) rules.add(rule);
    else if (text !== null) literals.push(text);
    else if (set) holdOne(set, literals);
    else if (expr.kind === "call") rules.add(getRule(grammar, expr.rule));
    else if (expr.kind === "pattern") visit(asWritten(expr), owner, true, literals);
    else if (expr.kind !== "lookahead") for (const child of childrenOf(expr)) visit(child, owner, isLexical, literals);
  }

  /** A few characters, as in `'(' | '['`, are marks. */
  function holdOne(set: CharSet, literals: string[]): void {
    if (sizeOf(set) > FEW_MARKS) sets.push(set);
    else
      for (const [first, last] of set)
        for (let code = first; code <= last; code++) literals.push(String.fromCodePoint(code));
  }

  /** Letters may come before a quote, but other syntax that does must be looked at for itself. */
  const startsAlike = (expr: Expr, open: string): boolean => overlaps(finder.firstChars(expr), charsOf(open));
  const syntaxWithin = (content: Expr): Rule[] =>
    [...reachableFrom(calleesOf(content), facts.leftCallees)].filter((rule) => rule.skipsWhitespace);
  const calleesOf = (expr: Expr): Rule[] => referencesOf(expr).map((name) => getRule(grammar, name));

  for (const rule of rules) {
    for (const arm of skipped.has(rule) ? [] : armsOf(rule.body)) {
      const literals: string[] = [];
      visit(arm, rule, !rule.skipsWhitespace, literals);
      arms.push(literals);
    }
  }

  const plain = new Set(arms.flat());
  const written = [...plain].join("");
  const singles = Object.entries(MIRRORS).filter(([open, close]) => written.includes(open) && written.includes(close));
  const pairs = bracketPairsOf(arms);
  const brackets = [
    ...singles.map(([open, close]) =>
      bracket(open, [close, ...(pairs.get(open) ?? []).filter((it) => it.length === 1)]),
    ),
    // `[[` may as well be two brackets.
    ...[...pairs].flatMap(([open, closers]) => (/^[([{]+$|[\w\s]/.test(open) ? [] : [bracket(open, closers)])),
  ];
  const substitutionsIn = (content: Expr): string[] =>
    [content, ...syntaxWithin(content).map(({ body }) => body)]
      .flatMap((it) => flatArmsOf(it.kind === "repeat" ? it.body : it).map(flatItemsOf))
      .flatMap(([first, second]) => (first && second && fixedTextOf(first)) || [])
      .filter((open) => syntaxWithin(content).length > 0 && brackets.some((it) => it.open === open));
  const all = [
    ...quotes.flatMap((it): Delimiter[] => {
      const isAmbiguous = plain.has(it.open);
      if (isAmbiguous && it.closers[0] !== it.open) return [];
      return [{ ...enclosing("quote", it, substitutionsIn(it.content)), isAmbiguous }];
    }),
    ...brackets,
  ];
  // Where text that no quote marks can hold a mark, only the parser could tell the two apart.
  const canHold = (holders: readonly CharSet[], open: string): boolean =>
    holders.some((set) => hasChar(set, open.codePointAt(0) ?? 0));
  const literals = findAll("literal", grammar.rules);
  const isAmbiguous = (open: string): boolean =>
    canHold(sets, open) || literals.some(({ text }) => text.indexOf(open) > 0);
  return ordered([
    ...comments.map((it) => ({ ...enclosing("comment", it, []), isWhole: true, isAmbiguous: isAmbiguous(it.open) })),
    ...all.filter(({ open }) => !canHold(sets.filter(isFreeText), open)),
  ]);
}

/** The same of a grammar over tokens. */
export function delimitersOfTokens({ rules, lexer }: TokenGrammar): Delimiter[] {
  const finder = new EnclosureFinder(lexerFactsOf(lexer), () => true);
  const made = lexer.rules.filter(({ isFragment }) => !isFragment);
  const enclosures = made.flatMap((rule) =>
    finder
      .find(rule.body, rule)
      .map((it) => ({ ...enclosing(rule.isIgnored ? "comment" : "quote", it, []), isWhole: true })),
  );
  const textsOf = (arm: Expr): string[] => {
    const [only, second] = flatItemsOf(arm).filter(({ kind }) => kind !== "predicate");
    return only && !second ? [fixedTextOf(only) ?? ""].filter(Boolean) : [];
  };
  const texts = new Map(made.map(({ name, body }) => [name, flatArmsOf(body).flatMap(textsOf)]));
  const arms = rules
    .flatMap(({ body }) => armsOf(body))
    .map((body) => findAll("token", [{ body }]).flatMap(({ kinds, negated }) => (negated ? [] : kinds)))
    .map((kinds) => kinds.flatMap((kind) => texts.get(kind) ?? []));
  const brackets = Array.from(bracketPairsOf(arms), ([open, closers]) => bracket(open, closers));
  // The text of such a string may be a token that is only a parenthesis.
  const inner = brackets.map(({ open }) => open).filter((open) => open !== "(" && open !== "[");
  const strings = arms.flatMap((literals) =>
    literals.flatMap((open, at): Delimiter[] => {
      const close = literals.slice(at + 1).find((it) => /^["'`]+$/.test(it) && open.endsWith(it));
      return close ? [{ ...bracket(open, [close]), kind: "quote", inner }] : [];
    }),
  );
  return ordered([...brackets, ...strings, ...enclosures]);
}

function bracket(open: string, closers: readonly string[]): Delimiter {
  const flags = { spansLines: true, escapes: false, hasClasses: false, isWhole: false, isAmbiguous: false };
  return { kind: "bracket", open, closers: [...new Set(closers)], inner: [], ...flags };
}

function enclosing(kind: Delimiter["kind"], enclosure: Enclosure, inner: readonly string[]): Delimiter {
  const { content: _content, nests, ...marks } = enclosure;
  return { kind, ...marks, inner: nests ? [marks.open] : inner, isAmbiguous: false };
}

/** What closes each opening bracket: its mirror image, and whatever follows it in an arm, as in `[0, 1)`. */
function bracketPairsOf(arms: readonly (readonly string[])[]): Map<string, string[]> {
  const all = new Set(arms.flat());
  const pairs = new Map<string, string[]>();
  const pair = (open: string, close: string): unknown => pairs.set(open, [...new Set(pairs.get(open)).add(close)]);
  for (const literals of arms) {
    const open: string[] = [];
    let last: string | undefined;
    for (const literal of literals) {
      if (OPENER.test(literal)) open.push(literal);
      else if (CLOSER.test(literal)) last = open.pop() ?? last;
      if (last !== undefined && CLOSER.test(literal)) pair(last, literal);
    }
  }
  for (const literal of all) {
    const mirror = OPENER.test(literal) ? MIRRORS[literal.replace(/[^([{]/g, "")] : undefined;
    if (mirror && all.has(mirror)) pair(literal, mirror);
  }
  return pairs;
}

/** Longest first, and one for each mark, which allows all that any of its kind does. */
function ordered(delimiters: readonly Delimiter[]): Delimiter[] {
  const merged = new Map<string, Delimiter>();
  for (const next of delimiters) {
    const first = merged.get(next.open) ?? next;
    const isAlike = first.kind === next.kind && `${first.closers}` === `${next.closers}`;
    const [spansLines, escapes] = [first.spansLines || next.spansLines, first.escapes || next.escapes];
    const inner = [...new Set([...first.inner, ...next.inner])];
    merged.set(next.open, isAlike ? { ...first, spansLines, escapes, inner } : first);
  }
  return [...merged.values()].sort((a, b) => b.open.length - a.open.length);
}
