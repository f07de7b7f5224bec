import { expect, onTestFinished, test, vi } from "vitest";
import { Machine } from "../src/runtime/machine.ts";
import { checkEdits, describeDocument, drawsOf, editorOf, show } from "./support.ts";

const CHARS = editorOf(`
  File = {body:Set} $;
  Set = name:Name '=' value:Expr;
  Expr = @:Ternary | @:Arrow | @:Atom;
  Ternary = test:Atom '?' then:Expr ':' else:Expr;
  Arrow = '(' parameter:Name ')' '=>' body:Block;
  Atom = @:List | @:Try | @:Group | @:Name;
  Group = '(' inner:Expr ')';
  List = '[' {items:Expr % ','} ']';
  Try = '!' first:Block '!' second:Block;
  Block = '{' {body:Set} '}';
  Name = /[a-z]+/;`);
const TOKENS = editorOf(
  `grammar G;
  file : set* EOF;
  set : Name '=' expr;
  expr : ternary | arrow | atom;
  ternary : atom '?' expr ':' expr;
  arrow : '(' Name ')' '=>' block;
  atom : list | try | group | Name;
  group : '(' expr ')';
  list : '[' (expr (',' expr)*)? ']';
  try : '!' block '!' block;
  block : '{' set* '}';
  Name : [a-z]+; Space : [ \\n] -> skip;`,
  "G.g4",
);
const ENGINES = [
  ["characters", CHARS],
  ["tokens", TOKENS],
];

/** The places of the errors, the kinds of the nodes that open a construct, and what was inserted or skipped. */
function outcomeOf(document) {
  describeDocument(document);
  const nodes = document.query("_ @node").map(({ captures }) => captures[0].node);
  const marks = nodes.flatMap(({ kind, text, isMissing }) => {
    if (isMissing || kind === "ERROR") return isMissing ? `+${kind.toLowerCase()}` : `-${text}`;
    return /^(set|ternary|arrow|group|list|try)$/i.test(kind) ? kind.toLowerCase() : [];
  });
  return `${document.errors.map(({ start }) => start)}: ${marks.join(" ")}`;
}

test.each(
  [
    ["an open list is no ternary", "x = [[a, b", "10: set list list"],
    ["an open group is no arrow", "x = [(a", "7: set list group"],
    ["a ternary that has begun stays one", "x = [a ? b", "10: set list ternary"],
    ["several brackets are closed at once", "x = [((a\ny = b\nz = c", "9: set list group group set set"],
    ["a second error on the next line is listed", "y = [a\nz = [b", '7,13: set list set list +"]"'],
    ["a second error on the same line is listed", "y = [a b, c d]", '7,12: set list +"," +","'],
    ["a token too many is skipped rather than given an operator", "x = (a b)", "7: set group -b"],
    ["a missing part of several tokens is inserted whole", "x = ! ! {} y = b", "6: set try +block set"],
  ].flatMap((row) => ENGINES.map(([engine, open]) => [row[0], engine, open, ...row.slice(1)])),
)("%s, over %s", (_, _engine, open, text, outcome) => {
  expect(outcomeOf(open(text))).toBe(outcome);
});

test.each(ENGINES)("over %s, a rule that is inserted whole is a hole", (_, open) => {
  expect(JSON.stringify(open("x = ! ! {}").value)).toMatch(/{"\$type":"\$error","position":{"start":6,"end":6}}/);
});

test.each([
  ["g.ebnf", "File = {parts:Part} $; Part = '#' '{' {(Word ';' | '!' Part)} '}' | Word ';'; Word = /[a-z]+/;"],
  ["G.g4", "grammar G; file : part* EOF; part : '#' '{' (W ';' | '!' part)* '}' | W ';'; W : [a-z]+; S : ' ' -> skip;"],
])("in %s, a bracket is repaired long before the error that it leads to", (path, source) => {
  const document = editorOf(source, path)(`#{ a; } ${"b; ".repeat(20)}! c; d; ! e; f; }`);
  expect(outcomeOf(document)).toBe("68: -}");
});

test.each(ENGINES)("over %s, every error of a long row is listed, and noise says what it skips", (_, open) => {
  expect(open(`x = [${"[a, b] ".repeat(50)}]`).errors).toHaveLength(49);
  const { errors } = open("x = a = = = ] ".repeat(100));
  expect(errors.length).toBeLessThan(100);
  expect(errors.at(-1).message).toMatch(/^expected .*; so little makes sense here .* skipped unchecked$/);
});

