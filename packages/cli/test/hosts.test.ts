import { spawnSync } from "node:child_process";
import { createProject, JEST, JEST_CONFIG } from "@tbnf/testing";
import { expect, test } from "vitest";

// `.ci/run` repeats these on each release of Node that is supported, with Deno at hand.

const hasDeno = spawnSync("deno", ["--version"]).status === 0;
if (!hasDeno) console.warn("Skipping the test in Deno: it is not on PATH.");
if (!process.features.typescript) console.warn("Skipping the test of type stripping: this Node has none.");

const GRAMMAR = `@export Pair = left:Word ',' right:Digits;
  @check(isShort) @string @no_skip_ws Word = {'a'..'z'}+;
  # tbnf-ignore not-invertible
  @extern(digits -> Count) Digits;`;

const EXTERNS = `export type Count = number;
  export const isShort = (word: string): boolean => word.length < 4;
  export const digits = (input: string, at: number) => ({ value: Number(input[at]), end: at + 1 });`;

/** A program that uses every module, each imported as `stem` and `extension` say. */
const useOf = (stem, extension) => `import { Pair } from "${stem}${extension}";
  import { arbitraryText } from "${stem}.arbitraries${extension}";
  import { open } from "${stem}.editor${extension}";
  import { print } from "${stem}.print${extension}";
  import { children } from "${stem}.walk${extension}";
  const pair = Pair.parse("ab , 7");
  const printed = print(pair, { rules: { Digits: (count) => count.toFixed() } });
  export const seen = [printed, children([pair]).length, open("abcd,1").errors.length, typeof arbitraryText].join(" ");`;

const SEEN = "ab, 7 1 1 function";
const BUILD = "--emit print,walk,arbitraries,editor";

test.skipIf(!hasDeno && !process.features.typescript)(
  "with --import-extension ts, Node and Deno run modules as they are",
  () => {
    const { run } = createProject({
      "g.ebnf": GRAMMAR,
      "lib/own.ts": EXTERNS,
      "use.ts": `${useOf("./g", ".ts")} console.log(seen);`,
    });
    expect(run(`tbnf g.ebnf ${BUILD} --import-extension ts --externs lib/own.ts`).stderr).toBe("");
    const hosts = [
      process.features.typescript && "node --no-warnings",
      hasDeno && "DENO_DIR=.deno DENO_NO_UPDATE_CHECK=1 deno run --check --quiet --no-remote",
    ];
    for (const host of hosts.filter(Boolean)) {
      expect(run(`${host} use.ts`), host).toEqual({ status: 0, stdout: `${SEEN}\n`, stderr: "" });
    }
  },
);

test("Jest requires the package, and with --import-extension none ts-jest runs the modules", () => {
  const { run } = createProject({
    "package.json": "{}",
    "jest.config.json": JEST_CONFIG,
    "tsconfig.json": '{ "compilerOptions": { "target": "es2020", "module": "commonjs", "isolatedModules": true } }',
    "c#.ebnf": GRAMMAR,
    "c#.externs.ts": EXTERNS,
    "use.ts": useOf("./c#", ""),
    "all.test.js": `const { load, ParseError } = require("tbnf");
      test("modules", () => expect(require("./use").seen).toBe("${SEEN}"));
      test("classes", () => {
        expect(require("tbnf/runtime").ParseError).toBe(ParseError);
        expect(() => require("./c#").Pair.parse("?")).toThrow(ParseError);
        expect(() => load("A = 'a';").parse("b")).toThrow(ParseError);
      });`,
  });
  expect(run(`tbnf c#.ebnf ${BUILD} --import-extension none --runtime import`).stderr).toBe("");
  const { status, stderr } = run(JEST);
  expect(stderr).toMatch(/Tests: +2 passed/);
  expect(status).toBe(0);
});

test("a name that a URL must escape passes tsc, keeps its types, and runs in Node", () => {
  const { run, write } = createProject({
    "c#.ebnf": GRAMMAR,
    "c#.externs.ts": EXTERNS,
    "use.ts": `// @ts-nocheck\n${useOf("./c%23", ".js")} console.log(seen);`,
  });
  const tsc = "tsc --ignoreConfig --strict false --skipLibCheck --module nodenext --target es2020 --types node *.ts";
  expect(run(`tbnf c#.ebnf ${BUILD} --runtime import >/dev/null && ${tsc} && node use.js`)).toEqual({
    status: 0,
    stdout: `${SEEN}\n`,
    stderr: "",
  });
  write("c#.externs.ts", EXTERNS.replace("word: string", "word: number[]"));
  expect(run(`${tsc} --noEmit`).stdout).toMatch(/^c#\.ts\(.*TS2322/m);
});

test("the skeleton of the externs follows --import-extension, and the javascript back end refuses ts", () => {
  const { run } = createProject({ "c#.ebnf": GRAMMAR });
  expect(run("tbnf externs c#.ebnf --import-extension ts").stdout).toContain('from "./c#.ts";');
  expect(run("tbnf c#.ebnf -be javascript --import-extension ts")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the import extension cannot be ts"),
  });
});
