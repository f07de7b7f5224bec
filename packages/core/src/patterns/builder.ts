import { LIMITS } from "../limits.ts";
import { type CharSet, sizeOf, union } from "../model/char-set.ts";
import { choiceOf, counted, sequenceOf } from "../model/combinators.ts";
import type { PatternExpr } from "../model/expr.ts";
import { measure } from "../model/measure.ts";
import { singleCharsOf } from "../model/single-chars.ts";
import type { Span } from "../model/source.ts";
import { armsOf, itemsOf } from "../model/traverse.ts";
import { tooComplex } from "./automaton.ts";

/** Makes the parts of a pattern's parsing expression, as one would write them: flat, and with runs of text as literals. */
export class PatternBuilder {
  readonly #span: Span;

  constructor(span: Span) {
    this.#span = span;
  }

  /** Throws if it is too large. Its parts may be shared, but the parser has code for each use. */
  bounded(expr: PatternExpr): PatternExpr {
    const { size, depth } = measure(expr);
    if (size > LIMITS.patternSize || depth > LIMITS.nesting) throw tooComplex();
    return expr;
  }

  chars(set: CharSet): PatternExpr {
    const [span, code] = [this.#span, set[0]?.[0] ?? 0];
    // Two lone surrogates in one literal would be one character.
    return sizeOf(set) === 1 && (code < 0xd800 || code > 0xdfff)
      ? { kind: "literal", text: String.fromCodePoint(code), ignoreCase: false, span }
      : { kind: "chars", set, label: `[${set.join(" ")}]`, span };
  }

  sequence(parts: readonly PatternExpr[]): PatternExpr {
    const items: PatternExpr[] = [];
    for (const item of parts.flatMap(itemsOf)) {
      const last = items.at(-1);
      if (last?.kind !== "literal" || item.kind !== "literal") items.push(item);
      else items.splice(-1, 1, { ...last, text: last.text + item.text });
    }
    return sequenceOf(items, this.#span);
  }

  choice(parts: readonly PatternExpr[]): PatternExpr {
    const arms = parts.flatMap(armsOf);
    const sets = arms.map((arm) => singleCharsOf(arm));
    if (sets.every((set) => set !== null)) return this.chars(union(sets));
    const [rest, last] = [arms.slice(0, -1), arms.at(-1)];
    if (rest.length > 0 && last && itemsOf(last).length === 0) return this.repeat(this.choice(rest), 0, 1);
    if (rest.length > 0 && last?.kind === "optional") return this.repeat(this.choice([...rest, last.body]), 0, 1);
    return choiceOf(arms, this.#span);
  }

  repeat(body: PatternExpr, min: number, max: number): PatternExpr {
    if (max === 1) return min === 1 ? body : { kind: "optional", body, greedy: true, span: this.#span };
    return max === 0 ? this.sequence([]) : counted(body, min, max, this.#span);
  }

  lookahead(body: PatternExpr, negated: boolean): PatternExpr {
    return { kind: "lookahead", body, negated, span: this.#span };
  }
}
