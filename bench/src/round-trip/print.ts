import type { Parser } from "../../../packages/cli/src/index.ts";

import { generate, importScratch, readProjectFile, writeScratch } from "../generated.ts";
import { LANGUAGES } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable, race } from "../timing.ts";

const SIZE = 1e6;
const EXTERNS = "export const append = (list, item) => (list.push(item), list);";
const LUA = `local function area(shape, scale)
  if shape.kind == "circle" then return 3.14 * (shape.r * scale) ^ 2 end
  for i = 1, #shape.sides do total = total + shape.sides[i] / 2 end
  return { value = total, unit = names:find("m" .. 2), -scale }
end
`;

function repeated(text: string): string {
  return text.repeat(Math.ceil(SIZE / text.length));
}

const CASES: readonly (readonly [name: string, grammar: string, input: () => string])[] = [
  ...LANGUAGES.map(({ name, grammar, input }) => [name, grammar, () => input(SIZE)] as const),
  ["grammar.ebnf", "grammar.ebnf", () => repeated(readProjectFile("grammar.ebnf"))],
  ["lua.tbnf (tokens, actions)", "examples/lua/lua.tbnf", () => repeated(LUA)],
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
      const [parsing = 0, printing = 0] = race([() => Grammar.parse(text), () => print(tree)]);
      rows.push([name, `${parsing.toFixed(1)} ms`, `${printing.toFixed(1)} ms`, `${(printing / parsing).toFixed(2)}×`]);
    }
    printTable("print", ["1 MB of", "parse", "print", "ratio"], rows);
  },
};
