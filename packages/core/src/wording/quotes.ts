import type { Delimiter } from "@tbnf/runtime";
import type { NamedExpr } from "../facts/call-graph.ts";
import { firstCharsOf } from "../facts/edge-sets.ts";
import type { Facts } from "../facts/facts.ts";
import { memoize } from "../memoize.ts";
import { type CharSet, charsOf, hasChar, isSubset, sizeOf } from "../model/char-set.ts";
import type { Expr, ExprOf } from "../model/expr.ts";
import type { Span } from "../model/source.ts";
import { childrenOf, descendantsOf, referencesOf } from "../model/traverse.ts";
import { type Regex, readRegex } from "../patterns/regex.ts";

/** A quote or a comment, and the part of the grammar that matches what it holds. */
export interface Enclosure extends Omit<Delimiter, "kind" | "inner" | "isAmbiguous"> {
  readonly content: Expr;
  readonly nests: boolean;
}

/** Only text with no syntax of its own can start with any of these. */
const FREE_TEXT = charsOf(" a0,=+");
const MOST_STEPS = 400;

export function isFreeText(first: CharSet): boolean {
  return isSubset(FREE_TEXT, first);
}

/** Finds the ways in which an expression is fixed text, then free text, and then perhaps fixed text again. */
export class EnclosureFinder<Rule extends NamedExpr> {
  readonly firstChars: (expr: Expr) => CharSet;
  readonly #facts: Facts<Rule>;
  readonly #isLexical: (rule: Rule) => boolean;
  #found: Enclosure[] = [];
  /** The rules whose bodies the present way has gone into. */
  readonly #entered: Rule[] = [];
  #stepsLeft = 0;

  /** Only calls of lexical rules are followed. */
  constructor(facts: Facts<Rule>, isLexical: (rule: Rule) => boolean) {
    this.#facts = facts;
    this.#isLexical = isLexical;
    this.firstChars = firstCharsOf(facts);
  }

  find(expr: Expr, owner: Rule): Enclosure[] {
    this.#found = [];
    this.#stepsLeft = MOST_STEPS;
    this.#follow([expr], "", owner, false);
    return this.#found;
  }

