import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { delimiter } from "node:path";
import { generate, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import { generateAntlrs, generateOurs, publishedGrammars } from "../published.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const SIZES = [30_000, 1_000_000];

/** It needs a JDK on the path. The races against ANTLR need `GRAMMARS_V4`, and `ANTLR_JAR`, a jar with its runtime. */
export const JAVA: Study = {
  name: "java",
  async run() {
    const { ANTLR_JAR = "" } = process.env;
    const races = ANTLR_JAR ? publishedGrammars() : [];
    const sources = ["Race.java", "ByHand.java", ...(races.length > 0 ? ["AntlrRace.java"] : [])];
    const files = [
      ...sources.map((path) => ({ path, text: readProjectFile(`bench/src/java/${path}`) })),
      ...SIZES.map((size) => ({ path: `${size}.json`, text: jsonInput(size) })),
      ...(await generate(JSON_GRAMMAR, { backend: "java", language: "json" })),
    ];
    for (const race of races)
      files.push(...(await generateOurs(race, { backend: "java", language: `Ours${race.name}` })));
    const cwd = writeScratch(files);
    for (const race of races) generateAntlrs(race, ["-Dlanguage=Java", "-o", cwd]);
    const run = (program: string, ...args: string[]): string =>
      execFileSync(program, ["-cp", ["out", ANTLR_JAR].join(delimiter), ...args], { cwd, encoding: "utf8" }).trim();
    run("javac", "-d", "out", "-encoding", "UTF-8", ...readdirSync(cwd).filter((it) => it.endsWith(".java")));
    // A process for each, so that no race shapes what the JIT makes of another.
    const outputs = [
      ...SIZES.map((size) => run("java", "Race", `JSON of ${size / 1000} kB against by hand`, `${size}.json`)),
      ...races.map((it) => run("java", "AntlrRace", `${it.title} against ANTLR`, it.name, it.rule, ...it.examples)),
    ];
    printTable(
      run("java", "--version").replace(/\n.*/s, ""),
      ["race", "ratio", "tbnf", "the other"],
      outputs.flatMap((it) => it.split("\n")).map((row) => row.split("\t")),
    );
  },
};
