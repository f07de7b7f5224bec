import { Reporter } from "@tbnf/core";
import { describe, expect, test } from "vitest";
import { refactorGrammar } from "../src/refactor/index.ts";

const hoist = (...rules) => ({ kind: "hoist-optional", rules });
const inline = (...rules) => ({ kind: "inline-optional", rules });
const rename = (from, to) => ({ kind: "rename", from, to });
const remove = (...rules) => ({ kind: "remove-unused", rules });

function run(refactoring, text, others = {}) {
  const path = /^(\w+ )?grammar/.test(text) ? "g.g4" : /^start :/m.test(text) ? "g.tbnf" : "g.ebnf";
  return refactorGrammar({ path, text }, refactoring, { readFile: (name) => others[name] }, new Reporter());
}

const TABLE = "@operators(A) E = @left Sum('+') Sum('-') | @prefix Neg('-');";

describe("rewrites", () => {
  test.each([
    [hoist(), "S = L 's'; L = {x:B %% ','}; B = 'b';", "S = [L] 's'; L = {x:B %% ','}+; B = 'b';"],
    [
      hoist(),
      "S = {A 'x' % A ','}<2..> A^'m'; A = ['a' ~ 'b'];",
      "S = {[A] 'x' % [A] ','}<2..> [A]^'m'; A = 'a' ~ 'b';",
    ],
    [inline(), "S = @block('s' A); A = [/a/];", "S = @block('s' [/a/]);"],
    [
      rename("A", "Atom"),
      `${TABLE} T -> A = @:@skip(A, A); A = /a/;`,
      `${TABLE.replace("(A)", "(Atom)")} T -> Atom = @:@skip(Atom, Atom); Atom = /a/;`,
    ],
    [
      rename("Sum", "Binary"),
      `${TABLE} A = /a/; extern var f : Sum -> int;`,
      `${TABLE} A = /a/; extern var f : Sum -> int;`.replaceAll("Sum", "Binary"),
    ],
    [remove(), `S = @skip(W, 's'); W = /_*/; ${TABLE} A = /a/;`, "S = @skip(W, 's'); W = /_*/;"],
    [hoist(), "S = 'a' b:OptB; OptB = @:B | ; B = 'b';", "S = 'a' [b:OptB]; OptB = @:B; B = 'b';"],
    [hoist(), "S = [A] >A 'c'; A = 'a' A | x:['b' | 'c'];", "S = [A] [>A] 'c'; A = 'a' [A] | x:('b' | 'c');"],
    [hoist("B"), "S = A C 's'; A = B; B = {'b'}; C = ['c'];", "S = [A] C 's'; A = B; B = {'b'}+; C = ['c'];"],
    [hoist("A"), "S = A C 's'; A = B; B = {'b'}; C = ['c'];", "S = [A] C 's'; A = B; B = {'b'}+; C = ['c'];"],
    [
      hoist(),
      "grammar g; s : x=a b+ c? EOF ; a : b ;\nb\n  : 'b' // one\n  | /* empty */\n  ;\nc : | 'c'* ;",
      "grammar g; s : x=a? b* c? EOF ; a : b ;\nb\n  : 'b' // one\n  ;\nc : 'c'+ ;",
    ],
    [
      hoist(),
      'start : "a" opt "c" { ($2, $3.text) }\nopt : "b" { [$1] }\n    | { [] }\n',
      'start : "a" opt "c" { ($2, $3.text) }\n      | "a" "c" { ([], $2.text) }\nopt : "b" { [$1] }\n',
    ],
    [
      hoist(),
      'extern var make : () -> int\nstart : opt "c" { ($1, $1) }\nopt : { make() } | "b" { 1 }',
      'extern var make : () -> int\nstart : opt "c" { ($1, $1) }\n      | "c" { let value1 = make() in (value1, value1) }\nopt : "b" { 1 }',
    ],
    [inline(), "S = A B C;\n\nA = ['a'];\nB = ['b'];\n\nC = 'c';\n", "S = ['a'] ['b'] C;\n\nC = 'c';\n"],
    [inline(), "S = A B 'c';\n@recover(B) A = ['a'];\nB = ['b'];\n", "S = ['a'] ['b'] 'c';\n"],
    [inline(), "S = a:A B;\n\n## Gone.\nA = @:B;\n\nB = [c:C];\n\nC = 'c';\n", "S = [a:C] [C];\n\nC = 'c';\n"],
    [
      inline(),
      "grammar g; s : a b EOF ; a : A | ; b : ('x' | 'y')? ; A : 'a' ;",
      "grammar g; s : A? ('x' | 'y')? EOF ; A : 'a' ;",
    ],
    [
      inline(),
      'start : "a" opt { $2 }\nopt : "b" { [$1] } | { [] }\n',
      'start : "a" "b" { [$2] }\n      | "a" { [] }\n',
    ],
    [
      rename("A", "Atom"),
      "case K : (a: A) -> T; type T; S = A:A >A L<A> 'A'; # A\nL<A> = A; @recover(A) A = 'a';",
      "case K : (a: Atom) -> T; type T; S = A:Atom >Atom L<Atom> 'A'; # A\nL<A> = A; @recover(Atom) Atom = 'a';",
    ],
    [
      rename("A", "LETTER"),
      "grammar g; s : A ~A ; A : 'a' ; B : ~A -> type(A) ;",
      "grammar g; s : LETTER ~LETTER ; LETTER : 'a' ; B : ~LETTER -> type(LETTER) ;",
    ],
    [
      rename("S", "SPACE"),
      'start : <A> { 1 }\nA = !S ;\nS = " " ;\nignore S',
      'start : <A> { 1 }\nA = !SPACE ;\nSPACE = " " ;\nignore SPACE',
    ],
    [
      remove(),
      "# Head.\nS = A;\n\n# Section\n\n## Doc.\nB = C; # tail\nC = 'c' B;\n\nA = 'a';\n\n# tbnf-ignore unused-rule\nD = 'd';\n\nE = 'e';\n",
      "# Head.\nS = A;\n\n# Section\n\nA = 'a';\n\n# tbnf-ignore unused-rule\nD = 'd';\n",
    ],
    [
      remove(),
      'start : <ID> { $1 }\nu : "%" { 1 }\nID = [a-z]+ ;\nHEX = [0-9] ;\n',
      "start : <ID> { $1 }\nID = [a-z]+ ;\n",
    ],
    [
      remove(),
      "grammar g;\ns : A EOF ;\nold : A ;\nA : 'a' ;\nfragment F : 'f' ;\n",
      "grammar g;\ns : A EOF ;\nA : 'a' ;\n",
    ],
    [
      remove("old"),
      "grammar g;\ns : A EOF ;\nold : own both ;\nown : A ;\nsecond : both ;\nboth : A ;\nt : s EOF ;\nA : 'a' ;\n",
      "grammar g;\ns : A EOF ;\nsecond : both ;\nboth : A ;\nt : s EOF ;\nA : 'a' ;\n",
    ],
  ])("%o: %s", (refactoring, before, after) => {
    const { changed, refusals } = run(refactoring, before);
    expect(refusals).toEqual([]);
    expect(changed.map(({ text }) => text)).toEqual([after]);
  });
});

