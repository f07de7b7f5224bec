import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { OutputFile } from "@tbnf/codegen";
import { generate, ROOT, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR, LUA_GRAMMAR } from "../languages.ts";
import { luaInput } from "../lua/input.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const PEERS = ["lark==1.3.1", "antlr4-python3-runtime==4.13.2"];
const SIZE = 300_000;

/** The title, the folder, the name, the rule, and how the examples end. */
const PUBLISHED = [
  ["SQLite", "sql/sqlite", "SQLite", "parse", ".sql"],
  ["Java 20", "java/java20", "Java20", "start_", ".java"],
] as const;

const read = (path: string): string => readFileSync(path, "utf8");

/** The races against ANTLR need `GRAMMARS_V4`, a checkout of antlr/grammars-v4. */
export const PYTHON: Study = {
  name: "python",
  async run() {
    const environment = join(ROOT, "bench/.generated/python");
    const python = join(environment, "bin/python");
    if (!existsSync(python)) execFileSync("python3", ["-m", "venv", environment]);
    execFileSync(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...PEERS]);
    const { GRAMMARS_V4 } = process.env;
    const published = (GRAMMARS_V4 ? PUBLISHED : []).map(([title, folder, name, rule, ending]) => {
      const own = resolve(GRAMMARS_V4 ?? "", folder);
      const examples = readdirSync(join(own, "examples")).filter(
        (it) => it.endsWith(ending) && !existsSync(join(own, "examples", `${it}.errors`)),
      );
      return { title, name, rule, own, examples: examples.map((it) => join(own, "examples", it)) };
    });
    const files: OutputFile[] = [
      ...["race.py", "by_hand.py", "json.lark", "lua.lark"].map((path) => ({
        path,
        text: readProjectFile(`bench/src/python/${path}`),
      })),
      { path: "input.json", text: jsonInput(SIZE) },
      { path: "input.lua", text: luaInput(SIZE) },
      {
        path: "published.json",
        text: JSON.stringify(published.map((it) => [it.title, it.name, it.rule, it.examples])),
      },
      ...(await generate(JSON_GRAMMAR, { backend: "python", language: "json" })),
      ...(await generate(LUA_GRAMMAR, { backend: "python", language: "lua" })),
    ];
    for (const { name, rule, own } of published) {
      const path = join(own, `${name}Parser.g4`);
      const options = { backend: "python", language: `ours_${name}`.toLowerCase(), start: rule, readFile: read };
      files.push(...(await generate(path, options, read(path))));
    }
    const folder = writeScratch(files);
    const tool = join(ROOT, "bench/node_modules/antlr-ng/dist/cli/runner.js");
    for (const { name, own } of published) {
      const grammars = [`${name}Lexer.g4`, `${name}Parser.g4`];
      execFileSync(process.execPath, [tool, "-Dlanguage=Python3", "-o", folder, "--", ...grammars], { cwd: own });
    }
    const rows = execFileSync(python, ["race.py"], { cwd: folder, encoding: "utf8" }).trim().split("\n");
    const title = execFileSync(python, ["--version"], { encoding: "utf8" }).trim();
    printTable(
      title,
      ["race", "ratio", "tbnf", "the other"],
      rows.map((row) => JSON.parse(row)),
    );
  },
};
