import { didYouMean, type Reporter } from "../../diagnostics.ts";
import { ANY_CHAR, type CharSet, complement, union } from "../../model/char-set.ts";
import { choiceOf, sequenceOf, withSuffix } from "../../model/combinators.ts";
import type { LexerExpr } from "../../model/expr.ts";
import { singleCharFinder } from "../../model/single-chars.ts";
import { type SourceFile, type Span, spanOf, textOf } from "../../model/source.ts";
import { classChar, quotedText } from "./literals.ts";
import type * as Syntax from "./parser.generated.ts";

/** Lowers the regular expressions of lexer rules. */
export class PatternLowering {
  readonly #rules: ReadonlyMap<string, Syntax.TokenRule>;
  readonly #file: SourceFile;
  readonly #report: Reporter;
  readonly #setOf = singleCharFinder((name) => {
    const rule = this.#rules.get(name);
    return rule && this.lower(rule.body);
  });

  constructor(rules: ReadonlyMap<string, Syntax.TokenRule>, file: SourceFile, report: Reporter) {
    this.#rules = rules;
    this.#file = file;
    this.#report = report;
  }

  lower(pattern: Syntax.Pattern): LexerExpr {
    const arms = pattern.arms.map((arm) => {
      const items = arm.parts.map((part) => this.#repeated(part));
      return sequenceOf(items, spanOf(this.#file, arm));
    });
    return choiceOf(arms, spanOf(this.#file, pattern));
  }

  #repeated(node: Syntax.Repeated): LexerExpr {
    const span = spanOf(this.#file, node);
    const operators = node.operators.join("").match(/[*+?]\??/g) ?? [];
    return operators.reduce(
      (body: LexerExpr, [operator = null, lazy]) => withSuffix(body, operator, !lazy, span),
      this.#atom(node.body),
    );
  }

  #atom(node: Syntax.Atom): LexerExpr {
    const span = spanOf(this.#file, node);
    const chars = (set: CharSet): LexerExpr => ({ kind: "chars", set, label: textOf(span), span });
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
}

export function reportUnknownToken(name: string, span: Span, known: Iterable<string>, report: Reporter): void {
  const hint = `define it with a lexer rule: ${name} = … ;`;
  report.error("unknown-token", span, `unknown token ${name}${didYouMean(name, known)}`, hint);
}
