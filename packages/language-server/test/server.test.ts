import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { BIN, createProject, grammarThatRuns, making, ROOT } from "@tbnf/testing";
import fc from "fast-check";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { connect } from "./client.ts";

const client = await connect(BIN, null);
afterAll(async () => {
  expect(client.logged).toEqual([]);
  expect(await client.stop()).toBe(0);
});

/** Opens the first of the files. The others are only on the disk. */
async function open(files, through = client, project = createProject(unmarked(files))) {
  const [[name, text]] = Object.entries(files);
  const uriOf = (path) => pathToFileURL(join(project.folder, path)).href;
  const file = await through.open(uriOf(name), text);
  onTestFinished(() => file.close().catch(() => {}));
  const applied = ({ changes }) =>
    Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => {
        const path = Object.keys(files).find((it) => uriOf(it) === uri);
        return [path, TextDocument.applyEdits(TextDocument.create(uri, "", 0, unmarked(files)[path]), edits)];
      }),
    );
  const problems = async (path = name) => {
    await vi.waitUntil(() => through.diagnostics.has(uriOf(path)), { timeout: 60_000, interval: 10 });
    return through.diagnostics.get(uriOf(path)).map(({ range, code }) => `${at(range)} ${code}`);
  };
  return { ...file, project, uriOf, applied, problems };
}

const unmarked = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace("¦", "")]));
const at = ({ start }) => `${start.line + 1}:${start.character + 1}`;
const placeOf = ({ uri, range }) => `${basename(uri)}:${at(range)}`;

describe("diagnostics", () => {
  test("follow edits, counting UTF-16 units and any line ending", async () => {
    const file = await open({ "g.ebnf": "A = B\r\n  '😀' C;\r\nB = 'b';" });
    expect(await file.problems()).toEqual([expect.stringMatching(/^2:8 /)]);
    await file.edit(14, 15, "B");
    expect(await file.problems()).toEqual([]);
  });

  test.each([
    ["g.ebnf", "A = );\nB = 'b';\nC = );"],
    ["g.tbnf", "start : ) { 1 }\nb : 'b' { 1 }\nc : ) { 1 }"],
    ["G.g4", "grammar G; a : ) ;\nb : 'b' ;\nc : ) ;"],
  ])("list each syntax error of %s", async (name, text) => {
    const problems = await (await open({ [name]: text })).problems();
    expect(problems).toEqual([expect.stringMatching(/^1:\d+ syntax/), expect.stringMatching(/^3:5 syntax/)]);
  });

  test("read an import however it was saved, or say why not", async () => {
    const main = { "g.ebnf": "import 'é wide.ebnf'; A = Größe;" };
    const wide = Buffer.from("\ufeffGröße = 'a';\r\n", "utf16le");
    const file = await open(main, client, createProject({ "é wide.ebnf": wide }));
    expect(await file.problems()).toEqual([]);
    file.project.write("é wide.ebnf", Buffer.from("Größe = 'a';", "latin1"));
    await file.edit(0, 0, " ");
    expect(await file.problems()).toEqual(["1:9 missing-import"]);
    expect(client.diagnostics.get(file.uriOf("g.ebnf"))[0].message).toContain("wide.ebnf:1:3: error: invalid UTF-8");
  });

  test("judge a part by the grammar that imports it", async () => {
    const file = await open({
      "part.ebnf": "Item = Name Nope;",
      "main.ebnf": "import './part.ebnf'; A = Item; Name = 'n';",
    });
    expect(await file.problems()).toEqual([expect.stringMatching(/^1:13 /)]);
  });

  test("show the faults of an imported file, and see it change on the disk", async () => {
    const file = await open({ "main.ebnf": "import 'part.ebnf'; A = B;", "part.ebnf": "B = (;" });
    expect(await file.problems("part.ebnf")).toEqual(["1:6 syntax"]);
    file.project.write("part.ebnf", "Other = 'b';");
    client.diagnostics.clear();
    await client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
    expect([await file.problems(), await file.problems("part.ebnf")]).toEqual([[expect.stringMatching(/^1:25 /)], []]);
  });

  test("take the notation of an unsaved buffer from its language", async () => {
    const file = await client.open("untitled:Untitled-1", "grammar G; a : ¦b ; b : 'b' ;", "antlr");
    expect(await file.ask("definition")).toMatchObject({ uri: "untitled:Untitled-1" });
    await file.close();
  });
});

