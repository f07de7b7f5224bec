import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyze, Reporter } from "@tbnf/core";
import { filesOfJob } from "@tbnf/native/testing";
import { canTestWith } from "@tbnf/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { C } from "../src/index.ts";
import { HAS_GCC, outputOf, SANITIZED, STRICT } from "./support.ts";

const read = (name) => readFileSync(new URL(`api/${name}`, import.meta.url), "utf8");

function filesOf(path, text, config = {}) {
  const analysis = analyze({ path, text }, { path }, new Reporter());
  return filesOfJob(C, { title: path, analysis, options: { config } }, path.replace(/\.\w+$/, ""), { emit: ["walk"] });
}

describe.runIf(canTestWith("gcc", HAS_GCC))("a program in C", () => {
  test("gets values and errors, and loses no memory whichever allocation fails", { timeout: 0 }, () => {
    const folder = mkdtempSync(join(tmpdir(), "tbnf-c-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const config = { rename_type: (name) => (name === "int" ? "int32_t" : undefined) };
    const files = ["lists.ebnf", "dropped.ebnf", "sums.g4", "shapes.tbnf"].flatMap((it) =>
      filesOf(it, read(it), config),
    );
    for (const { path, text } of [...files, { path: "probe.c", text: read("probe.c") }])
      writeFileSync(join(folder, path), text);
    const headers = files.filter(({ path }) => path.endsWith(".h")).map(({ path }) => `#include "${path}"\n`);
    writeFileSync(join(folder, "all.cpp"), headers.join(""));
    expect(outputOf(folder, "g++", ...STRICT.with(0, "-std=c++11"), "-fsyntax-only", "all.cpp")).toBe("");

    const sources = ["probe.c", "lists.c", "lists_walk.c", "dropped.c", "sums.c", "sums_walk.c", "shapes.c"];
    const flags = [...STRICT, ...(process.env.RUNS ? SANITIZED : []), "-pthread"];
    expect(outputOf(folder, "gcc", ...flags, ...sources, "-o", "probe")).toBe("");
    expect(outputOf(folder, "./probe")).toMatchInlineSnapshot(`
      "end 13, 3 bytes, é at 5
      a@2 +@2 
      applied: 6
      1 in:2:4: expected "+", "," or "]", found "?"|7:2:4 "+" "," "]"|?|-|4
      1 1:2: not that word|1:1:2|no|not that word|0
      4 the check gave up|0:0:0|-|-|-1
      1 1:4: this is not valid UTF-8|3:1:4|-|-|-1
      2 1:2: the input is nested too deeply: the limit on the depth of calls is 4|1:1:2|[|-|-1
      1 | 
        | ^
      4 the grammar has no mode ODD
      starved: parsed
      starved: in:1:1204: expected "+", "," or "]", found "?"
      starved: the check gave up
      starved: parsed
      starved: in:1:6: expected "(" or NAME, found ";"
      200001 words, 200002 deep
      1:1: the input is nested too deeply for the call stack
      "
    `);
  });
});

test("no file takes the place of a standard header or of the program", () => {
  const pathsOf = (path) => filesOf(path, "S = 'a';").map((it) => it.path);
  expect([pathsOf("string.ebnf")[0], pathsOf("main.ebnf")[1], pathsOf("My-SQLite.ebnf")[1]]).toEqual([
    "string_parser.h",
    "main_parser.c",
    "my_sqlite.c",
  ]);
});

test("a type without an end of instances is refused", () => {
  const text = `type Nest<a>
    case Flat : a -> Nest<a>
    case Deep : Nest<list<a>> -> Nest<a>
    start : "a" { Flat(1) }`;
  expect(() => filesOf("g.tbnf", text)).toThrow(/is used at ever larger type arguments/);
});

test("a built-in type that C cannot change is refused", () => {
  const config = { rename_type: (name) => (name === "list" ? "Vec" : undefined) };
  expect(() => filesOf("g.ebnf", "S = 'a';", config)).toThrow(/"Vec", but C can only use its own/);
});
