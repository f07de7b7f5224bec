import { evaluate } from "@tbnf/typescript";
import { describe, expect, test } from "vitest";
import {
  checkEdits,
  describeDocument,
  drawsOf,
  editorOf,
  editorOfFile,
  nodesOf,
  readProjectFile,
  show,
} from "./support.ts";

const LUA_TEXT = `-- Counts words.
local function count(text, seen)
  for word in text:gmatch("%w+") do seen[word] = (seen[word] or 0) + 1 end
  return seen, { total = #text, [1] = 'x', }
end
--[[ a long
comment ]] describe("it", function()
  if count("a", {}) then print([[b]]) elseif x then y = -1 else z = a .. b end
end)
`;
const JSON_TEXT = JSON.stringify([{ a: [1, 2.5, { b: null }], "c\n": "é😀" }, [[], {}], true], null, 1);

const LANGUAGES = [
  { path: "examples/lua/lua.tbnf", text: LUA_TEXT },
  { path: "examples/json-actions/json.tbnf", text: JSON_TEXT },
  { path: "examples/json/json.ebnf", text: JSON_TEXT },
  {
    path: "examples/tiny-language/tiny.ebnf",
    text: readProjectFile("examples/tiny-language/sample.tiny"),
    externs: evaluate(readProjectFile("examples/tiny-language/tiny.externs.ts")),
  },
  { path: "grammar.ebnf", text: readProjectFile("examples/calculator/calc.ebnf") },
];
const count = Number(process.env.RUNS ?? 4);
const seed = Number(process.env.SEED ?? 1);

const leavesOf = (tree) =>
  nodesOf(tree).filter(({ children, isTrivia, text }) => children.length === 0 && !isTrivia && text);

describe.each(LANGUAGES)("$path", ({ path, text, externs }) => {
  const open = editorOfFile(path, { externs });

  test("after any edits, a document is what opening its text gives", { timeout: 0 }, () => {
    const pieces = [...leavesOf(open(text).tree).map((leaf) => leaf.text), ..."\"'`#\n\r \uFEFF\ud83d", "--[[", "/*"];
    const eager = editorOfFile(path, { externs, smallWork: 10 });
    checkEdits({ open: eager, openFresh: open, text, pieces, draw: drawsOf(seed), count });
  });

  test("deleting a token nearly always gives one error at most", () => {
    const document = open(text);
    const counts = leavesOf(document.tree).map(({ start, end, text: token }) => {
      document.edit({ start, end, text: " " });
      const { length } = document.errors;
      document.edit({ start, end: start + 1, text: token });
      return length;
    });
    expect(counts.filter((errors) => errors <= 1).length / counts.length).toBeGreaterThan(0.9);
    expect(counts).toContain(1);
  });

  test("looking at a part of a long text gives the nodes that the whole tree has", () => {
    const long = path.includes("json") ? `[${Array(30).fill(text)}]` : `${text.repeat(6)} ? ${text}`;
    const [partly, wholly] = [open(long), open(long)];
    const draw = drawsOf(seed);
    nodesOf(wholly.tree);
    const look = (document, start) => [
      document.nodeAt(start),
      ...document.query("_ @any", { start, end: start + 9 }).map(({ captures }) => captures[0].node),
    ];
    const offsets = [0, long.length, ...Array.from({ length: 60 }, () => draw(long.length))];
    const [found, expected] = [partly, wholly].map((document) => offsets.flatMap((offset) => look(document, offset)));
    const outline = ({ kind, start, end, field }) => `${kind} ${start} ${end} ${field}`;
    expect(found.map(outline)).toEqual(expected.map(outline));
    expect(found.filter((node) => node.parent && !node.parent.children.includes(node))).toEqual([]);
  });

  test("noise gives a tree and errors", () => {
    const draw = drawsOf(seed);
    const document = open(Array.from({ length: 1500 }, () => text[draw(text.length)]).join(""));
    describeDocument(document);
    expect(document.errors).not.toEqual([]);
  });
});

test.each(["examples/json/json.ebnf", "examples/json-actions/json.tbnf"])("no text is too deep for %s", (path) => {
  const document = editorOfFile(path)("[".repeat(20_000));
  expect(document.errors).toMatchObject([{ start: 20_000, found: null }]);
  document.edit({ start: 20_000, end: 20_000, text: "]".repeat(20_000) });
  expect(document.errors).toEqual([]);
  expect(document.nodeAt(20_000).text).toBe("]");
  expect(document.query('"[" @open')).toHaveLength(20_000);
});

