import { LOOSEST, STRICTEST, typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { filesOf } from "./support/compile.ts";

const emit = ["print", "walk", "arbitraries", "editor"];
const INHERITED = Object.getOwnPropertyNames(Object.prototype).filter((name) => !name.startsWith("__"));

/** Between them, these reach every part of the runtimes. Their fields and rules have names that all objects inherit. */
const WHOLE = [
  ...filesOf(
    `@export S = ${INHERITED.map((name, at) => (at % 2 ? `[${name}:${name}]` : `${name}:'${at}'`)).join(" ")} | sum:Sum;
     ${INHERITED.map((name) => `${name} = ${name}:'a' | {digits:Digits}+;`).join("\n")}
     @leftrec Sum = left:Sum '+' right:Word | right:Word;
     @check(isFine) @string Word = {'a'..'z'}+;
     @extern(digits) Digits;`,
    { language: "characters", emit, externs: "./externs.js", trace: true, memoize: "all", positions: true },
  ),
  ...filesOf(
    `grammar G;
     s : first=A rest+=t* # One | toString # Two ;
     toString : toString '+' t | {isNext()}? t ;
     t : ~A ; A : 'a' {isFine()}? ; B : 'b' -> channel(HIDDEN) ;`,
    { path: "G.g4", language: "tokens", emit, externs: "./externs.js", trace: true },
  ),
  ...filesOf("grammar H; s : toString=A valueOf+=s* constructor='b'? ; A : 'a' ;", { path: "H.g4", emit }),
  {
    path: "externs.ts",
    text: `export const isFine = (): boolean => true;
      export const isNext: () => boolean = isFine;
      export const digits = (_input: string, end: number): { value: string; end: number } => ({ value: "", end });`,
  },
];

test.each([
  [5, "strict off", LOOSEST],
  [7, "strict alone and the latest target", { ...LOOSEST, strict: true, target: "esnext", lib: ["esnext"] }],
  [7, "the strictest flags", { ...STRICTEST, declaration: true, isolatedDeclarations: true }],
])("every module of both engines passes TypeScript %i with %s", (version, _, options) => {
  expect(typeErrors(WHOLE, version, options)).toBe("");
});