test.each([
  ["g.ebnf", "A = ¦Numbr; Number = 'n';", "A = Number; Number = 'n';"],
  ["g.ebnf", "¦@strng A = 'n';", "@string A = 'n';"],
  ["g.ebnf", "A = 'a' B # c\nB ¦= 'b';", "A = 'a' B; # c\nB = 'b';"],
  ["g.ebnf", "A = ¦A 'a' | 'a';", "@leftrec\nA = A 'a' | 'a';"],
  ["g.tbnf", "start : ¦<NUMBR> { 1 }\nNUMBER = \\d+;", "start : <NUMBER> { 1 }\nNUMBER = \\d+;"],
  ["G.g4", "grammar G;\na : b\nb ¦: 'b' ;", "grammar G;\na : b;\nb : 'b' ;"],
])("a quick fix corrects %s %j", async (name, text, fixed) => {
  const file = await open({ [name]: text });
  const range = { start: { ...file.position, character: 0 }, end: file.position };
  const [action] = await file.ask("codeAction", { range, context: { diagnostics: [] } });
  expect(file.applied(action.edit)).toEqual({ [name]: fixed });
});

test.each([
  [
    "g.ebnf",
    "A = ¦B;\n## A pair.\nB = l:C r:[C];\n@string C = 'c';",
    /B: \{ l: C, r: optional<C> \}\n```\n\nA pair\.$/,
  ],
  ["g.ebnf", "A = b:¦B (\n\n## A pair.\nB = l:C;\n@string C = 'c';", /B: \{ l: C \}\n```\n\nA pair\.$/],
  ["g.ebnf", "A = ¦L<C>; L<T> = {i:T}; C = 'c';", /L<C>: \{ i: list<C> \}/],
  ["g.ebnf", "@mem¦oize A = 'a';", /Caches/],
  ["g.ebnf", "@operators(N) ¦E = @left Sum('+'); N = x:'n';", /^```typescript\nE: (Sum \| N|N \| Sum)\n```$/],
  [
    "g.ebnf",
    "@operators(N) E = @left Sum('+') | @left ¦Sum(op:'-'); N = x:'n';",
    /^```typescript\nSum: \{ left: E, [^\n]*op/,
  ],
  ["g.ebnf", "@operators(N) E = @non¦assoc Less('<'); N = 'n';", /cannot be chained/],
  ["g.ebnf", "A = @bl¦ock('a');", /right of the margin/],
  ["g.ebnf", "A = 'a' ¦~ 'b';", /ends the parse/],
  ["g.ebnf", "A = {'a' ¦%% ','};", /may also end/],
  ["g.tbnf", "start : ¦b { [$1] }\n/// One.\nb : 'b' { 1 }\nc : ", /b: int\n```\n\nOne\./],
  ["g.tbnf", "extern var f : int -> str\nstart : 'b' { ¦f(1) }", /extern var f : int -> str/],
  ["G.g4", "grammar G; a : ¦b ; /** Bee. */ b : x=B ; B : 'b' ;", /b: \{ x: token \}\n```\n\nBee\./],
  ["G.g4", "grammar G; a : ¦B ; B : '```' ;", /^````antlr\nB : '```' ;\n````$/],
])("hover in %s %j", async (name, text, expected) => {
  expect((await (await open({ [name]: text })).ask("hover")).contents.value).toMatch(expected);
});

test.each([
  [{ "g.ebnf": "import 'a/b.ebnf'; A = ¦C;", "a/b.ebnf": "import '../c.ebnf';", "c.ebnf": "\nC = 'c';" }, "c.ebnf:2:1"],
  [{ "g.ebnf": "import '¦c.ebnf';", "c.ebnf": "" }, "c.ebnf:1:1"],
  [{ "g.ebnf": "T = 'a'; L<T> = ¦T;" }, "g.ebnf:1:12"],
  [{ "g.ebnf": "A = @skip(¦W, 'a');\nW = / */;" }, "g.ebnf:2:1"],
  [{ "g.ebnf": "A = t:'a' | t:'b' @same(¦t);" }, "g.ebnf:1:13"],
  [{ "g.ebnf": "T = 'a';\n@operators(¦T) E<T> = @left Sum('+');" }, "g.ebnf:2:17"],
  [{ "g.ebnf": "@operators(N) E = @left A(op:'+') => op B(op:'-') => ¦op;" }, "g.ebnf:1:43"],
  [{ "g.ebnf": "case K : ¦Sum -> T;\n@operators(N) E = @left Sum('+');" }, "g.ebnf:2:25"],
  [{ "g.ebnf": "A = ¦B (\n%{\nB = 1;\n%};\nB -> %{ number %} = 'b' => %{ 1 %};" }, "g.ebnf:5:1"],
  [{ "g.ebnf": "A = x:B => x | x:B => let x = ¦x in x;" }, "g.ebnf:1:16"],
  [{ "g.ebnf": "A = ¦C 'unclosed\nB = 'b';\nC = 'c';" }, "g.ebnf:3:1"],
  [{ "g.ebnf": "case K : ¦B -> T; B = 'b';" }, "g.ebnf:1:18"],
  [{ "g.tbnf": "type P(x: int)\nstart : 'a' { ¦P(1) }" }, "g.tbnf:1:6"],
  [
    { "P.g4": "parser grammar P; options { tokenVocab = L; } a : ¦B ;", "L.g4": "lexer grammar L;\nB : 'b' ;" },
    "L.g4:2:1",
  ],
  [{ "L.g4": "lexer grammar L; B : 'b' -> pushMode(¦M) ;\nmode M; C : 'c' ;" }, "L.g4:2:6"],
])("definition in %j", async (files, place) => {
  expect(placeOf(await (await open(files)).ask("definition"))).toBe(place);
});

describe("across imports", () => {
  const FILES = {
    "lib/word.ebnf": "¦Word = 'Word'; # Word",
    "one.ebnf": "import 'lib/word.ebnf'; A = Word:Word L<Word>; L<Word> = Word;",
    "sub/two.ebnf": "import '../lib/word.ebnf';\nB = >Word (",
    "unrelated.ebnf": "Word = 'w';",
  };

  test("references and rename reach every importer in the workspace, half typed or not", async () => {
    const project = createProject(unmarked(FILES));
    const own = await connect(BIN, project.folder);
    onTestFinished(own.stop);
    const file = await open(FILES, own, project);
    const references = await file.ask("references", { context: { includeDeclaration: false } });
    expect(references.map(placeOf).sort()).toEqual(["one.ebnf:1:34", "one.ebnf:1:41", "two.ebnf:2:6"]);
    expect(file.applied(await file.ask("rename", { newName: "Term" }))).toEqual({
      "lib/word.ebnf": "Term = 'Word'; # Word",
      "one.ebnf": "import 'lib/word.ebnf'; A = Word:Term L<Term>; L<Word> = Word;",
      "sub/two.ebnf": "import '../lib/word.ebnf';\nB = >Term (",
    });
  });

  test("a token is renamed in its parser too", async () => {
    const parser = "parser grammar P; options { tokenVocab = L; } a : B ;";
    const file = await open({ "L.g4": "lexer grammar L; ¦B : 'b' ; C : 'c' -> type(B) ;", "P.g4": parser });
    expect(file.applied(await file.ask("rename", { newName: "BEE" }))).toEqual({
      "L.g4": "lexer grammar L; BEE : 'b' ; C : 'c' -> type(BEE) ;",
      "P.g4": parser.replace("B ;", "BEE ;"),
    });
  });
});

test.each([
  ["g.ebnf", "A = ¦B; B = 'b';", "A", /already in use/],
  ["g.ebnf", "A = ¦B; B = 'b';", "a b", /not a name/],
  ["g.ebnf", "A = ¦B; B = 'b';", "Whitespace", /meaning of its own/],
  ["g.ebnf", "A = ¦char;", "B", /only what the grammar defines/],
  ["G.g4", "grammar G; a : ¦b ; b : 'b' ;", "B", /first letter/],
  ["G.g4", "grammar G; a : ¦b {$b.text}? ; b : 'b' ;", "c", /may refer to it/],
])("rename refuses in %s %j the name %s", async (name, text, newName, reason) => {
  await expect((await open({ [name]: text })).ask("rename", { newName })).rejects.toThrow(reason);
});

test.each([
  ["g.ebnf", "A = b:¦\nBee = 'b';", ["A", "Bee", "char"]],
  ["g.ebnf", "L<T> = (T Be¦;\nBee = 'b';", ["T", "L", "Bee", "char"]],
  ["g.ebnf", "A = >¦;", ["A", "char"]],
  ["g.ebnf", "A = 'a' @¦;", ["@text", "@same", "@skip", "@block", "@aligned", "@free"]],
  ["g.ebnf", "A = x:@te¦;", expect.arrayContaining(["@text"])],
  ["g.ebnf", "@operators(N) E = @left S('+') | @¦;", ["@left", "@right", "@nonassoc", "@prefix", "@postfix"]],
  ["g.ebnf", "@operators(N) E = @left Sum('+') | @right ¦;", ["Sum"]],
  ["g.ebnf", "@operators(N) E = @prefix Neg(op:'-') => ¦;", ["op", "operand", "true", "false", "fun", "let"]],
  ["g.ebnf", "A = 'a';\n@¦\nB = 'b';", expect.arrayContaining(["@token", "@untagged", "@hidden", "@operators"])],
  ["g.ebnf", "A = @skip(¦);\nW = 'w';", ["A", "W", "char"]],
  ["g.ebnf", "A = tag:'a' @same(¦);", ["tag"]],
  ["g.ebnf", "A = /a¦/ => %{ 1 %};", []],
  ["g.ebnf", "A = /a/ => %{ A¦ %};", []],
  ["g.ebnf", "A = 'a'; # ¦", []],
  ["g.ebnf", "A = 'a ¦';", []],
  ["g.ebnf", "A = 'a';\n@¦\nB = 'b';", expect.arrayContaining(["@string", "@check"])],
  ["g.ebnf", "A = 'a';\n@st¦ B = 'b';", expect.arrayContaining(["@string"])],
  ["g.ebnf", "type P(a: int); extern var f : int; A = x:A => ¦", ["x", "P", "f", "true", "false", "fun", "let"]],
  ["g.tbnf", "start : ¦\nsep-by : 'b' { 1 }\nN = \\d;", ["start", "sep-by", "<N>"]],
  ["g.tbnf", "N = \\d;\nstart : <¦", ["N"]],
  ["g.tbnf", "type T\nextern var f : ¦", expect.arrayContaining(["T", "int"])],
  ["G.g4", "grammar G;\na : B ¦\nB : 'b' ;", ["a", "B", "EOF"]],
  ["G.g4", "grammar G;\na : B ;\nB : 'b' ¦ ;", ["B", "EOF"]],
  ["G.g4", "lexer grammar G;\nB : 'b' -> ¦", expect.arrayContaining(["skip", "pushMode"])],
  ["G.g4", "lexer grammar G;\nB : 'b' -> pushMode(¦);\nmode M;", ["M", "DEFAULT_MODE"]],
])("completion in %s %j", async (name, text, labels) => {
  expect((await (await open({ [name]: text })).ask("completion")).map(({ label }) => label)).toEqual(labels);
});

test("a completion replaces what is typed, and resolves to its type", async () => {
  const file = await open({ "g.tbnf": "start : sep-¦ { 1 }\nsep-by : 'b' { 1.5 }" });
  const item = (await file.ask("completion")).find(({ label }) => label === "sep-by");
  expect(TextDocument.applyEdits(file.document, [item.textEdit])).toMatch(/^start : sep-by \{/);
  const { documentation } = await client.connection.sendRequest("completionItem/resolve", item);
  expect(documentation.value).toContain("sep-by: float");
});

test("an operator is renamed wherever it has that name, with a warning of what TypeScript still says", async () => {
  const shown = [];
  onTestFinished(
    client.connection.onNotification("window/showMessage", ({ message }) => void shown.push(message)).dispose,
  );
  const text = (name) =>
    `S = e:E => %{ e.$type === "Sum" %};\n@operators(N) E = @left ${name}('+') | @left ¦${name}('-');\nN = x:'n';`;
  const file = await open({ "g.ebnf": text("Sum") });
  expect(await file.ask("references", { context: { includeDeclaration: true } })).toHaveLength(2);
  expect(file.applied(await file.ask("rename", { newName: "Binary" }))).toEqual(unmarked({ "g.ebnf": text("Binary") }));
  expect(shown).toEqual([expect.stringMatching(/Sum must become Binary at .*g\.ebnf:1:28\.$/)]);
});

test("operators are symbols, and patterns and counts are semantic tokens", async () => {
  const file = await open({ "g.ebnf": "@operators(N) E = @left Sum('+') => left;\nN = {/'#/}<2> &%{ 'A' %};" });
  expect((await file.ask("documentSymbol")).map(({ name }) => name)).toEqual(["E", "Sum", "N"]);
  const { data } = await file.ask("semanticTokens/full");
  const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
  const types = data.filter((_, index) => index % 5 === 3).map((it) => tokenTypes[it]);
  expect(types.join(" ")).toBe("decorator class class decorator struct string property class regexp number");
});

test("no request runs a grammar's TypeScript", async () => {
  const project = createProject({});
  const trace = join(project.folder, "ran");
  const text = grammarThatRuns(making(trace));
  const file = await open({ "g.ebnf": text.replace("value:Sum", "value:¦Sum") }, client, project);
  expect(await file.problems()).toEqual([]);
  const range = { start: file.position, end: file.position };
  const more = { range, newName: "Total", context: { diagnostics: [] }, options: { tabSize: 2, insertSpaces: true } };
  const methods =
    "hover completion definition references rename codeAction formatting documentSymbol semanticTokens/full";
  for (const method of methods.split(" ")) expect(await file.ask(method, more), method).not.toBeNull();
  expect(existsSync(trace)).toBe(false);
  project.write("g.ebnf", text);
  project.run("echo a+a | tbnf parse g.ebnf");
  expect(existsSync(trace)).toBe(true);
});

test("symbols, folds and semantic tokens survive a half-typed rule", async () => {
  const file = await open({ "g.ebnf": "# One\n# two\nA = x:B (\n\n@string\nB = 'b'\n  | A;" });
  expect((await file.ask("documentSymbol")).map(({ name }) => name)).toEqual(["A", "B"]);
  expect(await file.ask("foldingRange")).toEqual([
    { startLine: 0, endLine: 1, kind: "comment" },
    { startLine: 5, endLine: 6 },
  ]);
  const { data } = await file.ask("semanticTokens/full");
  const types = data
    .filter((_, index) => index % 5 === 3)
    .map((it) => client.capabilities.semanticTokensProvider.legend.tokenTypes[it]);
  expect(types.join(" ")).toBe("comment comment class property class decorator class string class");
});

test.each([
  ["g.ebnf", "A='a'|B ;", "A = 'a' | B;\n"],
  ["g.ebnf", "A='a'|(", "A='a'|("],
])("formatting %s %j", async (name, text, formatted) => {
  const file = await open({ [name]: text });
  const edits = await file.ask("formatting", { options: { tabSize: 2, insertSpaces: true } });
  expect(TextDocument.applyEdits(file.document, edits)).toBe(formatted);
});

test.each(["evaluator/evaluator.ebnf", "json-actions/json.tbnf", "antlr-query/Query.g4"])(
  "after any edits to %s, every request is answered as for a fresh copy",
  async (path) => {
    const file = await open({ [basename(path)]: readFileSync(join(ROOT, "examples", path), "utf8") });
    const insertion = fc.constantFrom(
      "",
      "'",
      '"',
      "(",
      "{",
      "}",
      "[",
      ";",
      "\n",
      "@",
      "<",
      "/*",
      " x ",
      ":",
      "=",
      "😀",
    );
    const edits = fc.sample(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), insertion), {
      seed: 1,
      numRuns: 12,
    });
    for (const [place, length, text] of edits) {
      const start = place % (file.document.getText().length + 1);
      await file.edit(start, start + length, text);
      const position = file.document.positionAt(start);
      const more = { position, range: { start: position, end: position }, context: { diagnostics: [] } };
      for (const method of ["hover", "completion", "definition", "references", "codeAction", "foldingRange"]) {
        await file.ask(method, more);
      }
      const fresh = await client.open(`untitled:${basename(path)}`, file.document.getText());
      for (const method of ["documentSymbol", "semanticTokens/full"]) {
        const [kept, made] = [await file.ask(method), await fresh.ask(method)];
        expect(kept.data ?? kept).toEqual(made.data ?? made);
      }
      await fresh.close();
    }
  },
);

test("finds ANTLR grammars in the folders of lib", async () => {
  const files = {
    "src/P.g4": "parser grammar P; options { tokenVocab = L; } top : ¦GO EOF ;",
    "words/L.g4": "lexer grammar L; GO : 'go' ; SHOUT : 'GO' ;",
  };
  const project = createProject(unmarked(files));
  const own = await connect(BIN, project.folder, {}, undefined, { lib: ["words", 7], caseInsensitive: true });
  onTestFinished(() => own.stop());
  const uriOf = (path) => pathToFileURL(join(project.folder, path)).href;
  const file = await own.open(uriOf("src/P.g4"), files["src/P.g4"]);
  expect(JSON.stringify(await file.ask("definition"))).toContain(uriOf("words/L.g4"));
  const codesIn = (path) => own.diagnostics.get(uriOf(path))?.map(({ code }) => code);
  await vi.waitFor(
    () => expect([codesIn("src/P.g4"), codesIn("words/L.g4")]).toEqual([[], ["shadowed-token"]]),
    20_000,
  );
});
