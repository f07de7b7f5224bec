import type { Parser } from "@tbnf/runtime";
import {
  generate,
  generatedParser,
  importScratch,
  readProjectFile,
  tbnfContenders,
  writeScratch,
} from "../generated.ts";
import { parseJsonByHand } from "../json/by-hand.ts";
import { jsonByChevrotain } from "../json/chevrotain.ts";
import { jsonInput } from "../json/input.ts";
import { luaInput } from "../lua/input.ts";
import { antlrContender } from "../peers/antlr.ts";
import { collecting, type Fields, numbersIn } from "../peers/numbers.ts";
import type { Contender, Parse, Suite } from "../suite.ts";
import { queryInput } from "./inputs.ts";

// The trees of these parsers have different forms, so they are compared by the numbers that they hold.

async function parserWithExterns(stem: string): Promise<Parse> {
  const externs = { path: "parser.externs.ts", text: readProjectFile(`${stem}.externs.ts`) };
  const folder = writeScratch([...(await generate(`${stem}.tbnf`, { externs: "./parser.externs.ts" })), externs]);
  return (await importScratch<{ Grammar: Parser<unknown> }>(folder, "parser.js")).Grammar.parse;
}

function withExterns(stem: string, pick: (node: Fields) => unknown): Contender {
  return { name: "tbnf", prepare: () => parserWithExterns(stem), normalize: collecting(pick) };
}

const QUERY_GRAMMAR = "examples/antlr-query/Query.g4";

export const TOKEN_SUITES: readonly Suite[] = [
  {
    name: "json-tokens-by-hand",
    input: jsonInput,
    contenders: [
      { name: "hand-written", prepare: () => parseJsonByHand },
      { name: "Typed BNF", prepare: () => parserWithExterns("bench/src/json/json") },
      {
        name: "ANTLR 4",
        prepare: async () => (await generatedParser("bench/src/json/Json.g4")).parse,
        normalize: collecting((node) => (node.kind === "NUMBER" ? node.text : undefined)),
        expected: numbersIn,
      },
    ],
  },
  {
    name: "json-tokens",
    input: jsonInput,
    contenders: [
      withExterns("examples/json-actions/json", (node) => (node.$type === "JsonNumber" ? node.value : undefined)),
      {
        name: "Chevrotain",
        prepare: jsonByChevrotain,
        normalize: collecting((node) => (node.$type === "Number" ? Number(node.value) : undefined)),
      },
      antlrContender("examples/json-actions/json.tbnf", "start", "NUMBER", Number),
    ],
  },
  {
    name: "lua",
    input: luaInput,
    contenders: [
      withExterns("examples/lua/lua", (node) => (node.$type === "Numeral" ? node.text : undefined)),
      antlrContender("examples/lua/lua.tbnf", "start", "NUMERAL", String),
    ],
  },
  {
    name: "query",
    input: queryInput,
    contenders: [
      ...tbnfContenders(QUERY_GRAMMAR).map((contender) => ({
        ...contender,
        normalize: collecting((node) => (node.kind === "NUMBER" ? node.text : undefined)),
      })),
      antlrContender(QUERY_GRAMMAR, "script", "NUMBER", String),
    ],
  },
];
