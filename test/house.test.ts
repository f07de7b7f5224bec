// The rules of the house that Biome cannot check. CONTRIBUTING.md lists them all.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { PACKAGES, ROOT } from "../scripts/workspace.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

const packageOf = (path) => PACKAGES.find(({ folder }) => path.startsWith(`${folder}/`));

test("no package reaches into another by a relative path", () => {
  const files = PACKAGES.flatMap(({ folder }) => filesIn(folder));
  const imports = files
    .filter((path) => path.endsWith(".ts"))
    .flatMap((from) =>
      ts
        .preProcessFile(read(from))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => ({ from, to: posix.join(from, "..", fileName) })),
    );
  expect(imports.length).toBeGreaterThan(files.length);
  // The root's files, such as the product's manifest, belong to no package.
  expect(imports.filter(({ from, to }) => packageOf(to) && packageOf(to) !== packageOf(from))).toEqual([]);
});

test.each(PACKAGES)("$folder names each export, and has the tasks that check it", ({ folder, manifest }) => {
  const { exports = {}, scripts = {} } = manifest;
  const isNoFile = ([subpath, file]) => subpath.includes("*") || !existsSync(join(ROOT, folder, file));
  expect(Object.entries(exports).filter(isNoFile)).toEqual([]);
  const hasTests = filesIn(folder).some((path) => path.endsWith(".test.ts"));
  expect("test" in scripts, "a test script, exactly if there are tests").toBe(hasTests);
  if (existsSync(join(ROOT, folder, "src"))) expect(scripts).toHaveProperty("typecheck");
});

test("the root's manifest has all that the build needs, since an install from git reads no other", () => {
  const root = JSON.parse(read("package.json"));
  // The extension is packed by a script of its own.
  const built = PACKAGES.filter(({ folder }) => folder.startsWith("packages/") && folder !== "packages/vscode");
  const needed = built.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  const external = Object.fromEntries(needed.filter(([, range]) => range !== "workspace:*"));
  expect({ ...root.dependencies, ...root.devDependencies }).toMatchObject(external);
});

test("the runtime that released modules import is unchanged", () => {
  const hash = createHash("sha256");
  for (const path of filesIn("packages/runtime-v1/src").sort())
    hash.update(`${path}\0${read(path).replaceAll("\r\n", "\n")}\0`);
  expect(hash.digest("hex")).toBe("ecf9f7259c065f0a299056c69de213df49ef2a6a4d7449764d4909bae0355b18");
});
