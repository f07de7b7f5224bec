import { execFileSync } from "node:child_process";
import { generate, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const SIZE = 300_000;
const SOURCES = ["race.cpp", "by_hand.cpp"];

export const CPP: Study = {
  name: "cpp",
  async run() {
    const cwd = writeScratch([
      ...SOURCES.map((path) => ({ path, text: readProjectFile(`bench/src/cpp/${path}`) })),
      { path: "input.json", text: jsonInput(SIZE) },
      ...(await generate(JSON_GRAMMAR, { backend: "cpp", language: "json", emit: ["main"] })),
    ]);
    const compiler = process.env.CXX ?? "g++";
    const run = (program: string, ...args: string[]): string[] =>
      execFileSync(program, args, { cwd, encoding: "utf8" }).trim().split("\n");
    run(compiler, "-std=c++17", "-O2", ...SOURCES, "json.cpp", "-o", "race");
    const [version = compiler] = run(compiler, "--version");
    printTable(
      version,
      ["race", "ratio", "tbnf", "the other"],
      run("./race").map((row) => JSON.parse(row)),
    );
  },
};
