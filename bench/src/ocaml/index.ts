import { execFileSync } from "node:child_process";
import { generate, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const SIZES = [30_000, 1_000_000];
const SOURCES = ["by_hand.ml", "race.ml"];

export const OCAML: Study = {
  name: "ocaml",
  async run() {
    const inputs = SIZES.map((size) => ({ path: `${size}.json`, text: jsonInput(size) }));
    const cwd = writeScratch([
      ...inputs,
      ...SOURCES.map((path) => ({ path, text: readProjectFile(`bench/src/ocaml/${path}`) })),
      ...(await generate(JSON_GRAMMAR, { backend: "ocaml", language: "tree" })),
    ]);
    const outputOf = (program: string, ...args: string[]): string =>
      execFileSync(program, args, { cwd, encoding: "utf8" }).trim();
    outputOf("ocamlopt", "tree.mli", "tree.ml", ...SOURCES, "-o", "race");
    const rows = outputOf("./race", ...inputs.map(({ path }) => path)).split("\n");
    printTable(
      `OCaml ${outputOf("ocamlopt", "-version")}`,
      ["JSON", "ratio", "tbnf", "hand-written"],
      rows.map((row) => row.split("\t")),
    );
  },
};
