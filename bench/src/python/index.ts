import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { OutputFile } from "@tbnf/codegen";
import { generate, ROOT, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR, LUA_GRAMMAR } from "../languages.ts";
import { luaInput } from "../lua/input.ts";
import { generateAntlrs, generateOurs, publishedGrammars } from "../published.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const PEERS = ["lark==1.3.1", "antlr4-python3-runtime==4.13.2"];
const SIZE = 300_000;

/** The races against ANTLR need `GRAMMARS_V4`, a checkout of antlr/grammars-v4. */
export const PYTHON: Study = {
  name: "python",
  async run() {
    const environment = join(ROOT, "bench/.generated/python");
    const python = join(environment, "bin/python");
    if (!existsSync(python)) execFileSync("python3", ["-m", "venv", environment]);
    execFileSync(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...PEERS]);
    const published = publishedGrammars();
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
    for (const it of published)
      files.push(...(await generateOurs(it, { backend: "python", language: `ours_${it.name}`.toLowerCase() })));
    const folder = writeScratch(files);
    for (const it of published) generateAntlrs(it, ["-Dlanguage=Python3", "-o", folder]);
    const rows = execFileSync(python, ["race.py"], { cwd: folder, encoding: "utf8" }).trim().split("\n");
    const title = execFileSync(python, ["--version"], { encoding: "utf8" }).trim();
    printTable(
      title,
      ["race", "ratio", "tbnf", "the other"],
      rows.map((row) => JSON.parse(row)),
    );
  },
};
