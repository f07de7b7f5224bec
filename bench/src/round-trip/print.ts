import type { Parser } from "@tbnf/runtime";

import { generate, importScratch, readProjectFile, writeScratch } from "../generated.ts";
import { LANGUAGES } from "../languages.ts";
import { luaInput } from "../lua/input.ts";
import type { Study } from "../suite.ts";
import { printTable, race } from "../timing.ts";
import { queryInput } from "../tokens/inputs.ts";

const SIZE = 1e6;
/** In a single short run, whether a collection falls into it decides the result. */
const RUNS = 4;
const EXTERNS = "export const append = (list, item) => (list.push(item), list);";

function repeated(text: string): string {
  return text.repeat(Math.ceil(SIZE / text.length));
}

const CASES: readonly (readonly [name: string, grammar: string, input: () => string])[] = [
  ...LANGUAGES.map(({ name, grammar, input }) => [name, grammar, () => input(SIZE)] as const),
  ["grammar.ebnf", "grammar.ebnf", () => repeated(readProjectFile("grammar.ebnf"))],
  [
    "indented.ebnf",
    "examples/indented-language/indented.ebnf",
    () => repeated(readProjectFile("examples/indented-language/sample.txt")),
  ],
  ["lua.tbnf, over tokens", "examples/lua/lua.tbnf", () => luaInput(SIZE)],
  ["Query.g4, over tokens", "examples/antlr-query/Query.g4", () => queryInput(SIZE)],
];

/** The time of `print` includes that of parsing its text to check it. */
export const PRINT_STUDY: Study = {
  name: "print",
  async run() {
    const rows: string[][] = [];
    for (const [name, grammar, input] of CASES) {
      const files = await generate(grammar, { emit: ["print"] });
      const folder = writeScratch([...files, { path: "parser.externs.js", text: EXTERNS }]);
      const { Grammar } = await importScratch<{ Grammar: Parser<unknown> }>(folder, "parser.js");
      const { print } = await importScratch<{ print(value: unknown): string }>(folder, "parser.print.js");
      const text = Buffer.from(input()).toString();
      const tree = Grammar.parse(text);
      const runs = grammar.endsWith(".ebnf") ? RUNS : 1;
      const works = [() => Grammar.parse(text), () => print(tree)].map((work) => () => {
        for (let run = 0; run < runs; run++) work();
      });
      const [parsing = 0, printing = 0] = race(works).map((time) => time / runs);
      rows.push([name, `${parsing.toFixed(1)} ms`, `${printing.toFixed(1)} ms`, `${(printing / parsing).toFixed(2)}×`]);
    }
    printTable("print", ["1 MB of", "parse", "print", "ratio"], rows);
  },
};
