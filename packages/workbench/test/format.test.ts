import { detectNotation, Reporter } from "@tbnf/core";
import { expect, test } from "vitest";
import { formatGrammar } from "../src/format/index.ts";

function format(path, text, report = new Reporter()) {
  return formatGrammar({ path, text }, detectNotation({ path, text }), report);
}

const LONG = "aVeryLongNameThatFillsTheLine".repeat(2);

const LAYOUTS = {
  "g.ebnf": `# A comment.

import "common.ebnf";
extern var add : <a> (list<a>, x: a) -> a * a;
type Pair<a>(first: a, second: int);

## The start.
@export
@check(rules::isFine)
@extern(read -> Text)
S;

A = x:*B @:(C | i'd') [&'a'..'z'] {!\\p{L} char}+ >B List<A, ','> $; # Beside.
B = 'b' | ;

Sum = left:Sum '+' right:N => add(left, right.value)
    # Above an arm.
    | N                    => let x = -1.5 in fun (y: int) -> ($1; [x, y])
    | @:N;

Long = ${LONG}
       ${LONG} [
           ${LONG}
         | ${LONG}
       ] 'end';
`,
  "forms.ebnf": `%{
  const  twice = (n: number) => n * 2;   # not a comment
%};

@operators(Atom)
Expr = @postfix Call('(' {args:Expr % ','} ')') Member('.' name:Name)
     | @right Binary(op:'**')
     # Above a level.
     | @prefix Unary(op:('-' | '!'))
     | @left One(${LONG})
             Other(${LONG})
             Third('?')
     | @nonassoc Binary(op:'<');

@operators(Number)
Sum -> %{ number %} = @left Add('+')      => %{left  +  right%}
                            Subtract('-') => minus(left, right)
                    | @prefix Plus('+')   => operand;

@operators(Atom)
Short = @left Pair(',');

Name = /[ #]  +\\/;/is x:/a/ !/b/ {a}<4> {a}<1..6> {a %% ',' | ';'}<2..> List<{a % b}+>;
If = 'if' ~ t:@text(a b)^"a  test" @same(t) &%{ t  %} !%{u%} @block(a) @aligned(b) @free(c) @skip(Blanks, d e);

Code -> list<int> = n:Number => %{ [
  n,   twice(n)
] %}
                  | 'x'      => [];

Cut = ${LONG}
      ~ ${LONG};

Long = @skip(Blanks,
           ${LONG}
         | ${LONG}
       ) {
           ${LONG}
         % ${LONG}
       }<2>;
`,
  "g.tbnf": `/* A comment. */
case Some : a -> Maybe<a>
start : many(<ID>, "x") { $1.text }

many(item, end) : end                  { [] }
                | item many(item, end) { f($1); $2 } // Beside.

ID = ([a-z] | \\d)+ !"x" .*? _ ;
ignore A, B
`,
  "g.g4": `parser grammar g;

options {
    tokenVocab = L;
}

import a = B, C;
tokens { A, B }
@parser::members { int  x; }
one : x=A y+=b[1]* ~(A | 'b') .?? {  p }? EOF ;

/** Doc. */
e[int p]
    returns [int v]
    @init { v = 0; }
    : <assoc=right> e '^' e # Power
    | A<x=y>                # Atom // Beside.
    |
    ;
    finally { done(); }

mode M;

fragment A : 'a'..'z' [ \\]] | 'b' -> channel(HIDDEN), popMode ;
// The end.
`,
};

test.each(Object.entries(LAYOUTS))("the layout of %s", (path, text) => {
  expect(format(path, text)).toBe(text);
  const cramped = text.replace(/\n +(?! |const|n,)/g, (gap, at) =>
    /(#|\/\/)[^\n]*$/.test(text.slice(0, at)) || text[at + gap.length] === "#" ? "\n" : " ",
  );
  expect(format(path, cramped.replace(/\n\n/g, "\n\n\n").replace(/ \| /g, "|"))).toBe(text);
});

test("line endings and a byte-order mark stay", () => {
  expect(format("g.ebnf", "\uFEFF@export A='a\r\nb'; # c  \r\nB='b';")).toBe(
    "\uFEFF@export\r\nA = 'a\r\nb'; # c\r\n\r\nB = 'b';\r\n",
  );
});

test("an empty file stays empty", () => {
  expect(format("g.ebnf", " \n")).toBe("");
});

test("a syntax error is reported, and other faults do not matter", () => {
  const report = new Reporter();
  expect(format("g.ebnf", "A = ('a';", report)).toBeNull();
  expect(report.diagnostics).toMatchObject([{ code: "syntax", line: 1, column: 9 }]);
  expect(format("g.ebnf", "import 'gone.ebnf';A=Unknown;")).toBe("import 'gone.ebnf';\nA = Unknown;\n");
});

test("spacing that would change the meaning is refused", () => {
  const report = new Reporter();
  expect(format("g.ebnf", "A = 'a' => 1 . 2;", report)).toBeNull();
  expect(report.diagnostics).toMatchObject([{ code: "unformattable" }]);
});