  #follow([item, ...rest]: readonly Expr[], open: string, owner: Rule, isWhole: boolean): void {
    if (!item || this.#stepsLeft-- < 0) return;
    const text = fixedTextOf(item);
    const parts = this.#partsOf(item);
    const isLoop = item.kind === "repeat" || item.kind === "optional" || item.kind === "count";
    const isFree = (isLoop || item.kind === "chars") && isFreeText(this.firstChars(item));
    if (text !== null) this.#follow(rest, open + text, owner, isWhole);
    else if (parts) {
      const callee = item.kind === "call" ? this.#facts.ruleNamed(item.rule) : undefined;
      // A comment that starts with a nested one has no mark of its own.
      if (callee && this.#facts.recursive.has(callee) && (callee === owner || this.#entered.includes(callee))) return;
      if (callee) this.#entered.push(callee);
      const isPattern = item.kind === "pattern" && open === "";
      this.#follow([...parts, ...rest], open, (open === "" && callee) || owner, isWhole || isPattern);
      if (callee) this.#entered.pop();
    } else if (item.kind === "choice") for (const arm of item.arms) this.#follow([arm, ...rest], open, owner, isWhole);
    else if (isFree) this.#add(item, rest, open, owner, isWhole);
    else if (isLoop) {
      if (open === "") this.#follow([item.body], open, owner, isWhole);
      this.#follow(rest, open, owner, isWhole);
    } else if (item.kind === "chars" && open === "") this.#follow(rest, open, owner, isWhole);
  }

  #add(content: Expr, rest: readonly Expr[], opening: string, owner: Rule, isWhole: boolean): void {
    // Letters before a quote, as in r"…", pass for a word.
    const open = opening.replace(/^\w+/, "");
    const close = this.#closerOf(rest, "");
    const first = this.firstChars(content);
    const called = this.#facts.reachable(referencesOf(content).flatMap((name) => this.#facts.ruleNamed(name) ?? []));
    const parts = [content, ...Array.from(called, ({ body }) => body)].flatMap((it) => descendantsOf(it));
    const isLine = /^[\r\n]/.test(close) || (close === "" && !this.#takesLineBreak(content, first));
    if (!/^[^\s\\]/.test(open) || (isLine ? content.kind === "chars" : close === "")) return;
    // `/**/` is over before it could be the start of anything.
    if (!isLine && open.includes(close, 1) && !open.startsWith(close)) return;
    const marks = parts.flatMap((it) => (it.kind === "pattern" ? descendantsOf(asWritten(it)) : it)).map(fixedTextOf);
    this.#found.push({
      open,
      closers: isLine ? [] : [close],
      spansLines: !isLine && this.#takesLineBreak(content, first),
      escapes: !isLine && marks.some((mark) => mark?.startsWith("\\")),
      hasClasses: close === "/" && marks.includes("["),
      isWhole,
      content,
      nests: open !== close && called.has(owner),
    });
  }

  /** A first set knows nothing of `!'\n' char`. */
  #takesLineBreak(content: Expr, first: CharSet): boolean {
    const refuses = (part: Expr): boolean => {
      if (part.kind !== "lookahead" || !part.negated) return false;
      const refused = this.firstChars(part.body);
      return hasChar(refused, 10) && !isFreeText(refused);
    };
    return hasChar(first, 10) && !descendantsOf(content).some(refuses);
  }

  #closerOf([item, ...rest]: readonly Expr[], close: string): string {
    if (!item || this.#stepsLeft-- < 0) return close;
    const text = fixedTextOf(item.kind === "repeat" && item.min === 1 ? item.body : item);
    if (text !== null) return this.#closerOf(rest, close + text);
    const parts = this.#partsOf(item);
    if (parts) return this.#closerOf([...parts, ...rest], close);
    return close === "" && this.#facts.isNullable(item) ? this.#closerOf(rest, close) : close;
  }

  /** What the expression matches in turn, if it is no more than that. */
  #partsOf(expr: Expr): readonly Expr[] | null {
    if (expr.kind === "lookahead" || expr.kind === "predicate" || expr.kind === "test") return [];
    if (expr.kind === "pattern") return [asWritten(expr)];
    if (expr.kind !== "call") return TRANSPARENT.includes(expr.kind) ? childrenOf(expr) : null;
    const rule = this.#facts.ruleNamed(expr.rule);
    return rule && this.#isLexical(rule) ? [rule.body] : null;
  }
}

const TRANSPARENT: readonly Expr["kind"][] = ["sequence", "field", "action", "arm", "commit", "remember", "group"];

export function fixedTextOf(expr: Expr): string | null {
  if (expr.kind === "literal") return expr.text;
  return expr.kind === "chars" && sizeOf(expr.set) === 1 ? String.fromCodePoint(expr.set[0]?.[0] ?? 0) : null;
}

/** A pattern in the form that it was written in, which its expansion may have lost. */
export const asWritten: (pattern: ExprOf<"pattern">) => Expr = memoize(({ label, span }) => {
  const end = label.lastIndexOf("/");
  return exprOf(readRegex(label.slice(1, end), { ignoreCase: false, dotAll: label.includes("s", end) }), span);
});

/** Counts are not kept. */
function exprOf(regex: Regex, span: Span): Expr {
  switch (regex.kind) {
    case "set":
      return { kind: "chars", set: regex.set, label: "", span };
    case "sequence":
      return { kind: "sequence", items: regex.items.map((item) => exprOf(item, span)), span };
    case "choice":
      return { kind: "choice", arms: regex.arms.map((arm) => exprOf(arm, span)), span };
    case "repeat":
      return { kind: "repeat", body: exprOf(regex.body, span), min: regex.min > 0 ? 1 : 0, greedy: true, span };
    case "lookahead":
      return { kind: "lookahead", body: exprOf(regex.body, span), negated: regex.negated, span };
  }
}
