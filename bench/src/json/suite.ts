import { tbnfContender } from "../generated.ts";
import { peggyContender } from "../peers/peggy.ts";
import type { Suite } from "../suite.ts";
import { parseJsonByHand } from "./by-hand.ts";
import { jsonByChevrotain } from "./chevrotain.ts";
import { jsonInput } from "./input.ts";

export const JSON_GRAMMAR = "examples/json/json.ebnf";

export const JSON_SUITE: Suite = {
  name: "json",
  input: jsonInput,
  contenders: [
    { name: "hand-written", prepare: () => parseJsonByHand },
    tbnfContender(JSON_GRAMMAR),
    { name: "Chevrotain", prepare: jsonByChevrotain },
    peggyContender("bench/src/json/json.peggy"),
  ],
};