test("what is open is closed across any number of levels of operators", () => {
  const levels = Array.from({ length: 30 }, (_, n) => `L${n} = left:L${n + 1} {'+${n}.' rights:L${n + 1}};`);
  const open = editorOf(`File = {sets:Set} $; Set = 'let' name:Name '=' value:L0; ${levels.join("\n")}
    L30 = '[' {items:L0 % ','} ']' | '(' inner:L0 ')' | name:Name; @token Name = !'let' /[a-z]/;`);
  expect(outcomeOf(open("let a = [(b\nlet c = d\nlet e = f"))).toBe("12: set set set");
});

const KEYWORDS = Array.from({ length: 300 }, (_, index) => `'k${index}x'`).join(" | ");

test.each([
  [
    "g.ebnf",
    `File = {queries:Query ';'} $; Query = 'get' what:Name 'from' source:Source;
     Source = name:Name | '(' query:Query ')' name:Name; Name = word:Word | ${KEYWORDS}; Word = /[a-z]/;`,
    160,
  ],
  [
    "G.g4",
    `grammar G; file : (query ';')* EOF; query : 'get' name 'from' source;
     source : name | '(' query ')' name; name : ID | ${KEYWORDS}; ID : [a-z]; Space : [ \\n] -> skip;`,
    12,
  ],
])("the runs for an error in %s do not grow with the keywords", (path, source, most) => {
  const open = editorOf(source, path);
  const run = vi.spyOn(Machine.prototype, "run");
  onTestFinished(() => run.mockRestore());
  for (const text of ["get a from (get b from (get c from d;", "get a from ) ) b;", "get from from a b;"]) {
    run.mockClear();
    expect(open(`${text} get e from f;`).errors).toHaveLength(1);
    expect(run.mock.calls.length).toBeLessThan(most);
  }
});

test("a list with very many readings has the parser's tree, and one error if an operator dangles", () => {
  const open = editorOf("grammar G; s : e EOF; e : W | e ('|' e)+; W : [a-z];", "G.g4");
  const text = `a${"|b".repeat(150)}`;
  expect(show(open(text).tree).replace(/\(e W:\(W ‹.›\)\)|e:/g, "")).toMatch(/^\(s (\(e {2}"\|" ){150}\){151}$/);
  expect(open(`${text}|`).errors).toMatchObject([{ start: text.length + 1 }]);
});

const LINES = editorOf(
  `grammar G; file : (call? NL)* EOF; call : ID (OPEN (call (COMMA call)*)? CLOSE)?;
  ID : [a-z]+; OPEN : '(' -> pushMode(IN); CLOSE : ')'; COMMA : ','; NL : '\\n'; SPACE : ' ' -> skip;
  mode IN; IN_ID : ID -> type(ID); IN_OPEN : '(' -> pushMode(IN), type(OPEN); IN_CLOSE : ')' -> popMode, type(CLOSE);
  IN_COMMA : ',' -> type(COMMA); IN_SPACE : [ \\n] -> skip;`,
  "G.g4",
);
const CALLS = "f(a,\n  g(b))\nh\n".repeat(5);

test.each([
  ["f(a\n", [4]],
  ["f(g(a\n", [6]],
  ["f(a,\n  b\n", [9]],
  ["f((a)\n", [2]],
  ["f(a, ) b,\n  c,\n  d)\n", [5]],
  [`f(a\n${CALLS}g(b\n`, [4, 83]],
])("a bracket that upsets the lexer's modes is one error: %j", (head, starts) => {
  const document = LINES(head + CALLS);
  describeDocument(document);
  expect(document.errors.map(({ start }) => start)).toEqual(starts);
});

test("after any edits of such brackets, a document is what opening its text gives", () => {
  const [seed, count] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 30)];
  checkEdits({ open: LINES, text: CALLS, pieces: [..."(),a \n"], draw: drawsOf(seed), count });
});

test("an error has what an extern says, also after an edit that changes only that", () => {
  const body = (text) => ({ error: `${text[0] === "x" ? "END" : "STOP"} to close the text` });
  const source = "File = ('x' | 'y') {'.'} ('!' | body:Body); @extern(body) Body;";
  const document = editorOf(source, "g.ebnf", { externs: { body } })(`x${".".repeat(999)} z`);
  expect(document.errors[0].expected).toEqual(['"!"', '"."', "END to close the text"]);
  document.edit({ start: 0, end: 1, text: "y" });
  expect(document.errors[0].message).toContain("STOP to close the text");
});
