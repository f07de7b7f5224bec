import { codeOf, faultsIn } from "@tbnf/codegen/testing";
import { analysisOf } from "@tbnf/core/testing";
import { typeErrors } from "@tbnf/testing";
import { importerOf } from "@tbnf/typescript/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { filesOf } from "../support/compile.ts";
import { DECLARATIONS, EXTERNS, randomAction } from "./random-terms.ts";

const SEED = 1;
const within = (folder, files) => files.map(({ path, text }) => ({ path: `${folder}/${path}`, text }));

/** Without functions, classes and positions, which the expected values do not model. */
function plain(value) {
  const replace = (key, part) => (typeof part === "function" ? "function" : key === "position" ? undefined : part);
  return JSON.parse(JSON.stringify(value, replace));
}

test("well-typed actions compile, compute what they mean, and pass strict tsc in every encoding", () => {
  const numbers = fc.noBias(fc.array(fc.nat(), { minLength: 499, maxLength: 499 }));
  const actions = fc.sample(numbers, { seed: SEED, numRuns: 70 }).map(randomAction);
  const source = `${DECLARATIONS}
    start : ${actions.map((_, index) => `r${index}`).join(" ")} { (${actions.map((_, index) => `$${index + 1}`)}) }
    tree : { String("tree") }
    ${actions.map(({ text }, index) => `r${index} : "x" tree { ${text} }`).join("\n")}`;
  const notes = [];
  const expected = actions.map(({ run }, start) => {
    const $1 = { kind: '"x"', text: "x", start, end: start + 1, line: 1, column: start + 1 };
    return run({ notes, $1, $2: { $type: "String", default: "tree" } });
  });
  expect(notes.length).toBeGreaterThan(10);
  expect(faultsIn(codeOf(analysisOf(source, { path: "g.tbnf", positions: true }).analysis))).toEqual([]);

  const variants = [{}, { adtEncoding: "case-class", positions: true }].map((options, index) => {
    const files = [...filesOf(source, { path: "g.tbnf", ...options }), { path: "g.externs.ts", text: EXTERNS }];
    const require = importerOf(files);
    expect(plain(require("./g.js").Grammar.parse("x".repeat(actions.length)))).toEqual(plain(expected));
    expect(require("./g.externs.js").notes).toEqual(notes);
    return within(index, files);
  });
  expect(typeErrors(variants.flat(), 5)).toBe("");
  expect(typeErrors(variants.flat(), 7)).toBe("");
});

const rule = fc.constantFrom("A", "B", "C", "Leaf", "Word", "Sign");
const stored = fc.oneof(
  rule,
  rule,
  fc.constantFrom("'p'", "('p' | 'q')"),
  fc.tuple(rule, fc.oneof(rule, fc.constant("'p'"))).map(([a, b]) => `(${a} | ${b})`),
);
const counted = fc
  .tuple(fc.constantFrom("%", "%", "%", "[%]", "{'.' %}"), stored)
  .map(([form, it]) => form.replace("%", it));
const term = fc.constantFrom(
  ..."x x x x y [x] [x,y] (x,y) x.f x.value same(x,y) orElse(x,y) wrap(x) Case(x) Record(x) Record(x).it text(x) lift(x) 1 []".split(
    " ",
  ),
  '"s"',
  "(fun (it: B) -> it)(x)",
  "(let z = x in [z, y])",
);
const arms = (arm) => fc.array(arm, { minLength: 1, maxLength: 2 }).map((all) => all.join(" | "));
const body = fc.oneof(
  { weight: 3, arbitrary: arms(fc.tuple(counted, counted, term).map(([x, y, it]) => `'(' x:${x} y:${y} => ${it}`)) },
  arms(counted.map((it) => `'<' @:${it}`)),
  arms(counted.map((it) => `'[' f:${it}`)),
);
const mixedGrammars = fc.tuple(body, body, body).map(
  ([a, b, c]) => `
    extern type Wrapped<a>;
    extern var same : <a> (a, a) -> a;
    extern var orElse : <a> (optional<a>, a) -> a;
    extern var wrap : <a> a -> Wrapped<a>;
    extern var text : str -> int;
    extern var lift : optional<C> -> int;
    type Tree; case Case : A -> Tree;
    type Record<a>(it: a);
    @export A = ${a}; @export B = ${b}; @export C = ${c};
    Leaf = 'l' f:Sign; @string Word = 'w'; Sign = @:('p' | 'q' | 'r');`,
);
const MIXED_EXTERNS = `
  export type Wrapped<T> = ((item: T) => T) | T[];
  export declare function same<T>(a: T, b: T): T;
  export declare function orElse<T>(a: T | null, b: T): T;
  export declare function wrap<T>(a: T): Wrapped<T>;
  export declare function text(a: string): number;
  export declare function lift(a: unknown): number;`;

test("whatever the checker accepts of actions mixed with nodes, unions and literals passes strict tsc", () => {
  const sources = fc.sample(mixedGrammars, { seed: SEED, numRuns: 220 });
  const accepted = sources.filter((source) => analysisOf(source).analysis).slice(0, 30);
  expect(accepted).toHaveLength(30);
  const files = accepted.flatMap((source, index) => {
    const { files } = compile(source, { path: "g.ebnf", runtime: "import", positions: index % 4 === 0 });
    return within(index, [...files, { path: "g.externs.ts", text: MIXED_EXTERNS }]);
  });
  expect(files).toHaveLength(2 * accepted.length);
  expect(
    typeErrors(files, 7, { lib: ["es2023"] }).replace(
      /^(\d+)\/.*/gm,
      (line, index) => `${line}\n${accepted[index].split("\n").at(-2)}`,
    ),
  ).toBe("");
});

test("each coercion that the checker allows is explicit in the code", () => {
  const search = { seed: Number(process.env.SEED ?? SEED), numRuns: Number(process.env.RUNS ?? 500) };
  const checked = fc.sample(mixedGrammars, search).filter((source, index) => {
    const { analysis } = analysisOf(source, { positions: index % 4 === 0 });
    if (analysis) expect(faultsIn(codeOf(analysis)), source).toEqual([]);
    return analysis;
  });
  expect(checked.length).toBeGreaterThan(search.numRuns / 10);
});

test("a wrong or missing extern fails tsc on a line that names it", () => {
  const source = `
    extern type absentType
    extern type Point(x: int)
    extern var wrongResult : int -> str
    extern var notGeneric : <a> a -> a
    extern var absentValue : Point
    extern var right : absentType -> int
    start : { (wrongResult(1), notGeneric(2), absentValue, right) }`;
  const text = `
    export interface Point { y: number }
    export const wrongResult = (n: number) => n;
    export const notGeneric = (n: number) => n;
    export const right = (_: unknown) => 1;`;
  const [module] = filesOf(source, { path: "g.tbnf" });
  const errors = typeErrors([module, { path: "g.externs.ts", text }]);
  const lines = Array.from(errors.matchAll(/^g\.ts\((\d+),/gm), ([, line]) => module.text.split("\n")[line - 1]);
  const named = lines.map((line) => /externs\.(\w+)/.exec(line)?.[1]);
  expect(named.sort()).toEqual(["Point", "absentType", "absentValue", "notGeneric", "wrongResult"]);
});
