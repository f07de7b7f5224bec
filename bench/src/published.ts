import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { CompileOptions, OutputFile } from "@tbnf/codegen";
import { generate, ROOT } from "./generated.ts";

/** A grammar of antlr/grammars-v4, on which a target races ANTLR's runtime. */
export interface Published {
  readonly title: string;
  readonly name: string;
  readonly rule: string;
  readonly folder: string;
  readonly examples: readonly string[];
}

/** The title, the folder, the name, the rule, and how the examples end. */
const GRAMMARS = [
  ["SQLite", "sql/sqlite", "SQLite", "parse", ".sql"],
  ["Java 20", "java/java20", "Java20", "start_", ".java"],
] as const;

const read = (path: string): string => readFileSync(path, "utf8");

/** None, unless `GRAMMARS_V4` names a checkout. */
export function publishedGrammars(): Published[] {
  const { GRAMMARS_V4 } = process.env;
  return (GRAMMARS_V4 ? GRAMMARS : []).map(([title, path, name, rule, ending]) => {
    const folder = resolve(GRAMMARS_V4 ?? "", path);
    const examples = readdirSync(join(folder, "examples"))
      .map((it) => join(folder, "examples", it))
      .filter((it) => it.endsWith(ending) && !existsSync(`${it}.errors`));
    return { title, name, rule, folder, examples };
  });
}

export function generateOurs({ name, rule, folder }: Published, options: CompileOptions): Promise<OutputFile[]> {
  const path = join(folder, `${name}Parser.g4`);
  return generate(path, { ...options, start: rule, readFile: read }, read(path));
}

export function generateAntlrs({ name, folder }: Published, options: readonly string[]): void {
  const tool = join(ROOT, "bench/node_modules/antlr-ng/dist/cli/runner.js");
  execFileSync(process.execPath, [tool, ...options, "--", `${name}Lexer.g4`, `${name}Parser.g4`], { cwd: folder });
}
