import { execFileSync } from "node:child_process";
import { generate, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const SIZE = 1_000_000;

/** `CC` names the compiler. */
export const C: Study = {
  name: "c",
  async run() {
    const own = ["race.c", "by_hand.c", "by_hand.h"].map((path) => ({
      path,
      text: readProjectFile(`bench/src/c/${path}`),
    }));
    const cwd = writeScratch([...own, ...(await generate(JSON_GRAMMAR, { backend: "c", language: "tree" }))]);
    const compiler = process.env.CC ?? "cc";
    execFileSync(compiler, ["-std=c11", "-O2", "race.c", "by_hand.c", "tree.c", "-o", "race"], { cwd });
    // Page faults would be most of both times, so glibc is told to keep its memory.
    const env = { ...process.env, MALLOC_TRIM_THRESHOLD_: "1000000000", MALLOC_MMAP_THRESHOLD_: "30000000" };
    const rows = execFileSync("./race", { cwd, env, input: jsonInput(SIZE), encoding: "utf8" })
      .trim()
      .split("\n");
    const [version = compiler] = execFileSync(compiler, ["--version"], { encoding: "utf8" }).split("\n");
    printTable(
      version,
      ["race", "ratio", "tbnf", "the other"],
      rows.map((row) => JSON.parse(row)),
    );
  },
};
