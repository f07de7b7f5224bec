import { ParseError } from "@tbnf/runtime";
import { typeErrors } from "@tbnf/testing";
import { importerOf } from "@tbnf/typescript/testing";
import { expect, onTestFinished, test } from "vitest";
import { filesOf } from "./compile.ts";
import { checkEdits, drawsOf, show } from "./support.ts";

const STATEMENTS = String.raw`
  File = {body:Statement} $;
  Statement = @:Let | @:Block | @:Print;
  Let = 'let' name:Name ['=' value:Expr] ';';
  Block = '{' {body:Statement} '}';
  Print = '@print' value:Expr ';';
  @leftrec Expr = @:Sum | @:Atom;
  Sum = left:Expr op:('+' | '<=') right:Atom;
  Atom = @:Name | '(' @:Expr ')';
  @string @no_skip_ws Name = !('let' !Letter) {Letter}+;
  @word @char Letter = 'a'..'z';
  @no_skip_ws Whitespace = {' ' | '\n' | Comment};
  @no_skip_ws Comment = '#' {!'\n' char};`;

const MARKUP = {
  "Tags.g4": `parser grammar Tags; options { tokenVocab = TagLexer; }
    page : (TEXT | tag)* EOF;
    tag : OPEN name=NAME (keys+=NAME '=' values+=STRING)* CLOSE # Open | OPEN '/' name=NAME CLOSE # Close;`,
  "TagLexer.g4": `lexer grammar TagLexer;
    NOTE : '<!' .*? '>' -> channel(HIDDEN); OPEN : '<' -> pushMode(TAG); TEXT : ~'<'+;
    mode TAG; CLOSE : '>' -> popMode; SLASH : '/'; IS : '='; NAME : [a-z]+; SPACE : ' ' -> skip; QUOTE : '"' -> more, pushMode(STR);
    mode STR; STRING : '"' -> popMode; ANY : . -> more;`,
};
const HOOKED = String.raw`grammar Hooked; file : (pair | WORD | FIRST)* EOF; pair : {this.touches()}? WORD '!';
  FIRST : {this.startsLine()}? '*'; WORD : [a-z]+; SPACE : [ \n] -> skip;`;
const CHECKED = `@export Top = {items:Pair}; @check(isOrdered) Pair = low:Digit '-' high:Digit;
  extern var count : str -> int; Digit = text:{'|'}+ => count(text);`;

const EXTERNS = {
  touches: ({ peek }) => peek(0)?.end === peek(1)?.start,
  startsLine: ({ input, start }) => start === 0 || input[start - 1] === "\n",
  count: (text) => text.length,
  isOrdered: ({ low, high }) => low <= high,
};

const generated = [];
function moduleOf(path, source, runtime = "inline") {
  const readFile = (name) => MARKUP[name];
  const files = filesOf(source, { path, runtime, emit: ["editor"], externs: "./externs.js", readFile });
  generated.push(...files);
  return importerOf(files, { "./externs.js": EXTERNS })(`./${path.replace(/\..*/, "")}.editor.js`).open;
}
const statements = moduleOf("statements.ebnf", STATEMENTS);
const told = moduleOf("told.ebnf", STATEMENTS.replace("Let =", "@recover(';') Let ="), "import");
const tags = moduleOf("Tags.g4", MARKUP["Tags.g4"]);
const hooked = moduleOf("Hooked.g4", HOOKED);
const checked = moduleOf("checked.ebnf", CHECKED);

