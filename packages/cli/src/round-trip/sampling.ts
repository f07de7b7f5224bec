import { getRule, placeOf } from "@tbnf/core";
import { Fault } from "@tbnf/files/faults";
import { SampleError } from "@tbnf/printer";
import type { OpenFlags, OpenGrammar } from "../open-grammar.ts";

export interface SamplingFlags extends OpenFlags {
  count: number;
  seed?: number;
  size?: number;
  depth?: number;
}

export function explainingNoSentence<Result>({ analysis, rule }: OpenGrammar, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SampleError)) throw error;
    throw new Fault(`${placeOf(getRule(analysis.grammar, rule).nameSpan)}: error: ${error.message}`);
  }
}
