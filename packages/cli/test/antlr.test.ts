import { createProject, typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";

test("--lib and --case-insensitive reach the commands, and an upper-case lexer gets a hint", () => {
  const { run } = createProject({
    "src/P.g4": "grammar P; import Words; s : 'SELECT' NAME EOF ;",
    "parts/Words.g4": "lexer grammar Words; NAME : [A-Z]+ ; SPACE : [ \\n] -> skip ;",
  });
  expect(run("tbnf check src/P.g4").stderr).toMatch(/cannot read Words.g4.*--lib/s);
  expect(run("tbnf check src/P.g4 --lib none --lib parts").status).toBe(0);
  const parse = (text, flag = "") => run(`echo ${text} | tbnf parse src/P.g4 --lib parts --format sexp ${flag}`);
  expect(parse("select a").stderr).toContain("hint: the lexer knows its words only in upper case; --case-insensitive");
  expect(parse("a b").stderr).not.toContain("hint");
  expect(parse("select a", "--case-insensitive").stdout).toBe("(s select a <EOF>)\n");
});

const HOOKED = {
  "P.g4": "parser grammar P; options { tokenVocab = L; } s : {ready()}? A {!ready()}? EOF ;",
  "L.g4": "lexer grammar L; options { superClass = Base; } A : {early()}? 'a' {note();} ; N : '\\n' -> skip ;",
};

test("--assume-predicates runs without externs, or without those that --externs lacks", () => {
  const { run } = createProject({ ...HOOKED, "P.externs.js": "export const ready = () => true;" });
  const parse = (flags) => run(`echo a | tbnf parse P.g4 --assume-predicates ${flags}`);
  expect(parse("--recover --format sexp").stdout).toBe("(s a <EOF>)\n");
  expect(parse("--format sexp --externs P.externs.js").stderr).toContain("<stdin>:2:1: unexpected end of input");
});

test("the skeleton of the externs compiles, loads, and says what is not written", () => {
  const { run, read, write } = createProject(HOOKED);
  write("P.externs.ts", run("tbnf P.g4 >/dev/null && tbnf externs P.g4").stdout);
  expect(typeErrors(["P.ts", "P.externs.ts"].map((path) => ({ path, text: read(path) })))).toBe("");
  expect(run("echo a | tbnf parse P.g4").stderr).toContain("<stdin>: error: early is not written yet");
});
