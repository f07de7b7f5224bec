import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { filesOf, importerOf } from "../packages/codegen/test/support/parsers.ts";
import { typeErrors } from "../packages/codegen/test/support/tsc.ts";

/** For tests: compiles an example that has a `.externs.ts` beside its grammar. */
export function exampleWithExterns(path) {
  const read = (file) => readFileSync(new URL(file, import.meta.url), "utf8");
  const stem = path.replace(/\.\w+$/, "");
  const externs = { path: `${basename(stem)}.externs.ts`, text: read(`${stem}.externs.ts`) };
  const files = [...filesOf(read(path), { path }), externs];
  return { module: importerOf(files)(`./${basename(stem)}.js`), typeErrors: () => typeErrors(files) };
}
