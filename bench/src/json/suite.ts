import { tbnfContenders } from "../generated.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import { antlrContender } from "../peers/antlr.ts";
import { lezerContender } from "../peers/lezer.ts";
import { numbersIn } from "../peers/numbers.ts";
import { ohmContender } from "../peers/ohm.ts";
import { peggyContender } from "../peers/peggy.ts";
import { tspegContender } from "../peers/tspeg.ts";
import type { Suite } from "../suite.ts";
import { parseJsonByHand } from "./by-hand.ts";
import { jsonByChevrotain } from "./chevrotain.ts";
import { jsonInput } from "./input.ts";
import { JSON_FROM_OHM, jsonFromLezer } from "./peer-trees.ts";

export const JSON_SUITE: Suite = {
  name: "json",
  input: jsonInput,
  contenders: [
    { name: "hand-written", prepare: () => parseJsonByHand },
    ...tbnfContenders(JSON_GRAMMAR),
    { name: "Chevrotain", prepare: jsonByChevrotain },
    peggyContender("bench/src/json/json.peggy"),
    lezerContender("bench/src/json/json.lezer", jsonFromLezer),
    { ...antlrContender("examples/json-actions/json.tbnf", "start", "NUMBER", String), expected: numbersIn },
    tspegContender("bench/src/json/json.tspeg"),
    ohmContender("bench/src/json/json.ohm", JSON_FROM_OHM),
  ],
};