test("an edit reads only what it may have changed, also among many errors", () => {
  let reads = 0;
  const open = editorOf(
    "File = {items:Item} $; Item = name:Name '=' value:Name ';'; @check(read) @string @no_skip_ws Name = {'a'..'z'}+;",
    "g.ebnf",
    {
      externs: { read: () => ++reads },
    },
  );
  const lines = Array.from({ length: 5000 }, (_, line) =>
    line % 100 === 50 ? "some = = thing;\n" : "some = thing;\n",
  );
  const document = open(lines.join(""));
  const readsToOpen = reads;
  for (const offset of [1, 30_000, 69_000]) {
    const start = document.text.indexOf("thing", offset);
    reads = 0;
    document.edit({ start, end: start, text: "x" });
    expect(reads).toBeLessThan(readsToOpen / 20);
    expect(document.errors).toHaveLength(50);
  }
});

test("edits far from errors, whose repairs are kept, give what opening gives", { timeout: 0 }, () => {
  const open = editorOfFile("examples/json-actions/json.tbnf");
  const items = Array.from({ length: 40 }, (_, index) => (index % 16 === 5 ? "[1 2]" : JSON_TEXT));
  checkEdits({ open, text: `[${items}]`, pieces: [...'[]{},:"1 '], draw: drawsOf(seed), count });
});

test.each([
  ["@leftrec A = x:A y:(A 'z') | ['b'];", "bzc", 1],
  ["A = @:Pair | @:B; Pair = left:B 'c'; B = 'b';", "bcc", 1],
  ["A = @:Pair | @:B; Pair = left:B 'c'; B = 'b';", "bc", 0],
])("%s is no plain loop on %s", (source, text, errors) => {
  expect(editorOf(source)(text).errors).toHaveLength(errors);
});

test.each([
  ["@no_skip_ws A = {'a' | 'b'} {Digit | '0'..'1'};", "ab20", '(A "a" "b" ($text ‹20›))'],
  ["@no_skip_ws A = Digit {Digit};", "23", "(A (Digit ‹2›) (Digit ‹3›))"],
  ["A = w:W; @no_skip_ws W = {'a' | 'b'} ('c' | Digit) 'd';", " abcd", '(A w:(W ($text ‹abc›) "d"))'],
  ["A = w:W; @no_skip_ws W = {() 'a'};", "aa", '(A w:(W "a" "a"))'],
  ["A = x:('a' {'b'}) y:i'CD';", " a b cd", '(A x:($text ‹a b›) y:"CD")'],
])("in %s, characters that no node names are one leaf", (rules, text, tree) => {
  expect(show(editorOf(`${rules} @char Digit = '2'..'9';`)(text).tree)).toBe(tree);
});

test.each(["", "{this.holds()}?"])("a token with too many readings is an error, with the predicate %j", (predicate) => {
  const source = `grammar G; file : (NEST | WORD)* EOF; WORD : ${predicate} 'w'; NEST : '(' (NEST ')' | NEST ']' | 'x');`;
  const document = editorOf(source, "G.g4", { externs: { holds: () => true } })(
    `w${"(".repeat(40)}x${")".repeat(39)}w`,
  );
  describeDocument(document);
  expect(document.errors).toMatchObject([{ start: 1 }]);
  document.edit({ start: 2, end: 81, text: "x" });
  expect(document.errors).toEqual([]);
});

test("an old tree keeps its text, and a refused edit changes nothing", () => {
  const document = editorOfFile("examples/json/json.ebnf")("[1, 2]");
  const { tree } = document;
  document.edit({ start: 1, end: 2, text: "null" });
  expect(show(tree)).toBe('(Value (Array "[" items:(Number ‹1›) "," items:(Number ‹2›) "]"))');
  expect(() => document.edit({ start: 3, end: 99, text: "" })).toThrow(RangeError);
  expect(() => document.edit({ start: 0, end: 1 })).toThrow(TypeError);
  expect(() => document.complete(-1)).toThrow(RangeError);
  for (const range of [{ start: 2, end: 1 }, { from: 0, to: 1 }, null]) {
    expect(() => document.query("(Number)", range)).toThrow("the range of a query");
  }
  expect(document.text).toBe("[null, 2]");
});

test("after an edit, a parser predicate is asked again only if it may have seen that", () => {
  const asked = { isTwice: 0, isEarly: 0 };
  const externs = {
    isTwice: ({ peek }) => ++asked.isTwice && peek(0).text === peek(2)?.text,
    isEarly: ({ peek }) => ++asked.isEarly && peek(0).start < 3000,
  };
  const source = `grammar G; file : (pair | one)* EOF; pair : {this.isTwice()}? W '=' W; one : {this.isEarly()}? '!' | W;
    W : [a-z]+; SPACE : ' ' -> skip;`;
  const open = editorOf(source, "G.g4", { externs });
  const document = open(`${"ab = ab ".repeat(374)}  !`);
  asked.isTwice = 0;
  document.edit({ start: 1606, end: 1606, text: "x" });
  expect(document.errors.map(({ start }) => start)).toEqual([1603]);
  document.edit({ start: 1601, end: 1601, text: "x" });
  expect(document.errors).toEqual([]);
  expect(asked.isTwice).toBeLessThan(374);
  document.edit({ start: 0, end: 0, text: "    " });
  expect(document.errors.map(({ found }) => found)).toEqual(["!"]);
});
