import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import type { Parser } from "@tbnf/runtime";
import { generate, importScratch, ROOT, writeScratch } from "../generated.ts";
import type { Study } from "../suite.ts";
import { median, printTable, race, timeOf } from "../timing.ts";

/** The file, the rule, and the folder and ending of the examples, each from the grammar's own folder. */
const GRAMMARS = {
  SQLite: ["sql/sqlite/SQLiteParser.g4", "parse", "examples", ".sql"],
  "T-SQL": ["sql/tsql/TSqlParser.g4", "tsql_file", "examples", ".sql"],
  "Java 20": ["java/java20/Java20Parser.g4", "start_", "examples", ".java"],
  Kotlin: ["kotlin/kotlin/KotlinParser.g4", "kotlinFile", "examples/kotlinFile", ".kt"],
  CSS: ["css3/css3Parser.g4", "stylesheet", "examples", ".css"],
  Verilog: ["verilog/verilog/VerilogParser.g4", "source_text", "examples", ".v"],
} as const;

const FIRST_PARSES = 5;

const read = (path: string): string => readFileSync(path, "utf8");

/** Races this checkout against `BASELINE` on the examples in the checkout of antlr/grammars-v4 that `GRAMMARS_V4` names. */
export const PUBLISHED_GRAMMARS: Study = {
  name: "grammars-v4",
  async run() {
    const { GRAMMARS_V4, BASELINE } = process.env;
    if (!GRAMMARS_V4 || !BASELINE) return console.log("\ngrammars-v4 is left out: it needs GRAMMARS_V4 and BASELINE");
    const rows: string[][] = [];
    const gains: number[] = [];
    for (const [name, [file, rule, folder, ending]] of Object.entries(GRAMMARS)) {
      const grammar = resolve(GRAMMARS_V4, file);
      const examples = join(grammar, "..", folder);
      const texts = readdirSync(examples, { recursive: true, encoding: "utf8" })
        .filter((path) => path.endsWith(ending))
        .sort()
        .map((path) => read(join(examples, path)));
      const ours = await build(grammar, rule, ROOT, texts);
      const theirs = await build(grammar, rule, resolve(BASELINE), texts);
      const heats: { ours: number; theirs: number }[] = [];
      while (heats.length < FIRST_PARSES)
        heats.push({ ours: timeOf(await ours.load(), 1), theirs: timeOf(await theirs.load(), 1) });
      const [parseOurs, parseTheirs] = [await ours.load(), await theirs.load()];
      if (ours.outcomes() !== theirs.outcomes()) throw new Error(`${name}: the trees or errors differ`);
      const [time = 0, baseline = 0] = race([parseOurs, parseTheirs]);
      gains.push(baseline / time);
      rows.push([
        name,
        `${(texts.join("").length / time / 1000).toFixed(1)} MB/s`,
        `${(baseline / time).toFixed(2)}×`,
        `${median(heats.map((heat) => heat.theirs / heat.ours)).toFixed(2)}×`,
        `${ours.kilobytes} kB against ${theirs.kilobytes} kB`,
      ]);
    }
    const mean = gains.reduce((product, gain) => product * gain) ** (1 / gains.length);
    rows.push(["geometric mean", "", `${mean.toFixed(2)}×`]);
    printTable("published grammars", ["grammar", "tbnf", "baseline, warm", "baseline, first", "gzipped"], rows);
  },
};

interface Build {
  readonly kilobytes: number;
  /** Loads a copy of the module that has never run, and returns the work of parsing every example with it. */
  load(): Promise<() => void>;
  /** The trees and errors of the last copy. */
  outcomes(): string;
}

async function build(grammar: string, rule: string, checkout: string, texts: readonly string[]): Promise<Build> {
  const files = await generate(grammar, { readFile: read }, read(grammar), checkout);
  let last: Parser<unknown> | undefined;
  return {
    kilobytes: Math.round(gzipSync(files.find(({ path }) => path === "parser.js")?.text ?? "").length / 1000),
    async load() {
      const parser = (await importScratch<Record<string, Parser<unknown>>>(writeScratch(files), "parser.js"))[rule];
      if (!parser) throw new Error(`${grammar} has no rule ${rule}`);
      last = parser;
      return () => {
        for (const text of texts) parser.tryParse(text);
      };
    },
    outcomes: () =>
      JSON.stringify(texts.map((text) => last?.tryParse(text)).map((it) => (it?.ok ? it.value : it?.error.message))),
  };
}
