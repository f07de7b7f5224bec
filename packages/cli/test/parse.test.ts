import { createProject } from "@tbnf/testing";
import { expect, test } from "vitest";

const WORDS = "@export Words = {@:Word}; @string @no_skip_ws Word = {\\p{L}}+;\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test("reads files however they were saved, goes on after a failure, and says what is not UTF-8", () => {
  const text = "größe\r\nund mehr";
  const { run } = createProject({
    "g.ebnf": utf16(`\ufeff${WORDS}`),
    "a.txt": `\ufeff${text}`,
    "b.txt": Buffer.from(`ok\n${text}`, "latin1"),
    "c.txt": utf16(`\ufeff${text}`).swap16(),
    "d.txt": "one 2",
    "e.txt": utf16(text),
  });
  const { status, stdout, stderr } = run("tbnf parse g.ebnf a.txt b.txt c.txt d.txt e.txt f.txt");
  expect(status).toBe(1);
  expect(stdout).toBe('["größe","und","mehr"]\n'.repeat(3));
  expect(
    stderr,
  ).toBe(`b.txt:2:3: error: invalid UTF-8; the file may be in a legacy encoding such as Latin-1, so save it as UTF-8, or name that, as in --encoding windows-1252
d.txt:1:5: expected Word or end of input, found "2" (--partial allows input to be left over)
1 | one 2
  |     ^
f.txt: error: cannot read it: no such file or folder
`);
});

test("any rule can be the start, with a trace", () => {
  const { run } = createProject({ "g.ebnf": WORDS });
  expect(run("echo ab cd | tbnf parse g.ebnf --rule Word --partial --trace")).toEqual({
    status: 0,
    stdout: '"ab"\n',
    stderr: '1:1     enter Word\n1:1     match Word "ab"\n',
  });
});

test("prints trees that are deeper than the stack, and stops quietly when the reader does", () => {
  const { run } = createProject({ "g.ebnf": "@leftrec L = rest:L 'x' | 'x';", "in.txt": "x".repeat(50_000) });
  const json = run("tbnf parse g.ebnf in.txt").stdout;
  expect(json).toBe(`${'{"$type":"L","rest":'.repeat(50_000)}null${"}".repeat(50_000)}\n`);
  expect(run("tbnf parse g.ebnf in.txt --format tree | head -n 3")).toEqual({
    status: 0,
    stdout: "L\n└─ rest: L\n   └─ rest: L\n",
    stderr: "",
  });
});

test("says which extern is missing, and what a broken externs module did", () => {
  const { run, write } = createProject({ "g.ebnf": "@check(isFine) S = 'a';" });
  expect(run("echo a | tbnf parse g.ebnf").stderr).toMatch(
    /^g.ebnf:1:8: error\[missing-extern\]: the externs have no isFine/,
  );
  write("g.externs.ts", "export function isFine(_: object): boolean { throw new Error('not today'); }");
  expect(run("echo a | tbnf parse g.ebnf")).toEqual({ status: 1, stdout: "", stderr: "<stdin>: error: not today\n" });
});
