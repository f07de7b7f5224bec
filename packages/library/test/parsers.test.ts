import { readFileSync } from "node:fs";
import { typeErrors } from "@tbnf/testing";
import { importerOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { compile } from "../src/compile.ts";
import { GrammarError, load } from "../src/load.ts";
import { filesOf } from "./support/compile.ts";

const WORDS = "@export Words = {@:Word}; @export @string @no_skip_ws Word = {'a'..'z'}+;";

test("load gives the start rule's parser, and one for each exported rule", () => {
  const parser = load(WORDS);
  expect(parser.parse("a bc")).toEqual(["a", "bc"]);
  expect(parser.rules.Word.tryParse("ab cd", { partial: true })).toEqual({ ok: true, value: "ab", end: 2 });
});

test("load throws the diagnostics of a faulty grammar, or of missing externs", () => {
  expect(() => load("A = B;")).toThrow(GrammarError);
  expect(() => load("\n@check(a::b) A = 'a';", { externs: { a: {} } })).toThrow(
    "grammar.ebnf:2:8: the externs have no a.b",
  );
});

test("a ParseError has the place, the expectations and an excerpt", () => {
  const { Grammar, ParseError } = importerOf(filesOf("S = 'a' ('b' | \"\\\"\");"))("./grammar.js");
  const { error } = Grammar.tryParse("\r\n\ta oops", { source: "in.txt" });
  expect(error).toBeInstanceOf(ParseError);
  expect(error).toBeInstanceOf(SyntaxError);
  expect({ ...error }).toMatchObject({
    code: "syntax",
    offset: 5,
    line: 2,
    column: 4,
    expected: ['"\\""', '"b"'],
    found: "oops",
  });
  expect(error.format()).toBe('in.txt:2:4: expected "\\"" or "b", found "oops"\n2 | \ta oops\n  | \t  ^^^^');
});

test("a parse may start within a check, and a check may throw", () => {
  const externs = {
    nested(text) {
      if (text === "boom") throw new RangeError("the user's own");
      return text.length < 2 || parser.tryParse(`${text.slice(1)} ,`).ok;
    },
  };
  const parser = load("S = {@:W ','}; @memoize @check(nested) @string @no_skip_ws W = {'a'..'z'}+;", { externs });
  expect(() => parser.parse("a, boom,")).toThrow("the user's own");
  expect(parser.parse("abc, de,")).toEqual(["abc", "de"]);
  expect(parser.tryParse("abc, de").error.message).toBe('1:8: expected ",", found end of input');
});

test("with a context, functions see a failing input only once", () => {
  const parser = load("S = {W} '.'; @check(count) W = 'w';", {
    externs: { count: (_, context) => ++context.calls > 0 },
  });
  const context = { calls: 0 };
  expect(parser.tryParse("www", { context }).error.offset).toBe(3);
  expect(context.calls).toBe(3);
});

test("an error in a long input is the same wherever the first pass ended", () => {
  const parser = load("S = &({L} $) 'x' | {L} '.'; L = '(' {L} ')';");
  const long = "(())".repeat(5000);
  expect(parser.tryParse(`${long}(]`).error.message).toBe('1:20002: expected "(" or ")", found "]"');
  const peeking = load("S = &{L} '(' 'x'; L = '(' {L} ')';");
  expect(peeking.tryParse(long).error.message).toBe('1:2: expected "x", found "("');
});

test("an extern that returns an impossible end is named", () => {
  const parser = load("@extern(back) S;", { externs: { back: () => ({ value: "", end: -1 }) } });
  expect(() => parser.parse("x")).toThrow("back returned the end -1");
});

test.each([
  ["shared prefixes", "S = '(' S ')' 'x' | '(' S ')' | Tick;", (n) => `${"(".repeat(n)}a${")".repeat(n)}`],
  ["loops that are rescanned", "S = {{Tick}+ '!' | Tick};", (n) => "a".repeat(n)],
  [
    "lists that are thrown away",
    "S = {lists:List '!' | Tick}; List = {items:Item}+; Item = Tick;",
    (n) => "a".repeat(n),
  ],
  [
    "left recursion that is thrown away",
    "S = {sums:Sum '!' | Tick}; @leftrec Sum = left:Sum Tick | Tick;",
    (n) => "a".repeat(n),
  ],
])("memoising all rules does linear work on %s", (_, rules, inputOf) => {
  const files = filesOf(`${rules} Tick = 'a';`, { memoize: "all" });
  const counted = files.map((file) => ({
    ...file,
    text: `${file.text.replaceAll(".charCodeAt(pos)", ".charCodeAt((reads.count++, pos))")}export const reads = { count: 0 };`,
  }));
  const { Grammar, reads } = importerOf(counted)("./grammar.js");
  const [small, large] = [100, 400].map((size) => {
    reads.count = 0;
    Grammar.parse(inputOf(size));
    return reads.count;
  });
  expect(large / small).toBeGreaterThan(3);
  expect(large / small).toBeLessThan(4.5);
});

test("eight levels nest 500 parentheses deep, chain without limit, and overflow as an error", () => {
  const parser = load(
    readFileSync(new URL("../../../bench/src/expressions/expressions.ebnf", import.meta.url), "utf8"),
  );
  expect(parser.tryParse(`${"(1 || 1 + ".repeat(500)}1${")".repeat(500)};`).ok).toBe(true);
  expect(parser.tryParse(`${"(".repeat(500)}1;`).error).toMatchObject({ code: "syntax", offset: 501 });
  expect(parser.tryParse(`1${" - 1".repeat(100_000)};`).ok).toBe(true);
  const { error } = parser.tryParse("(".repeat(1e6));
  expect(error.code).toBe("too-deep");
  expect(error.message).toContain("for the call stack");
  expect(error.offset).toBeGreaterThan(500);
});

test("a trace shows the rules that are entered, recalled, matched and failed", () => {
  const events = [];
  load("S = A 'x' | A | B; @memoize A = 'a'; B = 'b';", { trace: true }).parse("a", {
    trace: (event) => events.push(event),
  });
  const shown = events.map(({ kind, rule, depth }) => `${depth} ${kind} ${rule}`);
  expect(shown).toEqual(["0 enter S", "1 enter A", "1 match A", "1 enter A", "2 recall A", "1 match A", "0 match S"]);
});

test("a trace shows an operator table as one rule, which reads each operand once", () => {
  const source =
    "@operators(N) E = @prefix Neg('-') | @right Pow('^') | @left Add('+') | @nonassoc Less('<'); N = /[0-9]/;";
  const events = [];
  load(source, { trace: true }).parse("1+-2^3<4", { trace: (event) => events.push(event) });
  const matches = events
    .filter(({ kind }) => kind === "match")
    .map(({ rule, depth, start }) => `${depth} ${rule} ${start}`);
  expect(matches).toEqual(["1 N 0", "1 N 3", "1 N 5", "1 N 7", "0 E 0"]);
  expect(new Set(events.map(({ rule }) => rule))).toEqual(new Set(["E", "N"]));
});

test("a module holds only the runtime that it uses, and no tracing unless asked", () => {
  const [{ text }] = filesOf(WORDS);
  expect(text).toContain("class ParseError");
  expect(text).not.toMatch(/class Memo|tracer|^import/m);
  expect(filesOf(WORDS, { runtime: "import" })[0].text).not.toContain("class ParseError");
});

test("the JavaScript back end's declarations type its parser", () => {
  const files = filesOf(WORDS, { backend: "javascript", language: "words" });
  expect(files.map(({ path }) => path)).toEqual(["words.js", "words.d.ts"]);
  const use = 'import { Words } from "./words.js";\nexport const count: number = Words.parse("");';
  expect(typeErrors([...files, { path: "use.ts", text: use }])).toMatch(
    /^use.ts.*'Words' is not assignable to type 'number'.\n$/,
  );
});

test("a wrong extern fails tsc on a line that names it", () => {
  const [module] = filesOf("@check(isEven) @string S = 'a';");
  const errors = typeErrors([
    module,
    { path: "grammar.externs.ts", text: "export const isEven = (n: number) => n % 2 === 0;" },
  ]);
  expect(module.text.split("\n")[Number(/^grammar.ts\((\d+)/.exec(errors)[1]) - 1]).toContain("externs.isEven");
});

test("a grammar gives the same module however it was saved", () => {
  const clean = "## Two\n## lines.\nS = 'a\nb' # note\n  T;\nT = 'c';\n";
  const saved = [clean.replaceAll("\n", "\r\n"), clean.replaceAll("\n", "\r"), `\ufeff${clean}`, clean.trimEnd()];
  expect(filesOf(clean)[0].text).toContain("/**\n * Two\n * lines.\n */\nexport interface S");
  for (const text of saved) expect(filesOf(text)).toEqual(filesOf(clean));
});

test.each([
  ["nesting", `A = ${"['a' ".repeat(300)}${"]".repeat(300)};`, "limit"],
  ["nesting past the stack", `A = ${"(".repeat(100_000)}`, "too-deep"],
  [
    "includes",
    `${Array.from({ length: 40 }, (_, i) => `R${i} = >R${i + 1} >R${i + 1};`).join("")} R40 = 'a';`,
    "limit",
  ],
  [
    "arguments",
    `A = R0<'a'>; ${Array.from({ length: 40 }, (_, i) => `R${i}<X> = R${i + 1}<X X>;`).join("")} R40<X> = X;`,
    "limit",
  ],
  [
    "code for arms and fields",
    `A = ${Array.from({ length: 1500 }, (_, i) => `'${i};' field${i}:'x'`).join(" | ")};`,
    "limit",
  ],
  [
    "to expect at the start of its rules",
    `${Array.from({ length: 3000 }, (_, i) => `R${i} = R${i + 1} | '${i};';`).join("")} R3000 = 'a';`,
    "limit",
  ],
])("a grammar with too much %s is refused", (_, source, code) => {
  expect(compile(source).diagnostics.map((it) => it.code)).toEqual([code]);
});

test("an unknown option value is a diagnostic that lists the known ones", () => {
  const { files, diagnostics } = compile(WORDS, { backend: "typescrip" });
  expect(files).toEqual([]);
  expect(diagnostics[0].message).toMatch(/known: typescript, .*did you mean typescript\?/);
});
