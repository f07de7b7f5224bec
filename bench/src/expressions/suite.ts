import { tbnfContender } from "../generated.ts";
import { peggyContender } from "../peers/peggy.ts";
import type { Suite } from "../suite.ts";
import { parseExpressionsByHand } from "./by-hand.ts";
import { expressionsByChevrotain } from "./chevrotain.ts";
import { expressionsInput } from "./input.ts";

export const EXPRESSIONS_GRAMMAR = "bench/src/expressions/expressions.ebnf";

export const EXPRESSIONS: Suite = {
  name: "expressions",
  input: expressionsInput,
  contenders: [
    { name: "hand-written", prepare: () => parseExpressionsByHand },
    tbnfContender(EXPRESSIONS_GRAMMAR),
    { name: "Chevrotain", prepare: expressionsByChevrotain },
    peggyContender("bench/src/expressions/expressions.peggy"),
  ],
};
