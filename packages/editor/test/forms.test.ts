import { analysisOf } from "@tbnf/core/testing";
import { typeErrors } from "@tbnf/testing";
import { importerOf, parserOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { filesOf, inMemoryWithCode } from "./compile.ts";
import { checkEdits, drawsOf, editorOf, nodesOf, readProjectFile, show } from "./support.ts";

const INDENTED = readProjectFile("packages/editor/test/indented.ebnf");
const TAGS = `@no_skip_ws Element = '<' tag:Name '>' {children:Element} '</' @same(tag) '>'; Name = /[a-z]+/;`;
const SUMS = String.raw`
  @operators(Number)
  Sum -> %{ number %} = @left Divide('/') => %{ right === 0 ? fail("division by zero") : left / right %}
      | @left Add('+') => %{ left + right %};
  Number = digits:/\d+/ !%{ digits.startsWith("00") %} => %{ parseInt(digits) %};`;
const ROWS = String.raw`
  Rows = {rows:Row '\n'};
  Row = {cells:Cell}<2..3> [Note] | &'!' '!' name:/[a-z]+/;
  Cell = @:Day | '(' @skip(Any, @:Cell ')');
  @check(isDay) Day = /\d+/;
  @hidden Note = '%' 'old';
  @no_skip_ws Whitespace = {' ' | '/*' {!'*/' char} '*/'^"the comment is not closed"};
  Any = /\s*/;`;
const EXTERNS = { isDay: (text) => Number(text) < 32 || { error: "there is no such day" } };

const [indented, tags, sums, rows] = [INDENTED, TAGS, SUMS, ROWS].map((source) => {
  const { analysis } = analysisOf(source);
  return { open: inMemoryWithCode(analysis, EXTERNS)(), parser: parserOf(analysis, {}, EXTERNS) };
});
const errorsOf = ({ errors }) => errors.map(({ line, column, message }) => `${line}:${column}: ${message}`);

test.each([
  [
    indented,
    "-a ** b + f(1)",
    '(File body:(Binary left:(Unary op:"-" operand:(Binary left:(Name ‹a›) op:"**" right:(Name ‹b›))) op:"+" right:(Call operand:(Name ‹f›) "(" args:(Number ‹1›) ")")))',
  ],
  [indented, "a +\nb", '(File body:(Binary left:(Name ‹a›) op:"+") body:(Name ‹b›))'],
  [
    indented,
    "f(a\nb = 1",
    '(File body:(Call operand:(Name ‹f›) "(" args:(Name ‹a›)) body:(Assign target:(Name ‹b›) "=" value:(Number ‹1›)))',
  ],
  [
    indented,
    "if a:\n  ? b\n  c",
    '(File body:(If "if" test:(Name ‹a›) ":" (ERROR ($text ‹?›)) then:(Name ‹b›) then:(Name ‹c›)))',
  ],
  [indented, "if a:\nelse:\n  b", '(File body:(If "if" test:(Name ‹a›) ":" "else" ":" else:(Name ‹b›)))'],
  [tags, "<a></a>", '(Element "<" tag:(Name ‹a›) ">" "</" ($text ‹a›) ">")'],
  [
    sums,
    "1/0+2",
    '(Sum (Add left:(Divide left:(Number digits:($text ‹1›)) "/" right:(Number digits:($text ‹0›))) "+" right:(Number digits:($text ‹2›))))',
  ],
  [rows, "1 (\n45)\n", '(Rows rows:(Row cells:(Day ‹1›) cells:(Cell "(" (Day ‹45›) ")")) "\\n")'],
])("tree %#", ({ open }, text, tree) => {
  expect(show(open(text).tree)).toBe(tree);
});

test.each([
  [indented, "if a:\nb", 1, "an indented block"],
  [indented, "if a:\n    b\n  c\n  d\ne", 1, "fits no open block"],
  [indented, "if a:\n\tb\n c", 1, "tabs"],
  [indented, "a b\nc", 1, "a new line"],
  [indented, "a +\nb", 1, "not indented enough"],
  [indented, "a < b < c\nd < e < f", 2, "cannot be chained"],
  [indented, "def (a):\n  b\ndef (c):\n  d", 2, "a function needs a name"],
  [tags, "<a><b></c></a>", 1, 'expected "b"'],
  [tags, "<?a><b></b></a>", 1, "expected Name"],
  [sums, "1 + 4/0 + 2/(0", 2, "division by zero"],
  [sums, "1 + 4/0 + 2/0", 2, "division by zero"],
  [sums, "007", 1, "unexpected"],
  [rows, "45 1\n2 77\n", 2, "no such day"],
  [rows, "1\n1 2 3 4\n", 2, 'expected "(" or Day'],
  [rows, "1 2 x\n", 1, 'expected "(", "\\n" or Day'],
  [rows, "1 2 /* 3\n", 1, "the comment is not closed"],
])("errors %#: the first is the parser's", ({ open, parser }, text, count, words) => {
  const errors = errorsOf(open(text));
  expect(errors).toHaveLength(count);
  expect(errors[0]).toContain(words);
  expect(parser.tryParse(text).error.message).toContain(errors[0]);
});

const BLOCKS = `def f(a, b):
    if a < b:
        total = g(a, b) + h(a, -b) + 1
        count = \`a{total}b\`
    else:
        total = (a +
  b)
        count = 2
    g(total, count)
`;

/** For each line that starts with `count`, the kinds of the nodes around it. */
const placesOf = (document) =>
  Array.from(document.text.matchAll(/count =/g), ({ index }) => {
    const kinds = [];
    for (let node = document.nodeAt(index); node; node = node.parent) kinds.push(`${node.field} ${node.kind}`);
    return kinds.join();
  });

test.each([
  ["    if a < b:", "    a < b:"],
  ["    if a < b:", "    if a < b"],
  ["    if a < b:", "     if a < b:"],
  ["    else:", "   else:"],
  ["        total = g", "         total = g"],
  ["        total = g", "?        total = g"],
  ["        count = 2", "       count = 2"],
  ["+ h(a, -b)", "+ h(a, -b"],
  ["+ h(a, -b)", "+ h(a, ? -b)"],
  ["f(a, b)", "f(a b)"],
])("with %j as %j there is one error, and the other lines keep their place", (right, wrong) => {
  const [valid, broken] = [BLOCKS, BLOCKS.replace(right, wrong)].map((text) => indented.open(text + BLOCKS));
  expect(errorsOf(broken)).toHaveLength(1);
  expect(placesOf(broken)).toEqual(placesOf(valid));
});

test.each([
  [indented, "if a:\n  b\n|", ["(", "-", "`", "def", "else", "if"]],
  [indented, "if a:\n  b\n  |\nc", ["(", "-", "`", "def", "if"]],
  [indented, "if a:\n  b\n    |\nc", ["(", "**", "+", "-", "<", "="]],
  [indented, "if a:\n  b |\nc", ["(", "**", "+", "-", "<", "="]],
  [tags, "<a><bc></|", ["bc"]],
  [rows, "1 2 3 |", ["\n"]],
  [rows, "1 (\n|\n2)", ["("]],
])("completion %#", ({ open }, marked, literals) => {
  expect(open(marked.replace("|", "")).complete(marked.indexOf("|")).literals).toEqual(literals);
});

test("no level of a table shows in a completion or a tree", () => {
  const document = indented.open("x = a ** ");
  const { rules, enclosing } = document.complete(9);
  expect(rules).toEqual(["Atom", "Expr", "Name", "Number", "Template", "Unary"]);
  expect(enclosing).toEqual(["File", "Statement", "Assign", "Expr"]);
  expect(nodesOf(document.tree).map(({ kind }) => kind)).not.toContain("Expr");
});

test("edits of indented text give what opening gives", () => {
  const [open, openFresh] = [{ smallWork: 12 }, {}].map((options) => editorOf(INDENTED, "g.ebnf", options));
  const pieces = [" ", "    ", "\n", "\n    ", "\t", ":", "(", "#", "x", "if "];
  for (let seed = 0; seed < 4; seed++)
    checkEdits({ open, openFresh, text: BLOCKS.repeat(3), pieces, draw: drawsOf(seed), count: 4 });
}, 0);

test("an edit reads no block again whose margin has only moved", () => {
  let reads = 0;
  const externs = { counts: () => ++reads };
  const open = editorOf(INDENTED.replace("Number =", "@check(counts) Number ="), "g.ebnf", { externs });
  const document = open(`def outer():\n${BLOCKS.replace(/^(?=.)/gm, "  ").repeat(300)}`);
  expect(reads).toBeGreaterThanOrEqual(600);
  reads = 0;
  document.edit({ start: 4, end: 4, text: "the" });
  expect(document.errors).toEqual([]);
  expect(reads).toBeLessThan(10);
});

test("an action that can fail sees the value of a long chain", () => {
  const source = SUMS.replace("| @left Add", "Add").replace("right === 0", "left === 20001");
  const open = inMemoryWithCode(analysisOf(source).analysis)();
  expect(
    ["1", "2"].map((first) => open(`${first}${"+1".repeat(20_000)}/2`).errors.map(({ message }) => message)),
  ).toEqual([["division by zero"], []]);
});

test("without the parser's code, tests hold and no action fails", () => {
  expect(editorOf(SUMS)("007/0").errors).toEqual([]);
});

test("modules run the grammar's TypeScript, name only what users know, and hold only the machine that they need", () => {
  const [withCode, withLayout, plain] = Object.entries({ sums: SUMS, indented: INDENTED, plain: "S = {a:/a+/};" }).map(
    ([name, source]) => filesOf(source, { path: `${name}.ebnf`, emit: ["editor"] }),
  );
  const { open } = importerOf(withCode)("./sums.editor.js");
  expect(["8/2", "8/0", "007"].map((text) => open(text).errors.length)).toEqual([0, 1, 1]);
  expect(importerOf(withLayout)("./indented.editor.js").open(BLOCKS).query("(Binary) @it")).toHaveLength(4);
  expect(withCode[1].text).toContain('export type Kind = "Add" | "Divide" | "Number" | "Sum" | "Whitespace";');
  expect(withLayout[1].text).not.toMatch(/Expr level|Binary 2/);
  expect([plain, withCode].map(([, { text }]) => text.match(/(?<=class )\w+Machine/g))).toEqual([
    ["CharMachine"],
    ["CharMachine", "ScopeMachine"],
  ]);
  expect(typeErrors([...withCode, ...withLayout])).toBe("");
}, 0);
