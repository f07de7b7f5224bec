import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { createProject, ROOT } from "@tbnf/testing";
import { build } from "esbuild";
import { publint } from "publint";
import { expect, test } from "vitest";
import manifest from "../../../package.json";

test("publint and are-the-types-wrong find nothing in the tarball", async () => {
  // A copy without scripts, because npm would run `prepare` and so rebuild what other tests are using.
  const { folder } = createProject({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  for (const path of manifest.files) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  const name = execFileSync("npm", ["pack", "--silent"], { cwd: folder, encoding: "utf8" }).trim();
  const tarball = new Uint8Array(readFileSync(join(folder, name)));
  expect((await publint({ pack: { tarball: tarball.buffer }, level: "suggestion" })).messages).toEqual([]);
  const { problems } = await checkPackage(createPackageFromTarballData(tarball));
  expect(problems).toEqual([]);
});

test("`require` and `import` give the same classes, with the same types", () => {
  const { run } = createProject({
    "package.json": '{ "type": "commonjs" }',
    "required.ts": `import { load } from "tbnf";
      import { ParseError } from "tbnf/runtime";
      import plugin, { tbnf } from "tbnf/esbuild";
      const result = load("A = 'a';").tryParse("b");
      export const error: ParseError | null = result.ok ? null : result.error;
      console.log(error instanceof ParseError, plugin === tbnf);`,
    "imported.mts": `import { ParseError } from "tbnf";
      import { error } from "./required.js";
      const same: ParseError | null = error;
      console.log(same instanceof ParseError);`,
  });
  const tsc = "tsc --strict --module node16 --target es2022 --types node imported.mts";
  expect(run(`${tsc} && node imported.mjs`)).toEqual({ status: 0, stdout: "true true\ntrue\n", stderr: "" });
});

test("a bundle has each class once, and `require` works where it cannot load an ES module", async () => {
  const { folder, run } = createProject({
    "required.cjs": 'module.exports = require("tbnf/runtime").ParseError;',
    "both.js": `import { ParseError } from "tbnf/runtime";
      import required from "./required.cjs";
      console.log(required === ParseError);`,
  });
  await build({ absWorkingDir: folder, entryPoints: ["both.js"], bundle: true, outfile: "bundle.cjs" });
  expect(run("node bundle.cjs").stdout).toBe("true\n");
  const check = 'require("tbnf").ParseError === require("./required.cjs")';
  expect(run(`node --no-experimental-require-module -p '${check}'`).stdout).toBe("true\n");
});

test("only commands that generate code import ts-morph, and --version imports only commander", () => {
  const { run } = createProject({
    "g.g4": "grammar g; s : 'a' EOF ;",
    "hooks.mjs": `import { writeSync } from "node:fs";
      export function resolve(name, context, next) {
        if (/^(?!node:|file:)[#a-z]/.test(name)) writeSync(2, "imports " + name + "\\n");
        return next(name, context);
      }`,
    "spy.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  });
  const importsOf = (args) => {
    const { status, stderr } = run(`NODE_OPTIONS=--import=./spy.mjs tbnf ${args}`);
    expect(status, stderr).toBe(0);
    return [...new Set(stderr.match(/(?<=^imports ).*/gm))];
  };
  expect(importsOf("--version")).toEqual(["commander"]);
  for (const command of ["check", "fmt", "info", "refactor remove-unused", "sample"]) {
    expect(importsOf(`${command} g.g4`).join(), command).not.toContain("ts-morph");
  }
  expect(importsOf("g.g4").join()).toContain("ts-morph");
});

test("the built code imports only what an install has", async () => {
  const scripts = [".", "chunks", "commonjs", "commonjs/chunks"].flatMap((folder) =>
    readdirSync(join(ROOT, "dist", folder)).flatMap((name) => (/\.c?js$/.test(name) ? join(folder, name) : [])),
  );
  // A parser, because the built code also holds source as text.
  const { metafile } = await build({
    absWorkingDir: join(ROOT, "dist"),
    entryPoints: scripts.map((path) => ({ in: `./${path}`, out: path })),
    outdir: "unwritten",
    write: false,
    bundle: true,
    external: ["*"],
    format: "esm",
    metafile: true,
  });
  const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  const packages = new Set(imported.filter((name) => !isBuiltin(name) && !/^([.#]|tbnf\/)/.test(name)));
  expect(packages).toContain("ts-morph");
  expect([...packages].filter((name) => !(name in manifest.dependencies))).toEqual([]);
  expect(JSON.stringify(manifest)).not.toContain("workspace:");
});
