import { expect, test } from "vitest";
import { filesOf } from "./compile.ts";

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