describe("refusals", () => {
  test.each([
    [hoist("A"), "S = A; A = {'a' % ','}<0..3>;", "by other means"],
    [hoist("A"), "S = a:A &%{ a.b %}; A = [b:'b'];", "TypeScript"],
    [inline("A"), "S = @skip(A, 's') A; @no_skip_ws A = ['a'];", "@skip"],
    [hoist("A"), "@operators(A) E = @left Sum('+'); A = ['a'];", "operand of E"],
    [hoist("A"), "S = @block('s' A); @token A = ['a'];", "margin"],
    [hoist("A"), "@no_skip_ws S = 's' A; A = [/a/];", "would make it a token"],
    [rename("Sum", "Neg"), `${TABLE} A = /a/;`, "already in use"],
    [rename("A", "Neg"), `${TABLE} A = /a/;`, "already in use"],
    [remove(), "%{ type T = Old; %}; S = 's'; Old = 'o';", "TypeScript at g.ebnf:1:13"],
    [hoist("S"), "S = ['s'];", "entry point"],
    [hoist("Opt"), "S = Opts; Opts = ['s'];", "did you mean Opts?"],
    [hoist("A"), "S = A; A = 'a';", "always matches something"],
    [hoist("A"), "S = A; A = | 'a';", "would come into play"],
    [hoist("A"), "S = A; A = ['a'] ['b'];", "by other means"],
    [hoist("A"), "S = A; @leftrec A = A 'a' | ;", "left-recursive|by other means"],
    [hoist("A"), "@no_skip_ws S = T 'x'; T = 't' A; A = ['a'];", "T skips whitespace"],
    [hoist("A"), "@check(isFine) S = a:A; A = ['a'];", "@check"],
    [hoist("A"), "S = L<A>; L<X> = X; A = ['a'];", "argument"],
    [hoist("A"), "S = A; A = 'a' => 1 | => 0;", "an action"],
    [hoist("A"), "extern var f : A -> int; S = a:A => f(a); A = ['a'];", "would have an error"],
    [hoist("a"), "grammar g; s : a EOF ; a : 'a' # Some | # None ;", "label"],
    [hoist("opt"), 'start : start opt start { 1 } | "n" { 1 }\nopt : "+" { 1 } | { 0 }', "precedence"],
    [inline("A"), "S = A; A = ['a' 'b'];", "more than one"],
    [inline("A"), "S = A; @no_skip_ws A = ['a'];", "only one of it and S skips"],
    [inline("A"), "S = L<'x'>; L<B> = A B; A = [B]; B = 'b';", "hides the rule"],
    [rename("A", "B"), "S = A B; A = 'a'; B = 'b';", "already in use, at g.ebnf:1:7"],
    [rename("A", "X"), "S = L<'x'>; L<X> = A X; A = 'a';", "would not name a rule everywhere"],
    [rename("A", "Whitespace"), "S = A; @no_skip_ws A = 'a';", "meaning of its own"],
    [rename("A", "B; C"), "S = A; A = 'a';", "not a name"],
    [rename("start", "top"), 'start : "a" { 1 }', "no rule named start"],
    [rename("a", "A"), "grammar g; s : a ; a : 'a' ;", "would not name a rule"],
    [rename("a", "b"), "grammar g; s : a {print($a.text);} ; a : 'a' ;", "code at g.g4:1:18"],
    [rename("A", "B"), "lexer grammar g; A : 'a' ;", "a parser grammar may use it"],
    [remove("part"), "grammar g; s : A EOF ; part : A ; second : part ; A : 'a' ;", "a rule that stays leads to it"],
    [remove("S"), "S = 'a'; B = 'b';", "an entry point"],
    [remove("Olds"), "S = 'a'; Old = 'b';", "did you mean Old?"],
    [remove(), "grammar g; s : ID EOF ; u : 'if' ; ID : [a-z]+ ;", '"if" would be no token'],
  ])("%o: %s", (refactoring, text, reason) => {
    const { changed, refusals } = run(refactoring, text);
    expect(changed).toEqual([]);
    expect(refusals).toEqual([{ rule: expect.any(String), reason: expect.stringMatching(reason.replace("?", "\\?")) }]);
  });
});

