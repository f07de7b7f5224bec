import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { EditorDocument } from "@tbnf/editor";
import type { Parser } from "@tbnf/runtime";
import * as acorn from "acorn";
import { buildSync } from "esbuild";
import type { Open } from "../editor/documents.ts";
import { typing } from "../editor/edits.ts";
import { generate, importScratch, ROOT, writeScratch } from "../generated.ts";
import type { Study } from "../suite.ts";
import { printTable, race } from "../timing.ts";

const GRAMMAR = "javascript/javascript/JavaScriptParser.g4";
const BINDINGS = "examples/grammars-v4/JavaScriptParser.externs.ts";
const SCRIPTS = ["luaparse", "acorn"];
const EDITED_SIZE = 50_000;

const read = (path: string): string => readFileSync(path, "utf8");
const scriptOf = (name: string): string => read(createRequire(import.meta.url).resolve(name));
const parseByAcorn = (text: string): acorn.Program => acorn.parse(text, { ecmaVersion: 2022 });

/** JavaScript from the checkout of antlr/grammars-v4 that `GRAMMARS_V4` names, with the example's bindings. */
export const BOUND_JAVASCRIPT: Study = {
  name: "javascript-g4",
  async run() {
    const { GRAMMARS_V4 } = process.env;
    if (!GRAMMARS_V4) return console.log("\njavascript-g4 is left out: it needs GRAMMARS_V4");
    const grammar = resolve(GRAMMARS_V4, GRAMMAR);
    const files = await generate(
      grammar,
      { readFile: read, externs: "./bindings.js", emit: ["editor"] },
      read(grammar),
    );
    const folder = writeScratch(files);
    buildSync({
      entryPoints: [join(ROOT, BINDINGS)],
      bundle: true,
      format: "esm",
      outfile: join(folder, "bindings.js"),
    });
    const { program } = await importScratch<{ program: Parser<unknown> }>(folder, "parser.js");
    const rows = SCRIPTS.map((name) => {
      const text = scriptOf(name);
      const [theirs = 0, ours = 0] = race([() => parseByAcorn(text), () => program.parse(text)]);
      return [
        `${name}, ${Math.round(text.length / 1000)} kB`,
        `${theirs.toFixed(1)} ms`,
        `${(ours / theirs).toFixed(2)}×`,
      ];
    });
    printTable("JavaScript in .g4", ["script", "acorn", "tbnf"], rows);
    measureKeystroke((await importScratch<{ open: Open<EditorDocument> }>(folder, "parser.editor.js")).open);
  },
};

function measureKeystroke(open: Open<EditorDocument>): void {
  const text = firstStatementsOf(scriptOf("luaparse"));
  const document = open(text);
  if (document.errors.length > 0) throw new Error(`JavaScript: ${document.errors[0]?.message}`);
  const [opening = 0, twoEdits = 0] = race([() => open(text), typing(document, text, /(?<=\btok)en\b/g, "x")]);
  const row = [
    `${opening.toFixed(1)} ms`,
    `${(twoEdits / 2).toFixed(2)} ms`,
    `1/${((2 * opening) / twoEdits).toFixed(0)}`,
  ];
  printTable(`a document of ${Math.round(text.length / 1000)} kB`, ["open", "keystroke", "share"], [row]);
}

/** Of the function that a UMD script passes to its wrapper. */
function firstStatementsOf(script: string): string {
  const [wrapper] = parseByAcorn(script).body;
  const call = wrapper?.type === "ExpressionStatement" ? wrapper.expression : null;
  const factory = call?.type === "CallExpression" ? call.arguments.at(-1) : null;
  if (factory?.type !== "FunctionExpression") throw new Error("the script is not a UMD module");
  const { start, body } = factory.body;
  return script.slice(start + 1, body.findLast(({ end }) => end - start <= EDITED_SIZE)?.end);
}
