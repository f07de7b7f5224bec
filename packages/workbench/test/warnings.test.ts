import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Reporter } from "@tbnf/core";
import { describe, expect, test } from "vitest";
import { checkGrammar, fixGrammar } from "../src/lints/check.ts";
import { warnAboutMistakes } from "../src/lints/index.ts";
import { analysisOf } from "./support.ts";

const WORDS = `
@export @string @no_skip_ws N = {'0'..'9'}+;
@export @string @no_skip_ws Id = {'a'..'z'}+;`;

/** The first rule is the start, and `N` and `Id` are there for all. */
function fileOf(source) {
  if (source.startsWith("grammar")) return { path: "g.g4", text: source };
  return source.startsWith("start :")
    ? { path: "g.tbnf", text: source }
    : { path: "g.ebnf", text: `@export ${source}${WORDS}` };
}

/** For each code, grammars in which « and » mark what it points at. Those without marks must give no such warning. */
const CASES = {
  "lost-order": [
    "A = {key:Id ['=' value:«N»] ';'};",
    "A = {(key:Id ['=' value:«N»]) % ','};",
    "A = {a:Id | b:«N»};",
    "A = {names:Id {',' names:Id} ':' types:«N» ';'};",
    "A = '(' [x:N] ';' [x:«N»] ')';",
    "A = ['where' x:N] ['having' x:«N»];",
    "A = {x:N} ';' {x:«N»};",
    "A = {key:Id '=' value:N};",
    "A = x:({N}+ '.' {N}+);",
    "A = {items:Id | items:N};",
    "A = first:N {ops:('+' | '-') rest:N};",
    "A = {ops:'+' a:N | ops:'-' b:Id};",
    "A = {x:N %% ','};",
    "A = {x:N ','} [x:N];",
    "A = [x:N] {';' [x:N]};",
    "A = x:N [',' x:N] [',' x:N] [';'];",
    "A = {x:N}<2> ':' {x:N}<2>;",
    "A = a:N b:Id | b:Id a:N;",
    "A = {a:B | b:C}; @position B = 'b'; C = '(' @:B ')';",
    "A = {a:B | b:«N»}; @position B = 'b';",
    "@operators(N) E = @postfix Call('(' {(names:Id ['=' values:«N»]) % ','} ')');",
  ],
  "swallowed-space": [
    "@no_skip_ws A = '<' {parts:«Hole» | parts:Text} '>'; Hole = '{' n:N '}'; Text = /[^{>]+/;",
    "@no_skip_ws A = {[holes:«Hole»] texts:Text}; Hole = '{' n:N '}'; Text = /[^{>]+/;",
    "@no_skip_ws A = {parts:«Hole» | !'>' parts:char}; Hole = '{' n:N '}';",
    "@no_skip_ws A = {parts:«Part»}; Part = @:N | @:Text; Text = /[^0-9]+/;",
    "@no_skip_ws A = {parts:«B» | parts:Text}; @no_skip_ws B = @:Hole; Hole = '{' n:N '}'; Text = /[^{>]+/;",
    "@no_skip_ws A = {parts:Text | parts:Hole}; Hole = '{' n:N '}'; Text = /[^{>]+/;",
    "@no_skip_ws A = {&'{' parts:Hole | parts:Text}; Hole = '{' n:N '}'; Text = /[^{>]+/;",
    "@no_skip_ws A = {parts:Hole | parts:Text}; @no_skip_ws Hole = '{' n:B '}'; B = n:N; Text = /[^{>]+/;",
    "@no_skip_ws A = {parts:Hole | parts:Id | ' '}; Hole = '{' n:N '}';",
  ],
  "shadowed-arm": [
    "A = /[a-z]+/ | «'true'»;",
    "A = /\\d+/ | «/\\d+\\.\\d+/»;",
    "A = /\\d+\\.\\d+/ | /\\d+/;",
    "A = /a+x|b+y/ 'c' | /a+x|b+y/ 'd';",
    "A = {'a'}<2> | «{'a'}<3>» | 'a';",
    "A = {N % ','}+ | «N ';'»;",
    "A = 'if' ~ N | «'if' Id»;",
    "A = B | «'(' Id»; B = '(' N^'a number' ')'^'a bracket';",
    "A = '(' N^'a number' ')' | '(' Id;",
    "A = &B N; B = 'if' ~ N | 'if' Id;",
    "A = 'x' ~ ('<' | «'<='»);",
    "A = @block('<' | «'<='»);",
    "A = @block(N) | «@block(N) Id»;",
    "A = t:Id N [@same(t)] '!' | Id t:N [@same(t)] '!';",
    "A = @skip(Dots, ['a']) 'b' | '.' 'b'; Dots = /\\.*/;",
    "@operators(N) E = @left B(op:('+' | '++')) | @postfix P('+' '!') | @nonassoc C('<') D('<=') | @prefix U('+');",
    "@operators(N) E = @left B(op:('+' | «'+'»));",
    "A = '<' | «'<='»;",
    "A = '<=' | '<';",
    "A = op:('<' | '>' | «'<='»);",
    "A = '<' | op:(«'<='» | '>=');",
    "A = i'x' | «'X'»;",
    "A = 'X' | i'x';",
    "A = '<' '=' | «'<=>'»;",
    "A = '<=' | '<' '=' '>';",
    "A = ['a'] | «'b'»;",
    "A = | «'b'»;",
    "A = 'a' | 'b' | «('a' | 'b') 'c'»;",
    "A = Id | «'true'»;",
    "A = N | «F»; @string @no_skip_ws F = {'0'..'9'}+ '.' {'0'..'9'}+;",
    "A = 'if' N | «'if' N 'else' N»;",
    "A = 'in' | «'int'»;",
    "A = 'in' | 'int'; @word @char W = 'a'..'z';",
    "A = 'in' !'t' | 'int';",
    "A = Odd | N; @check(isOdd) Odd = @:N;",
    "A = X | «X»; @extern(x) X;",
    "@leftrec E = N | «E '+' N»;",
    "@leftrec E = E '+' N | N;",
    "@leftrec E = '-' N | E '+' N | N;",
    "@leftrec E = @:T | @:«S»; S = l:E '+' r:T; T = @:N | '(' @:E ')';",
    "S = E | «A»; A = Id '=' E; @leftrec E = E '+' Id | Id;",
    "A = Either<'<', «'<='»>; Either<X, Y> = X | Y;",
    "grammar g; a : '<' | '<' '=' ;",
  ],
  "starving-repetition": [
    "@no_skip_ws A = «/[a-z]+/» 'end';",
    "@no_skip_ws A = «W» 'end'; W = /_[a-z]*/;",
    "A = /[a-z]+/ 'end';",
    "A = 'x' ~ «{'a'}» 'a';",
    "A = «{'a'}<1..3>» 'a';",
    "A = {'a'}<2..> {'b'}<2> 'b' {N %% ','}<2..4> {Id %% ','};",
    "A = «{N % ','}+» ',' N;",
    "A = @block({Id}+) Id;",
    "A = «{'a'}» 'a';",
    "A = «{'a'}+» ['a'];",
    "@no_skip_ws A = '\"' «{char}» '\"';",
    "A = {!'*/' char} '*/';",
    "A = «B» 'a'; B = 'b' {'a'}+;",
    "A = «['a']» 'a';",
    "A = 'a' ['a'] ['a'];",
    "A = {'a' ','} 'a';",
    "A = «{Id}» 'end';",
    "A = Id 'end';",
    "@no_skip_ws A = «Id» 'end';",
    "grammar g; a : 'a'* 'a' ;",
  ],
  "endless-rule": [
    "@operators(A) «E» = @left B('+') | @prefix U('-'); «A» = '(' @:E ')';",
    "«A» = 'a' A;",
    "S = A; «A» = 'a' B; «B» = 'b' A;",
    "A = 'a' !A;",
    "A = 'a' [A];",
    "grammar g; «a» : 'a' a ;",
  ],
  "string-skips-whitespace": [
    "@string «A» = /\\d/ /\\d/;",
    "@string «A» = {'0'..'9'}<2>;",
    "A = @text(Id '.' Id);",
    "@token A = @skip(Whitespace, B); B = 'a' 'b';",
    "@string «A» = {'0'..'9'}+;",
    "@string «A» = '0' 'x';",
    "@string A = 'a' | 'b';",
    "@string @no_skip_ws «A» = {D}+; D = '0'..'9';",
    "@string @no_skip_ws A = {D}+; @char D = '0'..'9';",
    "@string @no_skip_ws A = '{' E '}'; E = '(' [E] ')';",
  ],
  "keyword-prefix": [
    "A = «'let'» W; W = /[a-z_]\\w*/;",
    "A = «'let'» ~ name:/[a-z]+/;",
    "A = 'let' ~ !/\\w/ Id;",
    "A = «/true/» | Id;",
    "A = /true(?!\\w)/ | Id;",
    "A = 'let' W; W = /[a-z]+/; @word @char L = /\\w/;",
    "@operators(Id) E = @left B(op:('in' | 'instanceof')); @word @char L = /\\w/;",
    "@operators(Id) E = @prefix Not(«'not'»);",
    "A = «'let'» Id;",
    "A = 'let' Id; @word @char W = 'a'..'z';",
    "A = 'let' !'a'..'z' Id;",
    "A = 'let' N;",
    "A = K [Id]; K = «'let'» | «'var'»;",
    "A = «'true'» | Id;",
    "A = 'if' '(' | Id;",
    "A = 'true' | '\"' Id '\"';",
    "@no_skip_ws A = !«'if'» {'a'..'z'}+;",
    "@no_skip_ws A = !('if' !'a'..'z') {'a'..'z'}+;",
    "@no_skip_ws A = 'rb' Id;",
  ],
  "text-after-end": ["A = x:«$»(N N) | x:«$»Id | '-' ~ «$»('a' 'b');", "A = N $ | Id ($ | ';') | x:$ !'a';"],
  "dropped-text": [
    "A = «n:('-' {D}+ '.' {D})»; @char D = '0'..'9';",
    "A = «n:({D}+ ['.' {D}+])»; D = '0'..'9';",
    "A = «n:(['-'] N)» «m:('a'..'z' /\\d+/)» «o:(N '.' N)»;",
    "@no_skip_ws A = «n:(N '-' N)»;",
    "A = x:('(' Id ')') xs:(Id {',' Id} [',']) ys:{Id %% ',' | ';'} z:(['as'] Id) pair:(Id '=' N);",
    `A = s:('"' {!'"' C} '"') h:('0x' {C}+) l:(C {',' C}); @char C = 'a'..'z';`,
    "A = n:@text('-' N '.' N) t:('a' '.' 'b') u:(B '.' B); B = x:N;",
  ],
  "two-sided-recursion": [
    "@operators(E) E = @left B('+');",
    "@leftrec E = «E '-' ~ E» | N;",
    "@operators(N) E = @left B('+') | @right C('?' E ':') | @prefix U('-') | @postfix P('!');",
    "@leftrec E = «E '-' E» | N;",
    "@leftrec E = @:S | @:N; S = «l:E '-' r:E»;",
    "@leftrec E = E '[' E ']' | '-' E | N;",
    "grammar g; e : m | 'n' ; m : «e '-' e» ;",
    "grammar g; e : e '-' e | 'n' ;",
    "grammar g; e : m | 'n' ; m : <assoc=right> e '^' e ;",
  ],
  "exponential-time": [
    "S = @:(A | «B» | N); A = '(' S ')'; B = '(' S ',' S ')';",
    "S = '(' {S % ','} ')' 'a' | «'(' {S % ','} ')'» | 'x';",
    "S = ':' @block(S) '!' | «':' @block(S)» | 'x';",
    "S = '(' S^'a term' ')' | «'(' S ',' S ')'» | 'x';",
    "S = '(' ~ S ')' | '[' {S %% ','}<2..> ']' | 'x';",
    "@operators(A) E = @right P('^') Q('@') | @nonassoc L('<') G('>') | @prefix U('-'); A = @:N | '(' @:E ')';",
    "@operators(N) E = @postfix Slice('[' E ':' ']') «Index('[' E ']')»;",
    "S = '(' S ')' 'a' | «'(' S ')' 'b'» | 'x';",
    "@memoize S = '(' S ')' 'a' | '(' S ')' 'b' | 'x';",
    "S = 'if' S 'else' S | «'if' S» | 'x';",
    "S = A | «B» | 'x'; A = '(' S ')'; B = '(' S ',' S ')';",
    "S = B B 'x' | «B B 'y'»; B = '(' S ')' | 'b';",
    "S = &('(' S ')') «'('» S ')' | 'x';",
    "E = T '+' E | T; T = '(' E ')' | 'x';",
    "S = '(' E ')' 'a' | '(' E ')' 'b'; E = '[' [E] ']';",
    "S = '(' S ')' | '[' S ']' | 'x';",
  ],
  "shadowed-token": [
    "grammar g; s : ID K ; ID : [a-z]+ ; «K» : 'if' ;",
    "grammar g; s : ID K ; K : 'if' ; ID : [a-z]+ ;",
    "grammar g; s : A ; A : [0-9]+ ; «B» : [0-9] [0-9]* ;",
    "grammar g; s : A ; A : [0-9]+ ; B : [0-9]+ ('.' [0-9]+)? ;",
    "grammar g; s : A ; A : '<' .*? '>' ; «B» : '<a' .*? '>' ;",
    "grammar g; s : N ; N : D+ ; D : [0-9] ;",
    "grammar g; s : N D ; N : D+ ; «D» : [0-9] ;",
    "grammar g; s : '+' '-' ; «SIGN» : [+\\-] ;",
    "grammar g; s : A ; A : [a-z]+ {isOn()}? ; B : 'b' ;",
    "grammar g; s : A ; A : [a-z]+ -> pushMode(M) ; mode M; B : 'b' ;",
    'start : <A> <B> { 1 }\nA = [a-z]+ ;\n«B» = "b" ;',
  ],
  "duplicate-arm": [
    "grammar g; s : a | b | x=«a» ; a : 'a' ; b : 'b' ;",
    'start : "a" { 1 } | «"a" { 2 }»',
    "grammar g; s : 'a' | 'a' 'b' ;",
  ],
  "pasted-character": [
    "A = /_[a«–»z]/;",
    "A = 'end«\u00a0»if';",
    "A = '\\u00a0' | ' \u00a0' | 'a–z';",
    "grammar g; s : A '«\u200b»' ; A : [a«–»z] ;",
    "grammar g; s : A ; A : [ \u00a0] | [+–] ;",
    'start : <A> { 1 }\nA = [0«–»9] "«\u00a0»" ;',
  ],
  "unused-rule": [
    "A = @skip(Dots, E); Dots = /\\.*/; @operators(Atom) E = @left B(Sign); Sign = '+'; Atom = 'a';",
    "A = 'a'; «B» = 'b' [C]; «C» = 'c' B;",
    "A = >B List<C>; B = 'b'; C = 'c'; List<D> = {D}; «D» = 'd';",
    "A = 'a'; @word @char W = 'a'; @no_skip_ws Whitespace = {Space}; @char Space = ' ';",
    "@recover(B) A = 'a'; B = 'b';",
    "grammar g; a : 'a' EOF ; b : 'b' EOF ; «c» : 'c' ; fragment «DIGIT» : [0-9] ; fragment Q : [qQ] ;",
    "grammar g; a : 'a' ; b : a c ; c : 'c' ;",
    "grammar g; a : A ; A : ~QUOTE ; fragment QUOTE : '\"' ;",
    'start : <A> { 1 }\n«other» : "b" { 1 }\nA = !QUOTE ;\nQUOTE = "q" ;\n«SPARE» = "s" ;',
  ],
  "useless-parentheses": [
    "A = ('a' ~ 'b') 'c' ('d' 'e')^'f' !('g'^'h') x:(N^'i') «('j')»^'k' ~ «('l' 'm')»;",
    "A = @text(«('a' | 'b')») @block(«(N)») {('a' | 'b') % «(',')»};",
    "A = (N N) N => %{ $2 %};",
    "@operators(N) E = @left B(('+' ~ '+')) C(('<' Id)) D(op:«('*')»);",
    "A = N (/ N /) N;",
    "A = «('a')» «('b' 'c')» ('d' | 'e') x:«(N)» y:(N N) !«('f')» !('g' 'h') [«('i' | 'j')»];",
    "A = «('a' | 'b')» | 'c';",
    "A = (N N) N => $2;",
    "A = (x:N | x:Id) => x;",
    "A = L<(>B)>; L<X> = X; B = 'b';",
    "grammar g; a : «(B)» «(B)»* (B B)* (B?)+ x=«(B)» (B | a2) ; a2 : «(B | a)» ; B : ('a'..'z')+ (~'b')* ~«('c')» ;",
    "grammar g; a : (: 'a')* (options { greedy = false; } : 'b') (<assoc=right> 'c') ({act();})? ;",
    "grammar g; e : (e '+' e) | (e) '*' e | «('n')» ;",
    "grammar g; a : (B | B B) # X | B # Y ; B : ('b' | 'c') -> skip ;",
    'start : <A> { 1 }\nA = «("a")»+ («("b" | "c")»)* ("d"+)? (!"e")* ;',
  ],
};

