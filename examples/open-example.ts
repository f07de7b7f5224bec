import { readdirSync, readFileSync } from "node:fs";
import { compile } from "@tbnf/library";
import { filesIn, importerOf } from "@tbnf/typescript/testing";

/** An example's TypeScript files with those that its grammar generates, and a `require` for them. */
export function openExample(folder, grammar, options = {}, packages = {}) {
  const read = (path) => readFileSync(new URL(`${folder}/${path}`, import.meta.url), "utf8");
  const written = readdirSync(new URL(folder, import.meta.url)).filter((name) => /(?<!^main|\.test)\.ts$/.test(name));
  const generated = filesIn(compile(read(grammar), { path: grammar, readFile: read, ...options }));
  const own = written.filter((name) => !generated.some(({ path }) => path === name));
  const files = [...generated, ...own.map((path) => ({ path, text: read(path) }))];
  return { files, read, require: importerOf(files, packages) };
}
