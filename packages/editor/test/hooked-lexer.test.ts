import { bindHook, planTokenGrammar } from "@tbnf/core";
import { analysisOf } from "@tbnf/core/testing";
import { expect, test } from "vitest";
import { createInMemoryEditor } from "../src/index.ts";
import { RecordingScanner } from "../src/runtime/hooked-lexer.ts";
import { Lexemes } from "../src/runtime/lexemes.ts";
import { ResumedLexer } from "../src/runtime/resumed-lexer.ts";
import { checkEdits, drawsOf, nodesOf } from "./support.ts";

const PARSER = `parser grammar G;
options { tokenVocab = L; }
s : item* EOF ;
item : {isShouted()}? WORD '!' | WORD | DEEP | FIRST | AGAIN | RAW | NOTE | LINE | '(' | ')' | '=' | '!' | OTHER ;`;
const LEXER = `lexer grammar L;
options { superClass = Base; }
OPEN : '(' ;
CLOSE : ')' ;
IS : '=' ;
BANG : '!' ;
DEEP : {isDeep()}? 'd' [a-z]* ;
FIRST : '#' {isFirstOnLine()}? ;
AGAIN : '+' {followsShout()}? ;
RAW : '<' [a-z] {readRaw();} ;
WORD : [a-z]+ ;
NOTE : '"' ~'"'* '"' ;
LINE : '\\n' ;
SIGN : '$' -> more ;
BLANK : ' '+ -> skip ;
OTHER : [#+<>"] ;
`;

const { analysis } = analysisOf(PARSER, { path: "G.g4", readFile: () => LEXER });

/** Hooks with state, with modes, and that look around. `calls.count` is how many tokens they have seen. */
function editorWith(canSerialize) {
  const calls = { count: 0 };
  const depths = new WeakMap();
  const depthOf = (lexer) => depths.get(lexer) ?? 0;
  const state = { serialize: (lexer) => `${depthOf(lexer)}`, deserialize: (lexer, text) => depths.set(lexer, +text) };
  const Base = {
    ...(canSerialize && state),
    afterToken(lexer) {
      calls.count++;
      if (lexer.text === "(") depths.set(lexer, depthOf(lexer) + 1);
      if (lexer.text === ")") depths.set(lexer, Math.max(depthOf(lexer) - 1, 0));
      if (lexer.text === "up") lexer.setText("UP");
      if (lexer.text === "in") lexer.pushMode("DEFAULT_MODE");
      if (lexer.text === "out" && lexer.modeDepth > 0) lexer.popMode();
      if (lexer.text === "stop") lexer.popMode();
      if (lexer.kind === "LINE" && lexer.modeDepth > 0) lexer.setChannel("HIDDEN");
    },
  };
  const externs = {
    Base,
    isShouted: (parser) => parser.peek(0)?.text === "UP",
    isDeep: (lexer) => depthOf(lexer) % 2 === 1,
    isFirstOnLine: (lexer) => lexer.column === 1,
    followsShout: (lexer) => lexer.previous?.text === "UP",
    readRaw: (lexer) => lexer.seek(Math.max(lexer.input.indexOf(`${lexer.text[1]}>`, lexer.offset) + 2, lexer.offset)),
  };
  return { calls, externs, open: createInMemoryEditor(analysis, { externs }) };
}

const LINE = `alphabetical (dog $word) dog = up! in "a longer note, to fill the line"\n out wonderful\n`;

const TEXT = `${LINE.repeat(4)}# <x up +\n${LINE.repeat(4)}x> up${" ".repeat(300)}+ ${LINE.repeat(8)}`;
const PIECES = [...'()"#+$\n d?\uFEFF', " up ", " in ", " out ", " stop ", "<x", "x>", LINE.repeat(4)];

function lexerWith(canSerialize) {
  const { tables, externs: names } = planTokenGrammar(analysis.grammar);
  const { externs } = editorWith(canSerialize);
  const bind = (list) => list.map((name) => bindHook(name, externs));
  const hooks = {
    lexerPredicates: bind(names.lexerPredicates),
    lexerActions: bind(names.lexerActions),
    rewriter: externs.Base,
  };
  const scanner = new RecordingScanner(tables.lexer);
  return () => {
    const lexemes = new Lexemes(tables, scanner);
    const lexer = new ResumedLexer(lexemes, scanner, { ...tables.lexer, kinds: tables.kinds }, hooks, null);
    const listOf = (describe) => Array.from({ length: lexemes.count - 1 }, (_, at) => describe(at)).join();
    const sizeOf = (at) => `${lexemes.kinds[at]} ${lexemes.startOf(at + 1) - lexemes.startOf(at)}`;
    return { lexer, sizes: () => listOf(sizeOf).split(","), texts: () => listOf((at) => lexemes.texts.get(at)) };
  };
}

test("a lexer that resumes gives the lexemes of one that reads all, and changes none outside its damage", () => {
  const [resuming, plain] = [lexerWith(true), lexerWith(false)];
  const draw = drawsOf(1);
  for (let round = 0; round < Number(process.env.RUNS ?? 40); round++) {
    const kept = resuming();
    let text = TEXT;
    kept.lexer.relex(text, 0, 0, text.length);
    for (let step = 0; step < 25; step++) {
      const start = [0, text.length][draw(20)] ?? draw(text.length + 1);
      const end = Math.min(start + [0, 0, 1, 2, 7, draw(400)][draw(6)], text.length);
      const piece = draw(4) === 0 ? "" : PIECES[draw(PIECES.length)];
      const before = kept.sizes();
      text = text.slice(0, start) + piece + text.slice(end);
      const { from, to, shift } = kept.lexer.relex(text, start, end, piece.length - (end - start));
      const fresh = plain();
      fresh.lexer.relex(text, 0, 0, text.length);
      const after = kept.sizes();
      expect(`${after} ${kept.texts()}`).toBe(`${fresh.sizes()} ${fresh.texts()}`);
      expect(`${after.toSpliced(from, to + shift - from)}`).toBe(`${before.toSpliced(from, to - from)}`);
    }
  }
});

test("a document that resumes its lexer is one that has read all of its text", () => {
  const [{ open }, plain] = [editorWith(true), editorWith(false)];
  expect(open(TEXT).errors).toEqual([]);
  checkEdits({ open, openFresh: plain.open, text: TEXT, pieces: PIECES, draw: drawsOf(3), count: 8 });
});

test("hooks see only the tokens near an edit, unless it changes their state or that cannot be serialized", () => {
  const text = LINE.repeat(200);
  const callsAfter = (canSerialize, inserted) => {
    const { open, calls } = editorWith(canSerialize);
    const document = open(text);
    const all = calls.count;
    document.edit({ start: LINE.length * 100, end: LINE.length * 100, text: inserted });
    return calls.count / all - 1;
  };
  expect(callsAfter(true, "x")).toBeLessThan(0.05);
  expect(callsAfter(true, "(")).toBeGreaterThan(0.49);
  expect(callsAfter(false, "x")).toBe(1);
});

test("an edit reaches a hook far before it that has read the input", () => {
  const document = editorWith(true).open(`${LINE.repeat(9)}<x ${LINE.repeat(20)}`);
  document.edit({ start: LINE.length * 20 + 3, end: LINE.length * 20 + 3, text: "x>" });
  expect(nodesOf(document.tree).find(({ kind }) => kind === "RAW").text).toBe(`<x ${LINE.repeat(11)}x>`);
});