test("a rename says where TypeScript still has the old name", () => {
  const { changed, notes } = run(rename("A", "Atom"), `S = a:A => %{ a.$type === "A" && Ab %};\nA = 'a';`);
  expect(changed[0].text).toBe(`S = a:Atom => %{ a.$type === "A" && Ab %};\nAtom = 'a';`);
  expect(notes.at(-1)).toBe("TypeScript is not rewritten. Check whether A must become Atom at g.ebnf:1:31.");
});

test("a rewrite says which types it changes", () => {
  expect(run(hoist(), "S = a:A; A = [b:B]; B = 'b';").typeChanges).toEqual([
    { rule: "S", before: "{ a: A }", after: "{ a: optional<A> }" },
    { rule: "A", before: "{ b: optional<B> }", after: "{ b: B }" },
  ]);
  expect(run(hoist(), 'start : opt "c" { $1 }\nopt : "b" { 1 } | { 0 }').typeChanges).toEqual([]);
});

test("a rule that cannot be rewritten does not hold up the others", () => {
  const { changed, refusals } = run(hoist(), "extern var f : A -> int; S = a:A B => f(a); A = ['a']; B = ['b'];");
  expect(changed[0].text).toBe("extern var f : A -> int; S = a:A [B] => f(a); A = ['a']; B = 'b';");
  expect(refusals.map(({ rule }) => rule)).toEqual(["A"]);
});

test("renaming a token reaches the lexer's file", () => {
  const { changed } = run(rename("A", "B"), "parser grammar g; options { tokenVocab = L; } s : A ;", {
    "L.g4": "lexer grammar L; A : 'a' ;",
  });
  expect(changed).toEqual([
    { path: "g.g4", text: "parser grammar g; options { tokenVocab = L; } s : B ;" },
    { path: "L.g4", text: "lexer grammar L; B : 'a' ;" },
  ]);
});
