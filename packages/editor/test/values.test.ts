import { typeErrors } from "@tbnf/testing";
import { importerOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { filesOf } from "./compile.ts";
import { editorOf } from "./support.ts";

const SOURCES = {
  "sets.ebnf": String.raw`
    @export File = {sets:Set};
    Set = name:Name '=' value:Expr ';';
    @export @operators(Atom)
    Expr = @left Add('+') | @left Divide('/');
    Atom = @:Name | @:Count | '(' @:Expr ')';
    Count = digits:/\d+/ => %{ digits === "0" ? fail("no zero") : digits.length %};
    Name = /[a-z]+/;
    @no_skip_ws Whitespace = {' ' | '\n' | Note};
    Note = /#.*/;`,
  "calls.tbnf": `
    type Stmt
    case Call : (name: str, size: int, args: list<int>) -> Stmt
    extern var append : <a> (list<a>, a) -> list<a>
    extern var sizeOf : str -> int
    start : stmt stmt { ($1, $2) }
    stmt : <NAME> <NAME> "(" args ")" { Call($1.text, sizeOf($2.text), $4) }
    args : arg { [$1] } | args "," arg { append($1, $3) }
    arg : <DIGITS> { sizeOf($1.text) }
    NAME = [a-z]+;
    DIGITS = [0-9]+;
    SPACE = " ";
    ignore SPACE`,
  "Lets.g4": String.raw`grammar Lets;
    file : stmt* EOF;
    stmt : 'let' name=ID '=' value=expr ';' # Let | {this.isLoud()}? 'say' expr ';' # Shout | 'say' expr ';' # Say;
    expr : left=expr '+' right=expr # Add | '(' inner=expr ')' # Group | ID # Name;
    ID : [a-z]+; NOTE : '/*' .*? '*/' -> channel(HIDDEN); SPACE : [ \n] -> skip;`,
};
const EXTERNS = {
  append: (list, item) => list.push(item) && list,
  sizeOf: (text) => text.length,
  isLoud: ({ input }) => input.includes("loud"),
};
const optionsOf = (path) => ({ path, emit: ["editor"], externs: "./externs.js" });
const generated = Object.entries(SOURCES).flatMap(([path, source]) => filesOf(source, optionsOf(path)));
const require = importerOf(generated, { "./externs.js": EXTERNS });
const [sets, calls, lets] = ["sets", "calls", "Lets"].map((name) => ({
  ...require(`./${name}.editor.js`),
  parse: require(`./${name}.js`).Grammar.parse,
}));
const hole = (start, end = start) => ({ $type: "$error", position: { start, end } });

test.each([
  [sets, "a = 12 + (b + c); # x\nd = e;"],
  [calls, "f abc (1, 22, 333) g h (4)"],
  [lets, "let a = b + (c + d) + e;\nsay a;"],
  [lets, "say loud;"],
])("on valid text the value is the parser's %#", ({ recover, parse }, text) => {
  expect(recover(text)).toMatchObject({ errors: [] });
  expect(recover(text).value).toStrictEqual(parse(text));
});

test("nodes, constructors and tuples keep holes, and other actions give one", () => {
  expect(sets.recover("a = ; b = c / 0;").value.sets).toMatchObject([
    { value: hole(4) },
    { value: { right: hole(14, 15) } },
  ]);
  expect(lets.recover("let = b;").value.stmt).toMatchObject([{ $type: "Let", name: hole(4) }]);
  expect(calls.recover("f (1) g hi (2, , 3)").value).toEqual([
    { $type: "Call", name: "f", size: hole(0, 5), args: [1] },
    { $type: "Call", name: "g", size: 2, args: hole(12, 18) },
  ]);
});

test("a node that holds only inserted tokens is a hole", () => {
  const open = editorOf("grammar G; s : '(' value=v ')'; v : 'null' | 'true';", "G.g4");
  expect(open("()").value.value).toEqual(hole(1));
});

test("comments come with their places", () => {
  expect([...sets.recover("a = b;\n  # x\n").comments, ...lets.recover("say /* y */ ;").comments]).toEqual([
    { kind: "Note", text: "# x", start: 9, end: 12, line: 2, column: 3 },
    { kind: "NOTE", text: "/* y */", start: 4, end: 11, line: 1, column: 5 },
  ]);
});

test("a document can be any entry point", () => {
  expect(sets.recover("a + 1", { rule: "Expr" })).toMatchObject({ value: { $type: "Add" }, errors: [] });
  expect(lets.open("a + b", { rule: "expr" }).tree.is("Add")).toBe(true);
  expect(() => sets.open("a", { rule: "Name" })).toThrow('"Name" is not an entry point; the grammar has File, Expr');
});

test("an edit spares the values that it has not changed, unless an action may have changed them", () => {
  const document = sets.open("a = b + c;\n".repeat(500));
  const before = document.value.sets;
  document.edit({ start: 2750, end: 2750, text: "x" });
  expect(document.value).toEqual(sets.parse(document.text));
  expect(document.value.sets.filter((set, index) => set === before[index]).length).toBeGreaterThan(400);

  const long = calls.open(`f a (${"1, ".repeat(500)}1) g b (2)`);
  expect(long.value[0].args).toHaveLength(501);
  long.edit({ start: 1205, end: 1205, text: "9" });
  expect(long.value).toEqual(calls.parse(long.text));
});

test("no tree is too deep", () => {
  const count = 20_000;
  for (const [open, text] of [
    [editorOf("@position E = '(' inner:E ')' | 'a';"), `${"(".repeat(count)}a${")".repeat(count)}`],
    [editorOf("grammar G; e : inner=e '+' | 'a';", "G.g4"), `a${"+".repeat(count)}`],
  ]) {
    let depth = 0;
    for (let node = open(text).value; node.inner; node = node.inner) depth++;
    expect(depth).toBe(count);
  }
});

test("a module whose externs do not exist opens texts, and says why it has no values", () => {
  const files = filesOf(SOURCES["calls.tbnf"], { ...optionsOf("calls.tbnf"), hasExterns: false });
  const { open, recover } = importerOf(files)("./calls.editor.js");
  expect(open("f a (1) g b (2").errors).toHaveLength(1);
  expect(() => recover("")).toThrow("values need ./externs.js");
});

test("values and nodes have their types", { timeout: 0 }, () => {
  const externs = `export const append = <A>(list: A[], item: A): A[] => [...list, item];
    export const sizeOf = (text: string): number => text.length;
    export const isLoud = (): boolean => true;`;
  const use = `import * as sets from "./sets.editor.js";
    import * as calls from "./calls.editor.js";
    import * as lets from "./Lets.editor.js";
    import type { File, Expr } from "./sets.js";
    export const whole = (file: File): sets.Recovered<File> => file;
    export const expr: sets.Recovered<Expr> = sets.open("", { rule: "Expr" }).value;
    export const document: sets.Document = sets.open("");
    export const general: sets.EditorDocument = document;
    const file = sets.recover("").value;
    // @ts-expect-error
    file.sets;
    if (file.$type === "File" && Array.isArray(file.sets)) {
      const [set] = file.sets;
      if (set?.$type === "Set") {
        set.name satisfies string | sets.Hole;
        // @ts-expect-error
        set.name satisfies string;
      }
    }
    // @ts-expect-error
    sets.recover("", { rule: "Name" });
    const pair = calls.recover("").value;
    if (Array.isArray(pair)) pair.length satisfies 2;
    const options: lets.CompletionOptions<lets.Kind> = { preferredRules: ["expr"], ignoredTokens: ["ID", '"+"'] };
    lets.open("").complete(0, options);
    // @ts-expect-error
    lets.open("").complete(0, { preferredRules: ["exp"] });
    const node = lets.open("").tree;
    if (node.is("Let")) {
      node.child("value");
      // @ts-expect-error
      node.child("left");
    } else if (node.is("expr")) node.child("left");
    else node.child("name");
    // @ts-expect-error
    node.is("Lot");`;
  expect(typeErrors([...generated, { path: "externs.ts", text: externs }, { path: "use.ts", text: use }])).toBe("");
});
