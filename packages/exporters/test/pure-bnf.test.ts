import { expect, test } from "vitest";
import { compile, filesOf } from "./compile.ts";
import { FORMS } from "./forms.ts";

const bnfOf = (path, source, backend = "pure-bnf") => filesOf(source, { path, backend })[0].text.replace(/^.*\n\n/, "");

test("Typed BNF loses its actions, and parametric rules are expanded", () => {
  const source = `
    /// Any number.
    many(x) : { 0 } | many(x) x { 0 }
    start : many(<N>) many(">") { $1 }
    N = D+ "." !"\\n"*? ; D = [0-9] ; S = " " | "\\t" ; ignore S`;
  expect(bnfOf("g.tbnf", source, "purebnf")).toBe(String.raw`<start> ::= <many(N)> <many(">")>

// Any number.
<many(N)> ::= ε
            | <many(N)> N

// Any number.
<many(">")> ::= ε
              | <many(">")> ">"

// Tokens
N ::= D+ "." [^\n]*?
D ::= [0-9]
S ::= (" " | "\t") -> skip
`);
});

test("an ordered grammar says that it is one", () => {
  const source = `Top = {a:Word [',' | ';']}+ !i'end' $ => a; @string @no_skip_ws @check(ok) Word = ('a'..'z' | ) char; @extern(f) Raw;`;
  expect(
    bnfOf("g.ebnf", source),
  ).toBe(`// The first alternative that matches is taken, and a repetition never gives anything back.
// &x and !x look ahead. Whitespace may come before each symbol, unless the rule says otherwise.

<Top> ::= (<Word> ("," | ";")?)+ !i"end" EOF

// No whitespace is skipped.
// Only where ok agrees.
<Word> ::= ([a-z] | ε) .

<Raw> ::= ? parsed by f ?
`);
});

test("an ANTLR grammar loses its labels", () => {
  const source = "grammar g; e : l=e op=('+' | '-') e # Sum | ~X . # Other; X : 'x' -> channel(HIDDEN);";
  expect(bnfOf("g.g4", source)).toBe(`<e> ::= <e> ("+" | "-") <e>
      | ~X .

// Tokens
X ::= "x" -> channel(HIDDEN)
`);
});

test("what BNF has no symbol for is explained, and an operator table stays one rule", () => {
  expect(bnfOf("g.ebnf", FORMS)).toMatchInlineSnapshot(`
    "// The first alternative that matches is taken, and a repetition never gives anything back.
    // &x and !x look ahead. Whitespace may come before each symbol, unless the rule says otherwise.
    // /x/ is a regular expression, within which no whitespace is skipped.
    // x{2} is x twice, and x{2,4} two to four times.
    // If required(x) does not match, no other alternative is tried.
    // A symbol that starts a line must be right of the margin. indented(x) sets the margin to the column of x,
    // aligned(x) starts a line at the margin, and free(x) has none.
    // Within skipping(<w>, x), the whitespace is <w>.
    // same(n) is the text that n=x matched.

    <Program> ::= indented(<Statement> aligned(<Statement>)*)

    <Statement> ::= "if" required(<Expr>) required(":") required(indented(<Statement> aligned(<Statement>)*)) required(aligned("else" <Expr>)?)
                  | <Expr>

    // Operators of a lower level bind tighter.
    <Expr> ::= <Expr> "(" free((<Expr> ("," <Expr>)* ","?)? ")") // level 1, postfix
             | "-" <Expr> // level 2, prefix
             | <Expr> ("+" | "++") <Expr> // level 3, left-associative
             | <Expr> "<" <Expr> // level 4, non-associative
             | <Atom>

    <Atom> ::= <Name>
             | <Quoted>
             | <Numbers>

    // No whitespace is skipped.
    <Name> ::= /[a-z]+/i

    <Quoted> ::= "%" tag=<Name> skipping(<Blanks>, (!same(tag) <Name>)*) same(tag) ? unless text === tag ?

    <Numbers> ::= "0"{4} "1"{1,6} "2"{2} "2"* ("3" ("." "3"){0,2})? "4" ("," "and" "4"){2} ("," "and" "4")*

    // No whitespace is skipped.
    <Blanks> ::= / */
    "
  `);
});

test.each(["antlr", "tree-sitter"])(
  "%s refuses the forms of ordered choice, and names the export that has them",
  (backend) => {
    const { diagnostics } = compile(FORMS, { path: "g.ebnf", backend });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toMatchObject([
      { code: "no-equivalent", line: 2, hint: expect.stringContaining("pure-bnf") },
    ]);
  },
);
