import type { Parser } from "@tbnf/runtime";
import { buildSync } from "esbuild";
import { parse } from "smol-toml";
import { generate, importScratch, ROOT, writeScratch } from "../generated.ts";
import { fill, seededRandom } from "../random.ts";
import type { Parse, Suite } from "../suite.ts";

const WORDS = ["name", "version", "source", "features", "edition", "default", "path", "target", "level", "port"];

/** Tables and arrays of tables with every kind of value, in about the proportions of a lock file and a manifest. */
function tomlInput(size: number): string {
  const { below, pick, several } = seededRandom();
  const phrase = (): string => several(1, 5, () => pick(WORDS)).join(pick([" ", "-", "/"]));
  const text = (): string => pick([`"${phrase()}"`, `"${phrase()}"`, `'${phrase()}'`, `"${phrase()}\\n\\u00e9"`]);
  const scalars = [
    ...[text, text, text, text],
    () => `${below(100_000)}`,
    () => `${below(1000)}.${below(100)}`,
    () => pick(["true", "false"]),
    () => `20${10 + below(15)}-0${1 + below(9)}-${10 + below(18)}T07:32:00Z`,
  ];
  const scalar = (): string => scalars[below(scalars.length)]?.() ?? "";
  const pairs = (most: number, value: () => string): string[] =>
    WORDS.slice(0, 1 + below(most)).map((key) => `${below(8) === 0 ? "more." : ""}${key} = ${value()}`);
  const values = [
    ...[scalar, scalar, scalar, scalar, scalar],
    () => `[${several(0, 4, scalar).join(", ")}]`,
    () => `[\n${several(2, 6, () => `  ${text()},\n`).join("")}]`,
    () => `{ ${pairs(3, scalar).join(", ")} }`,
    () => `"""\n${phrase()}\n${phrase()}"""`,
  ];
  let count = 0;
  return fill(size, () => {
    const header = below(2) === 0 ? "[[package]]" : `[settings.${pick(WORDS)}-${count++}]`;
    const comment = below(4) === 0 ? `# ${phrase()}\n` : "";
    return `${comment}${header}\n${pairs(10, () => values[below(values.length)]?.() ?? "").join("\n")}\n\n`;
  }).join("");
}

/** The grammar imports TypeScript from the example's folder, so the parser is bundled with that. */
async function tomlByTbnf(): Promise<Parse> {
  const [parser] = await generate("examples/toml/toml.ebnf");
  const stdin = { contents: parser?.text ?? "", resolveDir: `${ROOT}/examples/toml` };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: "esm", write: false });
  const folder = writeScratch(outputFiles.map(({ text }) => ({ path: "parser.js", text })));
  return (await importScratch<{ Grammar: Parser<unknown> }>(folder, "parser.js")).Grammar.parse;
}

/** Each has a class of its own for dates, and they differ in whether they write a fraction of zero. */
const normalize = (table: unknown): string => JSON.stringify(table).replaceAll(".000Z", "Z");

export const TOML: Suite = {
  name: "toml",
  input: tomlInput,
  contenders: [
    { name: "smol-toml", prepare: () => (text) => parse(text), normalize },
    { name: "tbnf", prepare: tomlByTbnf, normalize },
  ],
};
