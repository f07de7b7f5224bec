import { readFileSync } from "node:fs";
import { importerOf } from "@tbnf/typescript/testing";
import * as fc from "fast-check";
import { expect } from "vitest";
import { filesOf } from "./compile.ts";

export const ALL_MODULES = ["print", "walk", "arbitraries"];

export function projectFile(path) {
  return readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
}

/** The exports of a grammar's generated modules, in one object. The runtime is imported, as that compiles faster. */
export function modulesOf(source, { externs = {}, emit = ["print"], ...options } = {}) {
  const files = filesOf(source, { language: "g", runtime: "import", emit, ...options });
  const require = importerOf(files, { "fast-check": fc, "./g.externs.js": externs });
  const modules = [require("./g.js"), ...emit.map((key) => require(`./g.${key}.js`))];
  return Object.assign({ files, parse: modules[0].Grammar.parse }, ...modules);
}

export function failureOf(work) {
  try {
    return `printed ${work()}`;
  } catch (error) {
    if (error.name !== "PrintError") throw error;
    return error.message;
  }
}

/** Each line is `input` if that is printed as it is, or `input -> output`. */
export function expectReprints({ print, parse }, lines) {
  const cases = lines
    .trim()
    .split(/\n\s*/)
    .map((line) => line.split(" -> "));
  expect(cases.map(([input]) => print(parse(input)))).toEqual(cases.map(([input, output]) => output ?? input));
}
