import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { generate, ROOT, readProjectFile, writeScratch } from "../generated.ts";
import { LANGUAGES } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const SIZES = [1e6, 1e7];

/** For a process of its own: how far one parse raises the peak of resident memory, in MB, and its milliseconds. */
const PROBE = `
import { readFileSync } from "node:fs";
import { parse } from "./entry.js";
const text = readFileSync(process.argv[2], "utf8");
const before = process.memoryUsage.rss();
const start = process.cpuUsage();
parse(text);
const { user, system } = process.cpuUsage(start);
const peak = Number(/VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]) * 1024;
console.log(((peak - before) / 1e6).toFixed(0) + " MB, " + ((user + system) / 1000).toFixed(0) + " ms");`;

const GENERATED_ENTRY = 'import { Grammar } from "./parser.js"; export const { parse } = Grammar;';

function referenceFor(language: string): string {
  if (language === "lua")
    return 'import lua from "luaparse"; export const parse = (text) => lua.parse(text, { luaVersion: "5.3", comments: false });';
  const entryPoints = [join(ROOT, `bench/src/${language}/by-hand.ts`)];
  return (
    buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles[0]?.text.replace(
      /ByHand\n};/,
      "ByHand as parse };",
    ) ?? ""
  );
}

/** Needs Linux, where the peak is not inherited from the parent process. */
export const MEMORY: Study = {
  name: "memory",
  async run() {
    const rows: string[][] = [];
    for (const { name, grammar, input } of LANGUAGES) {
      const inputs = writeScratch(SIZES.map((size) => ({ path: `${size}`, text: input(size) })));
      const entry = { path: "entry.js", text: GENERATED_ENTRY };
      const marked = readProjectFile(grammar).replace(/^(?=\w+ =)/gm, "@memoize ");
      const variants = {
        "hand-written": [{ ...entry, text: referenceFor(name) }],
        tbnf: [entry, ...(await generate(grammar))],
        "`@memoize` on every rule": [entry, ...(await generate(grammar, {}, marked))],
        "`--memoize all`": [entry, ...(await generate(grammar, { memoize: "all" }))],
      };
      for (const [variant, files] of Object.entries(variants)) {
        const probe = join(writeScratch([...files, { path: "probe.js", text: PROBE }]), "probe.js");
        const measure = (size: number): string =>
          execFileSync(process.execPath, [probe, join(inputs, `${size}`)], { encoding: "utf8" }).trim();
        rows.push([name, variant, ...SIZES.map(measure)]);
      }
    }
    printTable("peak memory and time of a first parse", ["language", "parser", "1 MB", "10 MB"], rows);
  },
};
