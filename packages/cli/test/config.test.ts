import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readConfig } from "@tbnf/files";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "tbnf-config-"));
const path = join(folder, "tbnf.config.js");
writeFileSync(join(folder, "suffix.cjs"), 'module.exports = "_t";');
afterAll(() => rmSync(folder, { recursive: true }));

function load(source, type = "module") {
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  writeFileSync(path, source);
  return readConfig(folder, {});
}

const FORMS = [
  '"use strict"; module.exports = { suffix: require("./suffix.cjs"), rename_type(x) { return x + this.suffix; } };',
  'exports.rename_type = (x) => x + "_t"; // no line break',
  'function rename_type(x) { return x + "_t"; }',
  '\uFEFFconst rename_type = (x) => x + "_t"; module.exports = {};',
  'start_rule_qualified_type = "A.b"\nrename_type = (x) => x + "_t"',
  'export const rename_type = (x) => x + "_t";',
  'import suffix from "./suffix.cjs";\nexport default { rename_type: (x) => x + suffix };',
  'import suffix from "./suffix.cjs";\nfunction rename_type(x) { return x + suffix; }',
  'const suffix = await Promise.resolve("_t"); export function rename_type(x) { return x + suffix; }',
];

test.each(FORMS)("reads %s", async (source) => {
  for (const type of ["module", "commonjs"]) {
    const config = await load(source, type);
    expect(Object.keys(config)).toEqual(["rename_type"]);
    expect(config.rename_type("a")).toBe("a_t");
  }
});

test("an export wins over a top-level function, which fills in for a missing one", async () => {
  const config = await load(
    'function rename_var() { return "top"; }\nfunction rename_ctor() { return "top"; }\nexports.rename_var = () => "export";',
  );
  expect([config.rename_var("a"), config.rename_ctor("a")]).toEqual(["export", "top"]);
});

test("nothing of one load is left for the next", async () => {
  await load("rename_field = (x) => x");
  expect(await load("")).toEqual({});
  await load('export const rename_var = () => "old";');
  expect((await load('export const rename_var = () => "new";')).rename_var("a")).toBe("new");
});

test.each([
  ["\nfunction rename_type(x) {", ":2: error: Unexpected end of input"],
  ["\n\nmissing();", ":3:1: error: missing is not defined"],
  ["export const a = 1;\nexport const = 2;", /:2:\d+: error: Unexpected token$/],
  ["export const a = 1;\nthrow new Error('no');", /:2:\d+: error: no$/],
  ["exports.rename_var = 'x';", ": error: rename_var must be a function, but has type string"],
])("says what is wrong with %j", async (source, expected) => {
  await expect(load(source)).rejects.toThrow(typeof expected === "string" ? path + expected : expected);
});

test("says that a file is missing", async () => {
  await expect(readConfig(folder, { config: join(folder, "none.js") })).rejects.toThrow(
    "none.js: error: cannot read it: no such file or folder",
  );
});