describe.each(Object.entries(CASES))("%s", (code, sources) => {
  test.each(sources)("%s", (source) => {
    const marked = fileOf(source);
    const file = { ...marked, text: marked.text.replace(/[«»]/g, "") };
    const { findings } = checkGrammar(file);
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
    const marks = findings.flatMap((it) =>
      it.code === code
        ? [
            [it.start, "«"],
            [it.end, "»"],
          ]
        : [],
    );
    const shown = marks
      .sort((a, b) => b[0] - a[0])
      .reduce((text, [at, mark]) => text.slice(0, at) + mark + text.slice(at), file.text);
    expect(shown).toBe(marked.text);
  });
});

test.each([
  ["A = {k:Id [':' v:N] % ','};", "add Item = k:Id [':' v:N];"],
  ["A = @block(k:Id [':' v:N]);", "add Item = k:Id [':' v:N];"],
  ["A = {a:Id | b:N};", "as in {items:Id | items:N}"],
  ["A = {a:N} b:Id {a:N};", "give each place a field of its own"],
])("lost-order gives the rewrite of %s", (source, rewrite) => {
  const { findings } = checkGrammar(fileOf(source));
  expect(findings.find(({ code }) => code === "lost-order").hint).toContain(rewrite);
});

test("the repository's own grammars have nothing to report", () => {
  const root = fileURLToPath(new URL("../../../", import.meta.url));
  const below = (folder) =>
    readdirSync(root + folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.isDirectory()) return entry.name === "node_modules" ? [] : below(`${folder}/${entry.name}`);
      return /\.(ebnf|tbnf|g4)$/.test(entry.name) ? [`${folder}/${entry.name}`] : [];
    });
  const paths = ["grammar.ebnf", ...below("examples"), ...below("packages/core/src/notations")].map(
    (path) => root + path,
  );
  const readFile = (path) => readFileSync(path, "utf8");
  expect(paths.length).toBeGreaterThan(6);
  expect(paths.flatMap((path) => checkGrammar({ path, text: readFile(path) }, { readFile }).findings)).toEqual([]);
});

