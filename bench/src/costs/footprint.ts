import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { generate, ROOT, writeScratch } from "../generated.ts";
import { JSON_GRAMMAR, LANGUAGES } from "../languages.ts";
import type { Study } from "../suite.ts";
import { median, printTable } from "../timing.ts";

export const SIZE: Study = {
  name: "size",
  async run() {
    const rows: string[][] = [];
    for (const { name, grammar } of LANGUAGES) {
      const entryPoints = [join(writeScratch(await generate(grammar)), "parser.js")];
      const [output] = buildSync({ entryPoints, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
      rows.push([name, `${gzipSync(output?.text ?? "", { level: 9 }).length} bytes`]);
    }
    printTable("size of a parser", ["language", "minified and gzipped"], rows);
  },
};

export const STARTUP: Study = {
  name: "startup",
  run() {
    const commands: [string, string[]][] = [
      ["importing ts-morph", ["--input-type=module", "-e", 'import "ts-morph";']],
      ["building the JSON example", ["dist/bin.js", JSON_GRAMMAR, "-o", writeScratch([])]],
      ["checking it", ["dist/bin.js", "check", JSON_GRAMMAR]],
      ["`tbnf --version`", ["dist/bin.js", "--version"]],
    ];
    const rounds = Array.from({ length: 9 }, () => commands.map(([, args]) => timeProcess(args)));
    const times = commands.map((_, index) => median(rounds.map((round) => round[index] ?? 0)));
    const cellOf = (time = 0): string => `${(time / (times[0] ?? time)).toFixed(2)}× (${time.toFixed(0)} ms)`;
    printTable(
      "whole processes",
      ["work", "time"],
      commands.map(([name], index) => [name, cellOf(times[index])]),
    );
  },
};

function timeProcess(args: readonly string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return performance.now() - start;
}
