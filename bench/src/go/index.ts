import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { OutputFile } from "@tbnf/codegen";
import { generate, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import { generateAntlrs, generateOurs, type Published, publishedGrammars } from "../published.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const ANTLR = "github.com/antlr4-go/antlr/v4";
const SIZE = 1_000_000;

const within = (folder: string, files: readonly OutputFile[]): OutputFile[] =>
  files.map(({ path, text }) => ({ path: `${folder}/${path}`, text }));

/** Adds the grammar to the races. */
function entryOf({ title, name, rule, examples }: Published): OutputFile {
  const text = readProjectFile("bench/src/go/antlr.go.txt")
    .replaceAll("GRAMMAR", name)
    .replace("RULE", rule.charAt(0).toUpperCase() + rule.slice(1))
    .replace("TITLE", () => JSON.stringify(title))
    .replace("PATHS", () => examples.map((it) => JSON.stringify(it)).join(", "));
  return { path: `race${name}.go`, text };
}

/** The races against ANTLR need `GRAMMARS_V4`, a checkout of antlr/grammars-v4. */
export const GO: Study = {
  name: "go",
  async run() {
    const published = publishedGrammars();
    const files: OutputFile[] = [
      { path: "go.mod", text: `module race\n\ngo 1.22\n\nrequire ${ANTLR} v4.13.1\n` },
      ...["race.go", "byhand.go"].map((path) => ({ path, text: readProjectFile(`bench/src/go/${path}`) })),
      { path: "input.json", text: jsonInput(SIZE) },
      ...within("tree", await generate(JSON_GRAMMAR, { backend: "go", language: "tree" })),
      ...published.map(entryOf),
    ];
    for (const it of published)
      files.push(...within(`ours${it.name}`, await generateOurs(it, { backend: "go", language: "ours" })));
    const cwd = writeScratch(files);
    for (const it of published)
      generateAntlrs(it, ["-Dlanguage=Go", "--package", "peer", "-o", join(cwd, `peer${it.name}`)]);
    const go = (...args: string[]): string => execFileSync("go", args, { cwd, encoding: "utf8" }).trim();
    const rows = go("run", "-mod=mod", "-trimpath", ".").split("\n");
    printTable(
      go("env", "GOVERSION"),
      ["race", "ratio", "tbnf", "the other"],
      rows.map((row) => JSON.parse(row)),
    );
  },
};
