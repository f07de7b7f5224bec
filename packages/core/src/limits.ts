import type { Rule } from "./model/grammar.ts";
import type { Span } from "./model/source.ts";

/** Past these a grammar is refused, with the name of the limit, rather than left to exhaust the stack or memory. */
export const LIMITS = {
  /** Expressions within expressions in one rule, with includes pasted in. */
  nesting: 200,
  /** Expressions in the whole grammar, with includes pasted in and parametric rules instantiated. */
  expandedSize: 500_000,
  /** Distinct uses of parametric rules. */
  instances: 5_000,
  /** The rounds of a count, in a rule or a pattern. */
  count: 1_000_000,
  /** States of the automaton for the part of a pattern that backtracks, and expressions in what that becomes. */
  patternStates: 1_000,
  patternSize: 5_000,
  /** Characters in those parts of a parser over characters that can grow with the square of the grammar. */
  parserSize: 20_000_000,
  /** States of a token parser. Each rule of a left-recursive cycle, and each precedence level, has its own ways to grow. */
  networkSize: 1_000_000,
  /** Expressions in one rewriting for an export. A run of optional parts is written again for each that can be first. */
  rewrittenSize: 2_000_000,
} as const;

/** Ends the work at once. `refusingOverflow` makes it a diagnostic. */
export class LimitReached extends Error {
  readonly span: Span;
  readonly hint: string;

  constructor(span: Span, message: string, hint: string) {
    super(message);
    this.span = span;
    this.hint = hint;
  }
}

/** Counts towards `LIMITS.parserSize`. */
export class SizeBudget {
  #spent = 0;

  spend(characters: number, rule: Rule): void {
    this.#spent += characters;
    if (this.#spent <= LIMITS.parserSize) return;
    const message = `with ${rule.tag}, the parser would be more than ${LIMITS.parserSize} characters long`;
    const hint =
      "split a rule that has very many arms and fields, give @name to one that can start in very many ways, or mark fewer rules of a cycle @leftrec";
    throw new LimitReached(rule.nameSpan, message, hint);
  }
}

/** How many a grammar file is told of at once. */
export const MOST_SYNTAX_ERRORS = 20;
