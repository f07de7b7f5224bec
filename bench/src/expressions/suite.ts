import { tbnfContenders } from "../generated.ts";
import { EXPRESSIONS_GRAMMAR } from "../languages.ts";
import { antlrContender } from "../peers/antlr.ts";
import { lezerContender } from "../peers/lezer.ts";
import { numbersIn } from "../peers/numbers.ts";
import { ohmContender } from "../peers/ohm.ts";
import { peggyContender } from "../peers/peggy.ts";
import { tspegContender } from "../peers/tspeg.ts";
import type { Suite } from "../suite.ts";
import { parseExpressionsByHand } from "./by-hand.ts";
import { expressionsByChevrotain } from "./chevrotain.ts";
import { expressionsInput } from "./input.ts";
import { EXPRESSIONS_FROM_OHM, expressionsFromLezer } from "./peer-trees.ts";

export const EXPRESSIONS: Suite = {
  name: "expressions",
  input: expressionsInput,
  contenders: [
    { name: "hand-written", prepare: () => parseExpressionsByHand },
    ...tbnfContenders(EXPRESSIONS_GRAMMAR),
    { name: "Chevrotain", prepare: expressionsByChevrotain },
    peggyContender("bench/src/expressions/expressions.peggy"),
    lezerContender("bench/src/expressions/expressions.lezer", expressionsFromLezer),
    { ...antlrContender("bench/src/expressions/Expressions.g4", "program", "NUMBER", String), expected: numbersIn },
    tspegContender("bench/src/expressions/expressions.tspeg"),
    ohmContender("bench/src/expressions/expressions.ohm", EXPRESSIONS_FROM_OHM),
  ],
};
