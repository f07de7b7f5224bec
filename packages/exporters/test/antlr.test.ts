import { settingsOf } from "@tbnf/codegen";
import { createSyntaxParser, Reporter, toSExpression } from "@tbnf/core";
import { analysisOf, earley, grammars, show, textsUpTo } from "@tbnf/core/testing";
import { evaluate } from "@tbnf/typescript";
import * as antlr4ng from "antlr4ng";
import fc from "fast-check";
import { expect, test } from "vitest";
// By their files, because the package's index does not load as an ES module.
import { CodeGenerator } from "../node_modules/antlr-ng/dist/src/codegen/CodeGenerator.js";
import { Tool } from "../node_modules/antlr-ng/dist/src/Tool.js";
import { writeAntlr } from "../src/antlr/index.ts";
import { compile, filesOf } from "./compile.ts";

const { BailErrorStrategy, CharStream, CommonTokenStream } = antlr4ng;

/** Has antlr-ng generate a lexer and a parser. A text that they refuse gives null. */
function antlr(text) {
  const tool = new Tool(["-Dlanguage=TypeScript", "--generate-listener", "false", "--", "g.g4"]);
  const errors = [];
  tool.errorManager.addListener({
    info() {},
    warning() {},
    error: (message) => errors.push(`${message.issueCode} ${message.args}`),
  });
  const source = Object.assign(CharStream.fromString(text), { name: `${/grammar (\w+);/.exec(text)[1]}.g4` });
  const tree = tool.parse(source);
  expect(errors, text).toEqual([]);
  const grammar = Object.assign(tool.createGrammar(tree), { fileName: source.name });
  tool.process(grammar, false);
  expect(errors, text).toEqual([]);
  const classOf = (part, generate) => {
    const code = new CodeGenerator(part)[generate](tool.toolParameters).render();
    return evaluate(code, () => antlr4ng)[part.getRecognizerName()];
  };
  const lexer = new (classOf(grammar.implicitLexer ?? grammar, "generateLexer"))(CharStream.fromString(""));
  const parser = grammar.isLexer() ? null : new (classOf(grammar, "generateParser"))(new CommonTokenStream(lexer));
  const refuse = () => {
    throw new SyntaxError("refused");
  };
  for (const recognizer of parser ? [lexer, parser] : [lexer]) recognizer.removeErrorListeners();
  lexer.notifyListeners = refuse;
  const attempt = (work) => (input) => {
    lexer.inputStream = CharStream.fromString(input);
    try {
      return work();
    } catch (error) {
      if (error instanceof SyntaxError) return null;
      throw error;
    }
  };
  return {
    tokens: attempt(() =>
      lexer
        .getAllTokens()
        .filter(({ channel }) => channel === 0)
        .map(({ text }) => text),
    ),
    tree: attempt(() => {
      parser.errorHandler = Object.assign(new BailErrorStrategy(), { recover: refuse, recoverInline: refuse });
      parser.tokenStream = new CommonTokenStream(lexer);
      return parser[parser.ruleNames[0]]().toStringTree(parser);
    }),
  };
}