test.each([
  [
    statements,
    "# a\nlet a = b + (c); ",
    '(File (Comment ‹# a›) body:(Let "let" name:(Name ‹a›) "=" value:(Sum left:(Name ‹b›) op:"+" right:(Atom "(" (Name ‹c›) ")")) ";"))',
    [],
  ],
  [
    statements,
    "let a\nlet b;",
    '(File body:(Let "let" name:(Name ‹a›)) body:(Let "let" name:(Name ‹b›) ";"))',
    ['2:1 expected ";" or "=", found "let"'],
  ],
  [
    statements,
    "{ let = a; }",
    '(File body:(Block "{" body:(Let "let" name:(MISSING Name) "=" value:(Name ‹a›) ";") "}"))',
    ['1:7 expected Name, found "="'],
  ],
  [
    statements,
    "let a ?; let b",
    '(File body:(Let "let" name:(Name ‹a›) (ERROR ($text ‹?›)) ";") body:(Let "let" name:(Name ‹b›) (MISSING ";")))',
    ['1:7 expected ";" or "=", found "?"', '1:15 expected ";" or "=", found end of input'],
  ],
  [
    told,
    "let a b c; let d;",
    '(File body:(Let "let" name:(Name ‹a›)) (ERROR ($text ‹b›) ($text ‹c;›)) body:(Let "let" name:(Name ‹d›) ";"))',
    ['1:7 expected ";" or "=", found "b"'],
  ],
  [
    tags,
    '<a b="<">c<!d></a>',
    '(page tag:(tag#Open OPEN:(OPEN ‹<›) name:(NAME ‹a›) keys:(NAME ‹b›) (IS ‹=›) values:(STRING ‹"<"›) CLOSE:(CLOSE ‹>›)) TEXT:(TEXT ‹c›) (NOTE ‹<!d>›) tag:(tag#Close OPEN:(OPEN ‹<›) (SLASH ‹/›) name:(NAME ‹a›) CLOSE:(CLOSE ‹>›)))',
    [],
  ],
  [hooked, "* a! b", '(file FIRST:(FIRST ‹*›) pair:(pair WORD:(WORD ‹a›) "!") WORD:(WORD ‹b›))', []],
  [checked, "|-||", '(Top items:(Pair low:(Digit text:($text ‹|›)) "-" high:(Digit text:($text ‹||›))))', []],
])("tree %#", (open, text, tree, errors) => {
  const document = open(text);
  expect(document.errors.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual(errors);
  expect(show(document.tree)).toBe(tree);
});

test("the user's functions can refuse a text", () => {
  expect([checked("||-|"), hooked("a !"), hooked("a *")].map(({ errors }) => errors.length)).toEqual([1, 1, 1]);
});

test.each([
  [tags, '<a b="x y">text<!note></a> '.repeat(6), [...'<>!"/= a']],
  [hooked, "* a! b\n* c d!\n".repeat(6), [..."*! a\n?"]],
])("edits through lexer modes and predicates %#", (open, text, pieces) => {
  checkEdits({
    open,
    text,
    pieces,
    draw: drawsOf(Number(process.env.SEED ?? 1)),
    count: Number(process.env.RUNS ?? 25),
  });
});

test.each([
  [
    statements,
    "{ l¦x",
    "lx",
    ["@print", "let", "{", "}"],
    ["Block", "Let", "Print", "Statement"],
    ["File", "Statement", "Block"],
  ],
  [statements, "let ? ?; let a = ¦", "", ["("], ["Atom", "Expr", "Name"], ["File", "Statement", "Let"]],
  [statements, "@pr¦", "@pr", ["@print", "let", "{"], ["Block", "Let", "Print", "Statement"], ["File"]],
  [statements, "let a = b <¦;", "<", ["+", ";", "<="], [], ["File", "Statement", "Let", "Expr"]],
  [statements, "# le¦", "", [], [], []],
  [tags, "<a b¦>", "b", [">"], ["NAME"], ["page", "tag"]],
])("completion %#", (open, marked, replaced, literals, rules, enclosing) => {
  const text = marked.replace("¦", "");
  const { start, end, ...found } = open(text).complete(marked.indexOf("¦"));
  expect({ replaced: text.slice(start, end), ...found }).toEqual({ replaced, literals, rules, enclosing });
});

const PROGRAM = "# one\n# two\nlet a = a + b; let b; { let c = (d); @print c; } let";
test.each([
  ["(Let name: (Name) @n)", "n=a | n=b | n=c"],
  ["(Let name: _ @n !value) ; a comment", "n=b"],
  ["(Block (Statement) @s)", "s=let c = (d); | s=@print c;"],
  ["(Block . (_) @first)", "first=let c = (d);"],
  ["(Block (_) @last .)", "last=@print c;"],
  ['["+" "@print"] @sign', "sign=+ | sign=@print"],
  ["(Block (_)+ @all)", "all=let c = (d); all=@print c;"],
  ["(Let (Name) @n value: (Sum)? @v)", "n=a v=a + b | n=b | n=c"],
  ["((Comment)* @doc . (Let name: (Name) @n))", "doc=# one doc=# two n=a | n=b | n=c"],
  ["((Let name: (Name) @n value: (Sum left: (Name) @m)) (#eq? @n @m))", "n=a m=a"],
  ['((Name) @n (#match? @n "^[cd]$") (#not-eq? @n "d"))', "n=c | n=c"],
  ['((Name) @var.local (#any-of? @var.local "d" "e"))', "var.local=d"],
  ["[(Comment)+ (Print)] @x", "x=# one x=# two | x=@print c;"],
  ["(Block [(Statement)+ (Name)] @x)", "x=let c = (d); x=@print c;"],
  ["((Comment)+) @x", "x=# one x=# two"],
  ['((Comment)+ @x (#eq? @x "# two"))', ""],
  ['((Comment)+ @x (#any-eq? @x "# two"))', "x=# one x=# two"],
  ["(Statement/Print) @s (Atom/Let) @none", "s=@print c;"],
  ['((Name) @n (#match? @n "(?i)^D$"))', "n=d"],
  [String.raw`((Comment) @c (#match? @c "\\A#[[:space:]](?P<word>t[[:alpha:]]+)\\z"))`, "c=# two"],
  ['((Print) @p (#offset! @p 0 1 0 -1) (#strip! @p "^@") (#is-not? local))', "p=@print c;"],
])("the query %s", (query, expected) => {
  const matches = statements(PROGRAM).query(query);
  expect(
    matches.map(({ captures }) => captures.map(({ name, node }) => `${name}=${node.text}`).join(" ")).join(" | "),
  ).toBe(expected);
});

test("a match has the properties of its pattern", () => {
  const query = `((Print) @p (#set! injection.language "sql") (#set! @p local.scope-inherits false) (#set! combined)
    (#is? local) (#is-not? kind type)) (Block)`;
  expect(statements(PROGRAM).query(query)).toStrictEqual([
    { pattern: 1, captures: [] },
    {
      pattern: 0,
      captures: [expect.anything()],
      setProperties: { "injection.language": "sql", "local.scope-inherits": "false", combined: null },
      assertedProperties: { local: null },
      refutedProperties: { kind: "type" },
    },
  ]);
});

test.each([
  ["(Block (Let)* @a (Print))", 0],
  ["(Block (Let) @a (Let) @b (Let) @c (Print))", 0],
  ["((Let)+ @a (Print))", 0],
  ['((Let)+ @a (#eq? @a "x"))', 0],
  ["(Block (Let) @a (Block))", 4000],
])("%s looks at each node of a long list only a few times", (query, count) => {
  const document = statements(`{${"let a;".repeat(4000)} {}}`);
  const nodes = Object.getPrototypeOf(document.tree);
  const { answersTo } = nodes;
  let looks = 0;
  nodes.answersTo = function (name) {
    if (++looks > 200_000) throw new Error("too many looks");
    return answersTo.call(this, name);
  };
  onTestFinished(() => {
    nodes.answersTo = answersTo;
  });
  expect(document.query(query)).toHaveLength(count);
});

test("a query can keep to a range, and find what recovery did", () => {
  const document = statements("let a ?; let b; let c");
  const texts = (...args) => document.query(...args).map(({ captures: [{ node }] }) => node.text || node.kind);
  expect(texts("(Name) @n", { start: 9, end: 15 })).toEqual(["b"]);
  expect(texts("[(ERROR) (MISSING)] @fault")).toEqual(["?", '";"']);
});

test.each([
  ["(Let\n  (Nmae))", '2:4: expected a kind of node in this grammar (such as Name), found "Nmae"'],
  ["(Let valeu: _)", '1:6: expected a field of this grammar (such as value), found "valeu"'],
  ['"while"', '1:1: expected a literal of this grammar, found "\\"while\\""'],
  ["(Let", '1:5: expected ")", found end of input'],
  ['((Let) @a (#eq? @b "x"))', '1:17: expected a capture of this pattern, found "@b"'],
  ['((Let) @a (#match? @a "("))', '1:23: expected a regular expression, found "\\"(\\""'],
  ['((Let) @a (#eqq? @a "x"))', "1:12: expected #eq?, #match?"],
  ["((Let) @a (#offset! @a 1", "1:25: expected a string, found end of input"],
  ["(".repeat(9999), "1:201: the input is nested too deeply: a pattern may have 200 levels"],
])("faulty query %#", (query, message) => {
  expect(() => statements("").query(query)).toThrow(message);
});

const textOf = (name) => generated.find(({ path }) => path === `${name}.editor.ts`).text;

test("a module imports only what it must, and holds only the machine for its kind of grammar", () => {
  const importsOf = (name) => textOf(name).match(/^import .*/gm) ?? [];
  const machinesOf = (name) => textOf(name).match(/(?<=class )\w+(?=Machine\b|Scanner\b)/g);
  expect([importsOf("statements"), importsOf("Tags")]).toEqual([[], []]);
  expect(importsOf("told")).toEqual([
    expect.stringMatching(/^import { (type \w+, )*ParseError(, type \w+)* } from "tbnf/),
  ]);
  expect(machinesOf("statements")).toEqual(["Char"]);
  expect(machinesOf("Tags")).not.toContain("Char");
});

test("a faulty query throws the module's ParseError, which is the shared one if the runtime is imported", () => {
  const own = importerOf(generated)("./statements.editor.js");
  expect(() => own.open("").query("(")).toThrow(own.ParseError);
  expect(() => told("").query("(")).toThrow(ParseError);
});

test.each([5, 7])("the modules pass strict TypeScript %i", (version) => {
  const externs = `import type { LexerView, ParserView } from "tbnf/runtime";
    export const touches = (_parser: ParserView, context: { strict: boolean }): boolean => context.strict;
    export const startsLine = (lexer: LexerView): boolean => lexer.start === 0;
    export const count = (text: string): number => text.length;
    export const isOrdered = (pair: { low: number; high: number }): boolean => pair.low <= pair.high;`;
  const use = `import { open, type Node } from "./statements.editor.js";
    export const name: Node | null = open("").tree.child("name");
    // @ts-expect-error
    open("").tree.child("nome");
    // @ts-expect-error
    export const isLit = open("").tree.kind === "Lit";`;
  const files = [...generated, { path: "externs.ts", text: externs }, { path: "use.ts", text: use }];
  expect(typeErrors(files, version)).toBe("");
});

test("the module of a grammar with thousands of rules and tokens passes tsc, and opens a text", () => {
  const words = Array.from({ length: 1500 }, (_, index) => `K${index}`);
  const rules = words.map((word) => `r${word} : ${word} ; ${word} : '${word};' ;`);
  const source = `grammar G; s : (r${words.join(" | r")})* EOF ; ${rules.join("\n")}`;
  const files = filesOf(source, { path: "G.g4", emit: ["editor"] });
  expect(typeErrors(files)).toBe("");
  const { tree } = importerOf(files)("./G.editor.js").open("K7;K1499;");
  expect(tree.children.map(({ kind }) => kind)).toEqual(["rK7", "rK1499"]);
});
