import { evaluate } from "@tbnf/typescript";
import { describe, expect, test } from "vitest";
import { compile } from "./compile.ts";
import { expectReprints, failureOf, modulesOf, projectFile } from "./support.ts";

const WORDS = "@string @no_skip_ws Name = {'a'..'z'}+; @string @no_skip_ws Number = {'0'..'9'}+ ['.' {'0'..'9'}];";

function append(list, item) {
  list.push(item);
  return list;
}

describe("the calculator", () => {
  const calc = modulesOf(projectFile("examples/calculator/calc.ebnf"));
  const number = (value) => ({ $type: "Number", value });

  test("has the parentheses that precedence needs and no others", () => {
    expectReprints(
      calc,
      `
      ((1))+(2*3) -> 1 + 2 * 3
      (1 + 2) * 3
      (1-2)-3 -> 1 - 2 - 3
      1 - (2 - 3)
      2^(3^4) -> 2 ^ 3 ^ 4
      (2 ^ 3) ^ 4
      (-2) ^ 2
      - ( 2^2 ) -> -2 ^ 2
      1 - -(2 * 3)`,
    );
  });

  test("prints trees that were built by hand, and any node alone", () => {
    const sum = { $type: "Sum", left: number("1"), op: "+", right: number("2") };
    expect(calc.print({ $type: "Negation", operand: sum })).toBe("-(1 + 2)");
    expect(calc.print(sum, { rule: "Atom" })).toBe("(1 + 2)");
    expect(calc.print("1.5", { rule: "Number" })).toBe("1.5");
    expect(() => calc.print(sum, { rule: "Nope" })).toThrow("the grammar has no rule Nope");
  });

  test("prints a left-nested chain of 100,000 nodes, and finds a fault deep in one", () => {
    const chain = (first, length) => {
      let tree = number(first);
      for (let count = 0; count < length; count++) tree = { $type: "Sum", left: tree, op: "-", right: number("1") };
      return tree;
    };
    expect(calc.print(chain("0", 100_000))).toBe(`0${" - 1".repeat(100_000)}`);
    expect(failureOf(() => calc.print(chain("x", 10_000)))).toMatch(
      /^cannot print value(\.left){12}….*\.value: Number does not match "x"$/,
    );
  });

  test("refuses what is malformed, cyclic or too deep to parse", () => {
    const sum = (changes) => ({ $type: "Sum", left: number("1"), op: "+", right: number("2"), ...changes });
    expect(failureOf(() => calc.print(sum({ op: "%" })))).toBe('cannot print value.op: Sum cannot have "%" here');
    expect(failureOf(() => calc.print(sum({ right: null })))).toBe(
      "cannot print value.right: null is not a value of Term",
    );
    expect(failureOf(() => calc.print(sum({ left: { $type: "Nope" } })))).toContain("value.left: the Nope node is not");
    expect(failureOf(() => calc.print(undefined))).toBe("cannot print value: undefined is not a value of Expr");
    const loop = sum({});
    loop.left = loop;
    expect(failureOf(() => calc.print(loop))).toBe("cannot print value: it contains itself");
    let deep = number("1");
    for (let count = 0; count < 20_000; count++) deep = sum({ right: deep });
    expect(failureOf(() => calc.print(deep))).toContain("too deeply");
  });
});

describe("the tiny language", () => {
  const tiny = modulesOf(projectFile("examples/tiny-language/tiny.ebnf"), {
    externs: evaluate(projectFile("examples/tiny-language/tiny.externs.ts")),
  });

  test("looks typed by a person", () => {
    expectReprints(
      tiny,
      `
      f ( a , b ) ( ) ; -> f(a, b)();
      fn f(a,b){if a<b{return(a+1)*2;}else{}} -> fn f(a, b) { if a < b { return (a + 1) * 2; } else {} }
      (f + g)(1);`,
    );
  });

  test("names the part that the grammar cannot express", () => {
    const edited = (edit) => {
      const tree = tiny.parse("a; let x = f(1, y);");
      edit(tree.statements[1]);
      return failureOf(() => tiny.print(tree));
    };
    const at = "cannot print value.statements[1]";
    expect(edited((it) => Object.assign(it.name, { value: "two words" }))).toBe(
      `${at}.name.value: Name does not match "two words"`,
    );
    expect(edited((it) => Object.assign(it.value.args[1], { value: "while" }))).toBe(
      `${at}.value.args[1].value: Name does not match "while"`,
    );
    expect(edited((it) => Object.assign(it.value.args[0], { value: "9".repeat(20) }))).toContain(
      "args[0].value: Integer does not match",
    );
    expect(edited((it) => Object.assign(it.name, { value: "x = 1; let z" }))).toContain(
      "name.value: Name does not match",
    );
  });

  test("takes hooks for externs and for layout, and checks their text too", () => {
    const tree = tiny.parse("while a { if b { f(`x y`); } g; }");
    expect(failureOf(() => tiny.print(tree))).toMatch(/args\[0\]\.value: Text is an extern rule, so a hook/);
    const Block = (_, { parts }) => `{\n${parts.slice(1, -1).join("\n").replace(/^/gm, "  ")}\n}`;
    const Text = (text) => `\`${text}\``;
    expect(tiny.print(tree, { rules: { Text, Block, Call: () => undefined } })).toBe(
      "while a {\n  if b {\n    f(`x y`);\n  }\n  g;\n}",
    );
    expect(failureOf(() => tiny.print(tree, { rules: { Text: () => "`z`" } }))).toContain('has "z" in place of "x y"');
    expect(failureOf(() => tiny.print(tree, { rules: { Text: () => "`" } }))).toContain("does not parse");
  });
});