test("ANTLR accepts the export of a random grammar, and then just its language", () => {
  let exported = 0;
  const property = fc.property(grammars, (grammar) => {
    const report = new Reporter();
    const [{ text }] = writeAntlr({ grammar }, settingsOf({ language: "g" }), report);
    // ANTLR takes its time over the long rules that heavy left recursion turns into.
    if (report.hasErrors || text.length > 380) return;
    exported++;
    const [{ tree }, oracle] = [antlr(text), earley(grammar)];
    const wrong = textsUpTo(3).filter((input) => (tree(input) !== null) !== (oracle(input) === "accepted"));
    expect(wrong, `${show(grammar)}\n${text}`).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
  expect(exported).toBeGreaterThan(20);
});

test("ANTLR builds the same trees, ambiguous ones included", () => {
  const source = `
    start : s { 0 }
    s : "if" e s "else" s { 0 } | "if" e s { 0 } | e ";" { 0 }
    e : "-" e { 0 } | e "*" e { 0 } | e "+" e { 0 } | e "!" { 0 } | <N> { 0 }
    N = \\d+ ; S = " " ; ignore S`;
  const { tree } = antlr(filesOf(source, { path: "g.tbnf", backend: "antlr" })[0].text);
  const ours = createSyntaxParser(analysisOf(source, { path: "g.tbnf" }).analysis);
  for (const input of ["1+2*3+4;", "-1*-2!+3!*4;", "if 1 if 2 3; else 4;"]) {
    expect(tree(input).replace(" <EOF>", "")).toBe(toSExpression(ours.parse("start", input).value));
  }
});

test("ANTLR's lexer cuts text as ours does, whatever the rules and literals are called", () => {
  const source = String.raw`
    start : grammar { 0 }
    grammar : { 0 } | grammar Token { 0 }
    Token : <word> { 0 } | <WORD> { 0 } | <EOF> { 0 } | <é-1> { 0 } | <mode> { 0 } | "'" { 0 } | "\\" { 0 } | "ab" { 0 } | "😀" { 0 }
    never(x) : "ba" { 0 }
    word = [a-b]+ gap "]"? ;
    WORD = "ab" ;
    EOF = "<" ("\\" _ | _)*? ">" ;
    é-1 = ("-"? "^"?)* ;
    mode = "^" é-1 !([a-b] | "]" | "-") ;
    gap = " "* ;
    ignore gap`;
  const { tokens } = antlr(filesOf(source, { path: "9 lives.tbnf", backend: "antlr" })[0].text);
  const ours = createSyntaxParser(analysisOf(source, { path: "g.tbnf" }).analysis);
  const property = fc.property(fc.string({ unit: fc.constantFrom(..."aab<>>\\'-^] 😀"), maxLength: 8 }), (input) => {
    const all = ours.tokenize(input);
    expect(tokens(input)).toEqual(all.at(-1).kind === "<EOF>" ? all.slice(0, -1).map(({ text }) => text) : null);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a lexer with modes gets a file of its own", () => {
  const lexer = `lexer grammar TagLexer; channels { NOTES } tokens { EXTRA }
    OPEN : '<' -> pushMode(Inside); NOTE : '#' -> channel(NOTES); TEXT : ~[<#]+;
    mode Inside; CLOSE : '>' -> popMode; NAME options { caseInsensitive = true; } : 'b'; X : 'x' -> type(EXTRA); S : ' ' -> skip;`;
  const parser = "parser grammar TagParser; options { tokenVocab = TagLexer; } all : (TEXT | '<' ~CLOSE* '>')* EOF;";
  const files = filesOf(parser, { path: "TagParser.g4", backend: "antlr", readFile: () => lexer });
  expect(files.map(({ path }) => path)).toEqual(["TagParser.g4", "TagLexer.g4"]);
  expect(files[0].text).toContain(": (TEXT | OPEN ~CLOSE* CLOSE)* EOF\n");
  expect(antlr(files[1].text).tokens("a b#<B x>")).toEqual(["a b", "<", "B", "x", ">"]);
});

test.each([
  ["g.ebnf", "\nTop = 'a';", "2:1 error ANTLR has no equivalent of ordered choice over characters"],
  ["g.g4", "grammar g; top : {ok()}? 'a';", "1:18 error embedded code cannot be exported to ANTLR"],
  [
    "g.tbnf",
    'start : a { 0 }\na : start "x" { 0 } | { 0 }',
    "1:1 warning ANTLR has no equivalent of the left recursion in start, a",
  ],
])("says what %s has that ANTLR lacks", (path, source, expected) => {
  const { diagnostics } = compile(source, { path, backend: "antlr" });
  expect(diagnostics.map((it) => `${it.line}:${it.column} ${it.severity} ${it.message}`).join("\n")).toContain(
    expected,
  );
});

test("a token can end the input", () => {
  const { files } = compile("grammar G; s : A ; A : 'a' ; Z : 'z' -> type(EOF) ;", { path: "G.g4", backend: "antlr" });
  expect(files[0].text).toContain("Z : 'z' -> type(EOF) ;");
});

test("loops within loops that can all be empty are refused once their rewriting is too large", () => {
  const source = `grammar G; s : ${"('a'? (".repeat(25)}'b'?${") 'c'?)*".repeat(25)} ;`;
  expect(compile(source, { path: "G.g4", backend: "antlr" }).diagnostics).toMatchObject([
    { code: "limit", message: "without its empty matches, this is larger than the limit of 2000000 expressions" },
  ]);
});
