import { didYouMean, type Reporter } from "../../diagnostics.ts";
import { ANY_CHAR, type CharSet, charsOf, codePointsOf, complement, union } from "../../model/char-set.ts";
import type { Expr } from "../../model/grammar.ts";
import { type SourceFile, type Span, spanOf, textOf } from "../../model/source.ts";
import { choiceOf, sequenceOf } from "../combinators.ts";
import { classChar, quotedText } from "./literals.ts";
import type * as Syntax from "./parser.generated.ts";

/** Lowers the regular expressions of lexer rules. */
export class PatternLowering {
  readonly #rules: ReadonlyMap<string, Syntax.TokenRule>;
  readonly #file: SourceFile;
  readonly #report: Reporter;
  readonly #sets = new Map<string, CharSet | null>();

  constructor(rules: ReadonlyMap<string, Syntax.TokenRule>, file: SourceFile, report: Reporter) {
    this.#rules = rules;
    this.#file = file;
    this.#report = report;
  }

  lower(pattern: Syntax.Pattern): Expr {
    const arms = pattern.arms.map((arm) => {
      const items = arm.parts.map((part) => this.#repeated(part));
      return sequenceOf(items, spanOf(this.#file, arm));
    });
    return choiceOf(arms, spanOf(this.#file, pattern));
  }

  #repeated(node: Syntax.Repeated): Expr {
    const span = spanOf(this.#file, node);
    const operators = node.operators.join("").match(/[*+?]\??/g) ?? [];
    return operators.reduce((body: Expr, [operator, lazy]): Expr => {
      const greedy = lazy === undefined;
      if (operator === "?") return { kind: "optional", body, greedy, span };
      return { kind: "repeat", body, min: operator === "+" ? 1 : 0, greedy, span };
    }, this.#atom(node.body));
  }

  #atom(node: Syntax.Atom): Expr {
    const span = spanOf(this.#file, node);
    const chars = (set: CharSet): Expr => ({ kind: "chars", set, label: textOf(span), span });
    switch (node.$type) {
      case "Quoted":
        return { kind: "literal", text: quotedText(node, this.#file, this.#report), ignoreCase: false, span };
      case "PatternGroup":
        return this.lower(node.body);
      case "AnyChar":
        return chars(ANY_CHAR);
      case "AnyDigit":
        return chars([[0x30, 0x39]]);
      case "Class":
        return chars(this.#class(node, span));
      case "Negation": {
        const set = this.#setOf(this.#atom(node.body));
        const hint = 'to match up to a longer text, use a non-greedy loop, as in "/*" .*? "*/"';
        if (!set) this.#report.error("bad-negation", span, "! applies only to a choice of single characters", hint);
        return chars(set ? complement(set) : ANY_CHAR);
      }
      case "Name":
        if (this.#rules.has(node.value)) return { kind: "call", rule: node.value, args: [], span };
        reportUnknownToken(node.value, span, this.#rules.keys(), this.#report);
        return chars(ANY_CHAR);
    }
  }

  #class({ items }: Syntax.Class, span: Span): CharSet {
    const [head] = items;
    if (head?.$type === "ClassRange" && head.first === "^") {
      const hint = "write ![…] for any other character, or \\^ for the character ^";
      this.#report.error("bad-range", span, "a class cannot be negated with ^", hint);
    }
    const ranges = items.map((item): CharSet => {
      const { start, end } = item.position;
      const first = classChar(item.first, start, this.#file, this.#report);
      const last = item.last === null ? first : classChar(item.last, end - item.last.length, this.#file, this.#report);
      if (first <= last) return [[first, last]];
      const range = spanOf(this.#file, item);
      this.#report.error("bad-range", range, `the range ${textOf(range)} is empty`, "put the lower character first");
      return ANY_CHAR;
    });
    return union(ranges);
  }

  /** The characters that the expression matches, or null unless it always matches exactly one. */
  #setOf(expr: Expr): CharSet | null {
    if (expr.kind === "chars") return expr.set;
    if (expr.kind === "literal") return codePointsOf(expr.text).length === 1 ? charsOf(expr.text) : null;
    if (expr.kind === "choice") {
      const sets = expr.arms.map((arm) => this.#setOf(arm));
      return sets.every((set) => set !== null) ? union(sets) : null;
    }
    const rule = expr.kind === "call" ? this.#rules.get(expr.rule) : undefined;
    if (!rule) return null;
    const name = rule.name.value;
    if (!this.#sets.has(name)) {
      // Null meanwhile, so that a rule that leads back to itself is no set.
      this.#sets.set(name, null);
      this.#sets.set(name, this.#setOf(this.lower(rule.body)));
    }
    return this.#sets.get(name) ?? null;
  }
}

export function reportUnknownToken(name: string, span: Span, known: Iterable<string>, report: Reporter): void {
  const hint = `define it with a lexer rule: ${name} = … ;`;
  report.error("unknown-token", span, `unknown token ${name}${didYouMean(name, known)}`, hint);
}