test("lists, options and arms follow the grammar", () => {
  const g = modulesOf(
    `
    S = 'map' {keys:Name ':' values:Number ';'}+ | 'last' {names:Name} final:Name '!' | 'list' names:Name {',' names:Name} [','] | 'n' [sign:'-'] n:Number;
    ${WORDS.replace("Name = ", "Name = !'!' ")}`.replace("{names:Name} final", "{names:Name '.'} final"),
  );
  expectReprints(
    g,
    `
    map a:1;b:2; -> map a: 1; b: 2;
    last a.b.c!
    list a,b, -> list a, b`,
  );
  const map = g.parse("map a: 1;");
  expect(failureOf(() => g.print({ ...map, keys: ["a", "b"] }))).toMatch(
    /^cannot print value: no arm of S fits the S node \(keys: a list of 2, values: a list of 1/,
  );
  expect(failureOf(() => g.print({ ...map, keys: [], values: [] }))).toContain("keys: an empty list");
});

test("spaces go where tokens would merge, and never into a rule that does not skip", () => {
  const g = modulesOf(
    `
    E = @:Negate | @:Decrement | @:Member | @:Path | @:Note | @:Number;
    Negate = '-' operand:E; Decrement = '--' name:Name; Member = owner:Number '.' name:Name;
    @no_skip_ws Path = parts:Name {'/' parts:Name};
    Note = '#' text:Line ';'; @string @no_skip_ws Line = {!'\\n' char}+;
    ${WORDS}`.replace("@:Negate | @:Decrement", "@:Decrement | @:Negate"),
  );
  expectReprints(
    g,
    `
    - -a
    --a
    -1
    1 .a
    a/b/c`,
  );
  expect(g.print(g.parse("# a b \n;"))).toBe("#a b \n;");
});

test("brackets and optional marks are added where ordered choice would misread the text", () => {
  const g = modulesOf(`
    S = @:If | @:Run | '{' @:S '}';
    If = 'if' then:S ['else' otherwise:S]; Run = '!' e:E;
    @leftrec E = @:Minus | @:Number | '(' @:E ')'; Minus = left:E '-' right:E; ${WORDS}`);
  expectReprints(
    g,
    `
    if { if !1 } else !2
    if {if !1 else !2} -> if if !1 else !2
    !1 - (2 - 3) -> !1 - 2 - 3
    !((1 - 2) - 3) - 4`,
  );
  const long = `!${"(1 - 2) - ".repeat(500)}3`;
  const list = modulesOf(
    `L = {items:E [';']}; @leftrec E = @:Call | @:Name | @:Group; Call = f:E '(' x:E ')'; Group = '(' x:E ')'; ${WORDS}`,
  );
  expectReprints(list, "a; b(c); (d); e -> a; b(c); (d); e;");
  expect(list.print(list.parse("a; (b) c ".repeat(1000))).length).toBeLessThan(12_000);
  expect(g.print(g.parse(long))).toBe(long);
});

describe("actions", () => {
  const source = `
    extern var append : <a> (list<a>, a) -> list<a>
    type E
    case Num : str -> E
    case Neg : E -> E
    case Op : (op: str, l: E, r: E) -> E
    case Call : (name: str, args: list<E>) -> E
    start : e { $1 }
    e : e "*" e { Op("*", $1, $3) } | "-" e { Neg($2) } | e add e { Op($2, $1, $3) } | "(" e ")" { $2 }
      | <N> { Num($1.text) } | <ID> "(" args ")" { Call($1.text, $3) }
    add : "+" { "+" } | "-" { "-" }
    args : e { [$1] } | args "," e { append($1, $3) }
    N = [0-9]+ ;  ID = [a-z]+ ;  SPACE = " "+ ;  COMMENT = "--" [a-z0-9]* ;
    ignore SPACE, COMMENT`;
  const g = modulesOf(source, { path: "g.tbnf", externs: { append } });

  test("are undone, with the precedence of arms", () => {
    expectReprints(
      g,
      `
      (1*2)+(3*4) -> 1 * 2 + 3 * 4
      (1 + 2) * 3 - (4 - 5)
      (-1) * 2
      1 * (-2) * 3
      1*(-2)+3 -> 1 * -2 + 3
      -(-1) -> - -1
      f(1, g(2), 3)`,
    );
    expect(failureOf(() => g.print({ $type: "Call", name: "f", args: [] }))).toContain(
      "value.args: no arm of args fits an empty list",
    );
    expect(failureOf(() => g.print({ $type: "Call", name: "F", args: [g.Num("1")] }))).toBe(
      'cannot print value.name: "F" is not read as one ID token',
    );
  });

  test("take long lists apart without copying or recursion", () => {
    const text = `f(${"1, ".repeat(12_000)}2)`;
    const tree = g.parse(text);
    expect(g.print(tree)).toBe(text);
    tree.args[7].value = "x";
    expect(failureOf(() => g.print(tree))).toContain("value.args[7].value");
  });

  test("work on classes with renamed fields", () => {
    const options = { path: "g.tbnf", externs: { append }, adtEncoding: "case-class", positions: true };
    expectReprints(
      modulesOf(source, { ...options, config: { rename_field: (name) => `${name}_` } }),
      "(f(1,2))*(3+4) -> f(1, 2) * (3 + 4)",
    );
  });

  test("that call externs are named at compile time, and hooks can stand in", async () => {
    const path = "examples/json-actions/json.tbnf";
    const warnings = compile(projectFile(path), { path, emit: ["print"], runtime: "import" }).diagnostics.filter(
      ({ code }) => code === "not-invertible",
    );
    expect(warnings.map(({ message }) => message)).toContain(
      "member cannot be printed without a hook, as an action calls unquote",
    );
    const json = modulesOf(projectFile(path), { path, externs: { append, toNumber: Number, unquote: JSON.parse } });
    const rules = {
      value: (it) => (it.$type === "JsonNumber" || it.$type === "JsonString" ? JSON.stringify(it.value) : undefined),
      member: ({ key, value }, { print }) => `${JSON.stringify(key)}: ${print(value, "value")}`,
    };
    expect(json.print(json.parse("[true,[]]"))).toBe("[true, []]");
    expect(failureOf(() => json.print(json.parse("[true,1]")))).toContain(
      "value.items[1]: an action of value cannot be undone",
    );
    expect(json.print(json.parse('{"a":[1,"b",null],"c":{}}'), { rules })).toBe('{ "a": [1, "b", null], "c": {} }');
  });
});

test("ANTLR trees keep the order of their tokens, and modes decide where spaces may go", () => {
  const g = modulesOf(
    `grammar G;
    s : (decl | e ';')* EOF ;
    decl : 'var' ID ;
    e : e op=('*'|'/') e # Mul | <assoc=right> e '^' e # Pow | '(' e ')' # Parens | N ((PLUS | MINUS) N)* # Sum ;
    PLUS : '+' ; MINUS : '-' ; N : [0-9]+ ; ID : [a-z]+ ; WS : ' ' -> skip ;`,
    { path: "G.g4" },
  );
  expectReprints(g, "1-2+3-4;var a (1^2)*3; -> 1 - 2 + 3 - 4; var a (1 ^ 2) * 3;");
  const product = g.e.parse("(1^2)*3");
  expect(failureOf(() => g.print({ ...product, e: [product.e[0].e, product.e[1]] }))).toContain(
    "value.e[0]: the Pow node binds too loosely",
  );

  const lexer = `lexer grammar L; OPEN : '<' -> pushMode(TAG) ; TEXT : ~'<'+ ;
    mode TAG; CLOSE : '>' -> popMode ; NAME : [a-z]+ ; WS : ' ' -> skip ;`;
  const tags = modulesOf("parser grammar P; options { tokenVocab = L; } s : (TEXT | OPEN NAME+ CLOSE)* EOF ;", {
    path: "P.g4",
    readFile: () => lexer,
  });
  expectReprints(tags, "x< a  b >y z<c> -> x<a b>y z<c>");

  const lines =
    "lexer grammar L; KEY : [A-Z] -> pushMode(REST) ; mode REST; TEXT : ~'\\n'+ ; END : '\\n' -> skip, popMode ;";
  const records = modulesOf("parser grammar P; options { tokenVocab = L; } s : (KEY TEXT)* EOF ;", {
    path: "P.g4",
    readFile: () => lines,
  });
  expect(records.print(records.parse("Ax y\nBz\n"))).toBe("Ax y\nBz");
});

test("a rule that writes nothing leaves the spacing of the next token alone", () => {
  const { print, parse } = modulesOf(`
    Lines = {lines:Line};
    Line = key:Word ':=' value:Word End;
    @no_skip_ws End = '\\n' Empty;
    @no_skip_ws Empty = {{' '} '\\n'};
    @no_skip_ws Whitespace = {' '};
    Word = /[a-z]+/;`);
  expect(print(parse("a:=b\nc:=d\n"))).toBe("a := b\nc := d\n");
});
