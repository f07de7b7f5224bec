import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Parser } from "@tbnf/runtime";
import * as acorn from "acorn";
import { generate, importScratch, ROOT, writeScratch } from "../generated.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";
import { outlineOf } from "./outline.ts";
import { JAVASCRIPT_GRAMMAR } from "./suite.ts";

const GOALS = { Script: "script", Module: "module" } as const;

/** Null if acorn refuses it. */
function byAcorn(text: string, sourceType: "script" | "module"): acorn.Program | null {
  try {
    return acorn.parse(text, { ecmaVersion: 2022, sourceType, allowHashBang: true });
  } catch {
    return null;
  }
}

/** Holds the example to acorn on each script of the installed packages, or of the folder that `CORPUS` names. */
export const JAVASCRIPT_CORPUS: Study = {
  name: "javascript-corpus",
  async run() {
    const folder = writeScratch(await generate(JAVASCRIPT_GRAMMAR, { positions: true }));
    const parsers = await importScratch<Record<keyof typeof GOALS, Parser<unknown>>>(folder, "parser.js");
    const entries = readdirSync(process.env.CORPUS ?? join(ROOT, "node_modules"), {
      recursive: true,
      withFileTypes: true,
    });
    const paths = entries
      .filter((it) => it.isFile() && /\.[cm]?js$/.test(it.name))
      .map((it) => join(it.parentPath, it.name));
    const counts = { files: paths.length, "that acorn accepts": 0, refused: 0, "with another outline": 0 };
    for (const path of paths) {
      const text = readFileSync(path, "utf8");
      const goal = path.endsWith(".mjs") || /^(import|export)\b/m.test(text) ? "Module" : "Script";
      const other = goal === "Module" ? "Script" : "Module";
      const first = byAcorn(text, GOALS[goal]);
      const expected = first ?? byAcorn(text, GOALS[other]);
      if (!expected) continue;
      counts["that acorn accepts"]++;
      const result = parsers[first ? goal : other].tryParse(text, { source: path });
      if (!result.ok) {
        counts.refused++;
        console.error(result.error.message);
      } else if (`${outlineOf(result.value, true)}` !== `${outlineOf(expected, true)}`) {
        counts["with another outline"]++;
        console.error(`${path}: another outline`);
      }
    }
    printTable(this.name, Object.keys(counts), [Object.values(counts).map(String)]);
    if (counts.refused + counts["with another outline"] > 0) process.exitCode = 1;
  },
};
