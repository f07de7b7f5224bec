import { analysisOf } from "@tbnf/core/testing";
import { createInMemoryEditor } from "@tbnf/editor";
import { typeErrors } from "@tbnf/testing";
import { filesIn, importerOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.ts";

/** The generated modules of a grammar, with these externs. Unless the editor is emitted, `open` is the one in memory. */
function modulesOf(source, externs = {}, { path = "G.g4", emit = [], ...others } = {}) {
  const files = filesIn(compile(source, { path, language: "G", emit, readFile: (name) => others[name] }));
  const require = importerOf(files, { "./G.externs.js": externs });
  const readFile = (name) => others[name];
  const open = (text) => createInMemoryEditor(analysisOf(source, { path, readFile }).analysis, { externs })(text);
  return Object.assign({ files, open }, ...["", ...emit.map((it) => `.${it}`)].map((it) => require(`./G${it}.js`)));
}

const show = (tokens) => tokens.map(({ kind, text }) => `${kind}:${text}`).join(" ");
const leavesOf = (node) => (node.children.length > 0 ? node.children.flatMap(leavesOf) : node);

test("tokenize lists hidden tokens but not skipped ones, and throws where no rule matches", () => {
  const { tokenize, ParseError } = modulesOf(
    "grammar G; channels { NOTES } s : W '!' ; W : [a-z]+ ; N : '#' -> channel(NOTES) ; S : '\\n' -> skip ;",
  );
  expect(tokenize("ab\n#!")).toEqual([
    { kind: "W", text: "ab", start: 0, end: 2, line: 1, column: 1, channel: "DEFAULT_TOKEN_CHANNEL" },
    { kind: "N", text: "#", start: 3, end: 4, line: 2, column: 1, channel: "NOTES" },
    { kind: '"!"', text: "!", start: 4, end: 5, line: 2, column: 2, channel: "DEFAULT_TOKEN_CHANNEL" },
  ]);
  expect(() => tokenize("a\n?", { source: "in.txt" })).toThrow('in.txt:2:1: unexpected "?"');
  expect(() => tokenize("?")).toThrow(ParseError);
});

test("the ignored tokens of Typed BNF are hidden ones", () => {
  const { tokenize } = modulesOf('ignore space\nspace = " "+;\nstart : "a" "a" { $1 }', {}, { path: "G.tbnf" });
  expect(tokenize("a  a").map(({ channel }) => channel === "HIDDEN")).toEqual([false, true, false]);
});

test("a function under a negation's own name is used in its place", () => {
  const source = "grammar G; s : {on()}? 'a' | {!on()}? 'b' | C ; C : {up()}? 'c' | {!up()}? 'd' ;";
  const accepted = (externs, emit) => {
    const { s, open } = modulesOf(source, { on: () => true, up: () => false, ...externs }, { emit });
    const texts = [..."abcd"];
    expect(texts.map((text) => open(text).errors.length === 0)).toEqual(texts.map((text) => s.tryParse(text).ok));
    return texts.filter((text) => s.tryParse(text).ok).join("");
  };
  expect(accepted({}, [])).toBe("ad");
  expect(accepted({ notOn: () => true, notUp: () => false }, ["editor"])).toBe("ab");
});

const SUBQUERY = `grammar G; s : (IN (OPEN FROM | LIST) WORD ')')* EOF ;
IN : 'in' -> pushMode(AFTER) ; FROM : 'from' ; LIST : '(' ; WORD : [a-z]+ ; SPACE : ' ' -> channel(HIDDEN) ;
mode AFTER; GAP : ' ' -> skip ; OPEN : '(' ' '* 'from' {keepOne();} -> popMode ; BACK : . {keepNone();} -> skip, popMode ;`;
const rewinding = {
  keepOne: (lexer) => lexer.seek(lexer.start + 1),
  keepNone: (lexer) => lexer.seek(lexer.start),
};

test("an action can give back what its rule matched, in a parser, a document and a printer", () => {
  const { s, tokenize, open, print } = modulesOf(SUBQUERY, rewinding, { emit: ["print"] });
  const text = "in ( from a) in (b)";
  expect(show(tokenize(text).filter(({ kind }) => kind !== "SPACE"))).toBe(
    'IN:in OPEN:( FROM:from WORD:a ")":) IN:in LIST:( WORD:b ")":)',
  );
  const document = open(text);
  expect([document.errors, leavesOf(document.tree).map((leaf) => leaf.text)]).toEqual([
    [],
    ["in", " ", "(", " ", "from", " ", "a", ")", " ", "in", " ", "(", "b", ")"],
  ]);
  document.edit({ start: 5, end: 10, text: "" });
  expect([document.errors, leavesOf(document.tree)[2].kind]).toEqual([[], "LIST"]);
  expect(s.parse(print(s.parse("in (b)"))).WORD[0].text).toBe("b");
});

test("an action can read on past its rule", () => {
  const heredoc = (lexer) => lexer.seek(lexer.input.indexOf(lexer.text[1], lexer.offset) + 1);
  const { tokenize } = modulesOf("grammar G; s : .* ; DOC : '<' . {heredoc();} ; A : 'a' ;", { heredoc });
  expect(show(tokenize("<!a?!a"))).toBe("DOC:<!a?! A:a");
  expect(() => tokenize("a<!a")).toThrow("a token that starts at 1 cannot end at 0 of 4");
});

test.each(["", "-> skip", "-> more"])("rewinding for ever is a syntax error: %j", (command) => {
  const source = `grammar G; s : .* ; A : 'a' ; B : 'b' {keepNone();} ${command} ;`;
  const { s, open } = modulesOf(source, rewinding);
  expect([s.tryParse("ab").error.offset, open("ab").errors.length]).toEqual([1, 1]);
});

test("a base class can change the mode between tokens, see the stack of modes, and rewrite", () => {
  const lexer = `lexer grammar L; options { superClass = Base; }
    QUOTE : '"' ; CLOSE : '}' ; WORD : [a-z]+ ; NOTE : '#' -> channel(HIDDEN) ;
    mode TEXT; END : '"' ; OPEN : '{' ; CHARS : ~["{]+ ;`;
  const seen = [];
  const Base = {
    afterToken(lexer, context) {
      if (lexer.kind === "QUOTE") lexer.pushMode("TEXT");
      if (lexer.kind === "OPEN") lexer.pushMode("DEFAULT_MODE");
      if (lexer.kind === "END" || lexer.kind === "CLOSE") lexer.popMode();
      if (lexer.channel === "HIDDEN")
        context?.push([lexer.line, lexer.column, lexer.modeDepth, ...[0, 1, 2, 3].map((it) => lexer.peekMode(it))]);
    },
    rewrite: (tokens) => tokens.filter(({ kind }) => kind !== "END"),
  };
  const source = "parser grammar G; options { tokenVocab = L; } s : QUOTE CHARS OPEN WORD CLOSE EOF ;";
  const { s, tokenize, open } = modulesOf(source, { Base }, { "L.g4": lexer });
  const text = '"a\n{#b}"';
  expect(show(tokenize(text, { context: seen }))).toBe('QUOTE:" CHARS:a\n OPEN:{ NOTE:# WORD:b CLOSE:}');
  expect(seen).toEqual([[2, 2, 2, "DEFAULT_MODE", "TEXT", "DEFAULT_MODE", null]]);
  expect([s.tryParse(text).ok, open(text).errors]).toEqual([true, []]);
  expect(s.tryParse("}").error.offset).toBe(0);
});

test("the context of a base class is typed, in the parser and the editor", () => {
  const source = "lexer grammar G; options { superClass = Base; } A : {on()}? 'a' | {!on()}? 'b' ;";
  const { files } = modulesOf(source, { Base: {}, on: () => true }, { emit: ["editor"] });
  const externs = `import type { LexerBase } from "./G.js";
export const on = (): boolean => true;
export const Base: LexerBase<{ count: number }> = { afterToken: (_, context) => void context.count++ };`;
  const use = `import { open } from "./G.editor.js";
import { tokenize } from "./G.js";
export const kinds: "A"[] = tokenize("a", { context: { count: 0 } }).map(({ kind }) => kind);
// @ts-expect-error not the context that the base class takes
tokenize("a", { context: {} });
// @ts-expect-error nor here
open("a", { context: {} });`;
  expect(typeErrors([...files, { path: "G.externs.ts", text: externs }, { path: "use.ts", text: use }])).toBe("");
});

test("arguments hold at any depth and in left recursion, in a parser and in a document", () => {
  const source = `grammar G; s : 'for' e[false] 'in' e[true] EOF ;
    e[boolean hasIn] : e[$hasIn] {$hasIn}? 'in' atom | atom ; atom : '(' e[true] ')' | 'a' ; S : ' ' -> skip ;`;
  const { s, open } = modulesOf(source, { hasIn: ({ args }) => args.hasIn });
  const nested = `${"(".repeat(400)}a in a${")".repeat(400)}`;
  const text = `for ${nested} in a in a`;
  const [left, right] = s.parse(text).e;
  expect([left.e, right.e.atom.$type]).toEqual([null, "atom"]);
  const operands = open(text).tree.children.filter(({ kind }) => kind === "e");
  expect(operands.map((node) => node.text.trim())).toEqual([nested, "a in a"]);
});

test("a document and a printer know that a false predicate rules its alternative out", () => {
  const source = "grammar G; s : item* EOF ; item : {false}? 'a' N | 'b' off? N ; off : {false}? 'c' ; N : [0-9] ;";
  const { s, open, print } = modulesOf(source, {}, { emit: ["print"] });
  expect(["b1", "a1", "bc1"].map((text) => open(text).errors.length)).toEqual([0, 1, 1]);
  expect(print(s.parse("b1b2"))).toBe("b1b2");
});
