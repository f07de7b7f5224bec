import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { expect, test } from "vitest";
import manifest from "../../../package.json";
import { createProject, ROOT } from "./project.ts";

test("publint and are-the-types-wrong find nothing in the tarball", async () => {
  // A copy without scripts, because npm would run `prepare` and so rebuild what other tests are using.
  const { folder } = createProject({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  for (const path of manifest.files) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  const name = execFileSync("npm", ["pack", "--silent"], { cwd: folder, encoding: "utf8" }).trim();
  const tarball = new Uint8Array(readFileSync(join(folder, name)));
  expect((await publint({ pack: { tarball: tarball.buffer }, level: "suggestion" })).messages).toEqual([]);
  const { problems } = await checkPackage(createPackageFromTarballData(tarball));
  // The package is ES modules only, which `require` loads on every Node that it supports.
  expect(problems.filter(({ kind }) => kind !== "CJSResolvesToESM")).toEqual([]);
});

test("the built code imports only what an install has", () => {
  const scripts = [".", "chunks"].flatMap((folder) =>
    readdirSync(join(ROOT, "dist", folder)).flatMap((name) => (name.endsWith(".js") ? join(folder, name) : [])),
  );
  const imported = scripts.flatMap((path) =>
    Array.from(
      readFileSync(join(ROOT, "dist", path), "utf8").matchAll(
        /^(?:import .*|\}) from "([^.#].*)";$|await import\("([^.#].*?)"\)/gm,
      ),
      ([, eager, lazy]) => eager ?? lazy,
    ),
  );
  const packages = new Set(imported.filter((name) => !isBuiltin(name) && !name.startsWith("tbnf/")));
  expect(packages).toContain("ts-morph");
  expect([...packages].filter((name) => !(name in manifest.dependencies))).toEqual([]);
  expect(JSON.stringify(manifest)).not.toContain("workspace:");
});