test.each([
  ["A = ('<') | '<='; B = 'b';", ["shadowed-arm"]],
  ["grammar g; s : ID IF ; ID : [a-z]+ ; IF : 'if' ; DO : 'do' ;", ["shadowed-token"]],
])("a build shows the mistakes, and not the advice: %s", (source, codes) => {
  const report = new Reporter();
  warnAboutMistakes(analysisOf(fileOf(source)), report);
  expect(report.diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("of an imported file, only the rules that are used are judged", () => {
  const readFile = () => "Used = Short | 'ab';\nIdle = Short | 'ab';\nShort = 'x';";
  const { findings } = checkGrammar({ path: "g.ebnf", text: "import 'b.ebnf'; S = Used; Short = 'a';" }, { readFile });
  expect(findings).toMatchObject([{ code: "shadowed-arm", path: "b.ebnf", line: 1 }]);
});

test("a chain of rules that is too long for a lint is no fault", () => {
  const chain = Array.from({ length: 4000 }, (_, at) => `@no_skip_ws R${at} = 'a' [R${at + 1}];`);
  const text = `@string @no_skip_ws S = R0; ${chain.join("\n")} @no_skip_ws R4000 = 'b';`;
  expect(checkGrammar({ path: "g.ebnf", text }).findings).toEqual([]);
});

test("a lexer that is too ambiguous to search is no fault", () => {
  const levels = Array.from({ length: 40 }, (_, at) => `fragment F${at + 1} : F${at} 'x' | F${at} 'y' ;`);
  const text = `grammar g; s : A EOF ; A : F40 ; fragment F0 : 'ab' ; ${levels.join(" ")}`;
  expect(checkGrammar({ path: "g.g4", text }).findings).toEqual([]);
});

test.each([
  ["g.ebnf", "A = ‘a’;", "this is a curly quote"],
  ["g.ebnf", "# It's “fine”.\nA = '“' 'a’;\nB = 'b';", "the quote at g.ebnf:2:11 is curly"],
  ["g.ebnf", "A = 'a'…'z';", "this is an ellipsis; write .."],
  ["g.tbnf", 'start :\u00a0"a" { 1 }', "this is a non-breaking"],
  ["g.tbnf", 'start : "a” { 1 }', "the quote at g.tbnf:1:11 is curly"],
  ["g.g4", "grammar g; s : A ; A : 'a' –> skip ;", "this is a typographic dash; write -"],
  ["g.g4", "grammar g; s : \u200b'a' ;", "this is an invisible character; delete it"],
])("a character pasted into %s is named: %s", (path, text, hint) => {
  expect(checkGrammar({ path, text }).findings[0].hint).toContain(hint);
});

describe("comments that silence", () => {
  const linesWarned = (path, text) => checkGrammar({ path, text }).findings.map(({ line, code }) => `${line} ${code}`);

  test("cover the definition that they are above, in or beside, and only the codes that they name", () => {
    const text = `S = A B C D E;
      # tbnf-ignore shadowed-arm: the second is for later
      ## A doc comment.
      A = 'a' | 'ab' | ('c');
      B = 'a' | 'ab'; # tbnf-ignore useless-parentheses, shadowed-arm
      C = 'a' | 'ab';
      D = 'a' # tbnf-ignore shadowed-arm
        | 'ab';
      E = '# tbnf-ignore shadowed-arm ' | '# tbnf-ignore shadowed-arm !';`;
    expect(linesWarned("g.ebnf", text)).toEqual(["4 useless-parentheses", "6 shadowed-arm", "9 shadowed-arm"]);
  });

  test("cover the whole file, in any notation", () => {
    expect(linesWarned("g.g4", "grammar g; a : ('a') EOF ; b : 'b' ;\n/* tbnf-ignore-file unused-rule */")).toEqual([
      "1 useless-parentheses",
    ]);
    expect(linesWarned("g.tbnf", 'start : "a" { 1 }\n// tbnf-ignore unused-rule\nb : c { 1 }\nc : "c" { 1 }')).toEqual(
      [],
    );
  });
});

describe("fixes", () => {
  test.each([
    [
      "g.ebnf",
      "A = (('a'))('b' 'c') # one\n  | (x:( B )); B = (i)'x'; i = 'i';",
      "A = 'a' 'b' 'c' # one\n  | x:B; B = i 'x'; i = 'i';",
    ],
    [
      "g.ebnf",
      "@operators(A) E = @left B('+'); A = @:L | '(' @:E ')'; L = L '!' | 'n';",
      "@operators(A) E = @left B('+'); A = @:L | '(' @:E ')'; @leftrec L = L '!' | 'n';",
    ],
    ["g.ebnf", "A = ( # one\n  'a' # two\n);", "A = # one\n  'a' # two\n;"],
    ["g.ebnf", "## Doc.\r\n@export\r\nA = A 'a' | 'b';", "## Doc.\r\n@export\r\n@leftrec\r\nA = A 'a' | 'b';"],
    [
      "g.ebnf",
      "Sum = E '+' 'n'; Difference = E '-' 'n'; @export E = Sum | Difference | 'n';",
      "Sum = E '+' 'n'; Difference = E '-' 'n'; @export @leftrec E = Sum | Difference | 'n';",
    ],
    [
      "g.ebnf",
      "  S = S '!' | '(' T ')' 'a' | '(' T ')';\n  T = [S];",
      "  @leftrec\n  S = S '!' | '(' T ')' 'a' | '(' T ')';\n  @memoize\n  T = [S];",
    ],
    ["g.ebnf", "S = '(' T ')' 'a' | '(' T ')';\nT = [S];", "S = '(' T ')' 'a' | '(' T ')';\n@memoize\nT = [S];"],
    [
      "g.g4",
      "grammar g; a : (b)(b)+ /* c */ ; b : (\n  'b'\n  | 'c'\n) ;",
      "grammar g; a : b b+ /* c */ ; b : 'b'\n  | 'c' ;",
    ],
    ["g.tbnf", 'start : <A> { 1 }\nA = ("a")("b")+ ; // c', 'start : <A> { 1 }\nA = "a" "b"+ ; // c'],
  ])("%s: %s", (path, text, fixed) => {
    const { changed, findings } = fixGrammar({ path, text });
    expect(changed).toEqual([{ path, text: fixed }]);
    expect(findings).toEqual([]);
  });

  test("reach imported files", () => {
    const readFile = () => "B = B 'b' | 'c';";
    const { changed } = fixGrammar({ path: "g.ebnf", text: "import 'b.ebnf'; A = B;" }, { readFile });
    expect(changed).toEqual([{ path: "b.ebnf", text: "@leftrec\nB = B 'b' | 'c';" }]);
  });
});
