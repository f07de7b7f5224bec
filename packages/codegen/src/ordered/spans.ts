import { INT, POSITION, STR } from "../schema/types.ts";
import { assign, bind, build, compare, conditional, declare, type Operand, operation, when } from "../tree/build.ts";
import { type Expression, type Statement, Variable } from "../tree/tree.ts";
import type { Matched } from "../values/slots.ts";
import { CONTENT_FROM, CONTENT_TO, POS } from "./state.ts";

/** Where the content of a trimmed span starts and ends, or -1 while it has none. */
export type Measure = readonly [from: Variable, to: Variable];

/** The span of what a rule has matched so far. */
export interface RuleSpan {
  readonly start: Variable;
  upTo(end: Variable): Matched;
  /** Empty unless it is trimmed. */
  readonly measure: readonly Variable[];
  /** Tells the caller what those hold. */
  readonly handOn: readonly Statement[];
}

export function plainSpan(from: Operand, to: Operand): Matched {
  return { text: operation("slice", STR, from, to), position: build(POSITION, [from, to]) };
}

/** A span without content is empty, at `start`. */
export function trimmedSpan([from, to]: Measure, start: Variable): Matched {
  return { text: operation("slice", STR, from, to), position: operation("spanOf", POSITION, from, to, start) };
}

/** The trimmed spans that are being measured in one function. */
export class Spans {
  readonly open: Measure[] = [];

  /** Starts the span of the function's own rule. */
  ofRule(isTrimmed: boolean, out: Statement[]): RuleSpan {
    const start = bind("start", POS, out);
    if (!isTrimmed) return { start, upTo: (end) => plainSpan(start, end), measure: [], handOn: [] };
    const measure = this.measure(out);
    const handOn = [assign(CONTENT_FROM, measure[0]), assign(CONTENT_TO, measure[1])];
    return { start, upTo: () => trimmedSpan(measure, start), measure, handOn };
  }

  measure(out: Statement[]): Measure {
    const measure: Measure = [new Variable("first", INT, "mutable"), new Variable("last", INT, "mutable")];
    this.open.push(measure);
    out.push(...measure.map((end) => declare(end, -1)));
    return measure;
  }

  addContent(test: Expression, from: Variable, to: Variable): Statement[] {
    return when(
      test,
      this.open.flatMap(([first, last]) => [
        assign(first, conditional(compare(first, "<", 0), from, first)),
        assign(last, to),
      ]),
    );
  }
}

/** Copies the variables at the end of `out`. Returns what puts them back. */
export function checkpoint(variables: readonly Variable[], out: Statement[]): Statement[] {
  return variables.map((variable) => assign(variable, bind(`${variable.name}Before`, variable, out)));
}
