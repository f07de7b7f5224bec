import { readFileSync } from "node:fs";
import { importerOf } from "@tbnf/typescript/testing";
import * as fc from "fast-check";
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
