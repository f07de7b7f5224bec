import { Scanner } from "@tbnf/runtime";
import { expect, test } from "vitest";
import { analyze } from "../../src/analyze.ts";
import { Reporter } from "../../src/diagnostics.ts";
import { planTokenGrammar } from "../../src/tokens/plan.ts";
import { createSyntaxParser, toSExpression } from "../../src/tokens/syntax-parser.ts";

function analysisOf(rules: string) {
  const report = new Reporter();
  const analysis = analyze({ path: "G.g4", text: `grammar G; ${rules}` }, {}, report);
  if (!analysis) throw new Error(report.diagnostics[0].message);
  return analysis;
}

const parserOf = (rules, options = {}) => createSyntaxParser(analysisOf(rules), options);

const tokensOf = (rules, text, options = {}) =>
  parserOf(rules, options)
    .tokenize(text)
    .map(({ kind, text, start }) => (kind.startsWith("<") ? `${kind}${start}` : `${kind}:${text}`))
    .join(" ");

const raw = String.raw;

test.each([
  [
    "a literal of a parser rule beats a lexer rule",
    "s : 'if' ; N : [a-z]+ ; S : ' ' -> skip ;",
    "if iffy",
    '"if":if N:iffy <EOF>7',
  ],
  [
    "escapes",
    raw`A : '\'\\\t\u0041\u{1F600}' ; B : [\]\-\u{1F601}a-]+ ;`,
    "'\\\tA😀]-😁a",
    "A:'\\\tA😀 B:]-😁a <EOF>11",
  ],
  ["a dot is one code point", "A : . ;", "😀\ud800", "A:😀 A:\ud800 <EOF>3"],
  [
    "properties in any case",
    raw`G : [\p{script=greek}]+ ; U : [\p{LU}] ; O : [\P{Letter}] ;`,
    "αβÉ1",
    "G:αβ U:É O:1 <EOF>4",
  ],
  ["negation of a block and of a rule", "A : ~('a'..'c' | [x] | D)+ ; fragment D : [0-9] ;", "dy5", "A:dy <invalid>2"],
  [
    "caseInsensitive, with a rule that opts out",
    "options { caseInsensitive = true; } s : 'é' ; N options { caseInsensitive = false; } : 'n' ; W : [a-c]+ ; O : ~[x] ;",
    "ÉnNaBX",
    '"é":É N:n O:N W:aB <invalid>5',
  ],
  [
    "caseInsensitive looks only at the ends of a range, and not at properties",
    raw`options { caseInsensitive = true; } G : 'α'..'γ' ; U : [\p{Lu}] ; A : ~[\u0080-\uFFFF]+ ; O : . ;`,
    "deskΒÉé",
    "A:desk G:Β U:É O:é <EOF>7",
  ],
  [
    "a literal in parentheses or under options is not the parser's",
    "s : 'a' 'b' 'c' ; N : [a-z] ; A : ('a') ; B options { caseInsensitive = true; } : 'b' ; C : 'c' ;",
    "abBc",
    '"a":a "b":b B:B N:c <EOF>4',
  ],
  [
    "token types by number: the parser's literals, then rules that keep their type, then declared ones",
    "tokens { T } s : 'x' 'b' ; A : 'a' -> type(1) ; B : 'b' ; C : 'c' -> type(2) ; D : 'd' -> type(3) ;",
    "acd",
    '"x":a B:c T:d <EOF>3',
  ],
  [
    "constant predicates",
    "A : {false}? 'a' ; B : {not False}? 'b' ; C : { !(true) /* off */ }? 'c' ; O : . ;",
    "abc",
    "O:a B:b O:c <EOF>3",
  ],
  ["nested comments", "C : '(*' (C | .)*? '*)' ; O : . ;", "(*a(*b*)c*)d", "C:(*a(*b*)c*) O:d <EOF>12"],
  [
    "commands by alternative",
    "A : 'a' | 'b' -> skip | 'c' -> type(B) ; B : ('x' | 'y') -> channel(2) ;",
    "abcxy",
    "A:a B:c <EOF>5",
  ],
  ["a used rule's commands do not count", "A : 'a' S ; S : ' ' -> skip ;", " a ", "A:a  <EOF>3"],
  [
    "a stack of modes",
    "W : [a-z] ; Q : '\"' -> pushMode(S) ; R : '}' -> popMode ; mode S; T : [a-z] ; L : '{' -> pushMode(DEFAULT_MODE) ; E : '\"' -> popMode ;",
    '"a{b"c"}"d}',
    'Q:" T:a L:{ W:b Q:" T:c E:" R:} E:" W:d <invalid>10',
  ],
  [
    "more, ended by EOF",
    "H : '#' -> more, mode(M) ; mode M; X : [a-z] -> more ; C : (';' | EOF) -> mode(0) ;",
    "#a;#b",
    "C:#a; C:#b <EOF>5",
  ],
  ["more, never ended", "A : 'a' ; H : '#' -> more ;", "a##", "A:a <invalid>1"],
  [
    "an empty match that changes mode",
    "A : 'a' -> pushMode(M) ; mode M; B : 'b' ; E : -> popMode, skip ;",
    "aba",
    "A:a B:b A:a <EOF>3",
  ],
  ["empty matches that get nowhere", "A : 'a'* ;", "ab", "A:a <invalid>1"],
  [
    "modes that only lead to each other",
    "A : -> mode(M), skip ; mode M; B : -> mode(DEFAULT_MODE), skip ;",
    "x",
    "<invalid>0",
  ],
  ["a byte-order mark", "A : . ;", "\uFEFFa", "A:a <EOF>2"],
])("%s", (_, rules, text, expected) => {
  expect(tokensOf(rules, text)).toBe(expected);
});

test("a predicate is asked again at each place", () => {
  const externs = { short: (lexer) => lexer.text.length < 3, afterA: (lexer) => lexer.previous?.kind === "A" };
  expect(tokensOf("B : {afterA()}? 'x' ; A : ('x' {short()}?)+ ;", "xxxxx", { externs })).toBe("A:xx A:xx B:x <EOF>5");
});

test("a parser without its externs is refused", () => {
  expect(() => parserOf("s : {ready()}? 'a' ;")).toThrow("the externs have no function ready");
});

test("LF, CRLF and CR each end a line, and columns count UTF-16 units", () => {
  const tokens = parserOf(raw`A : 'a' ; S : ~'a' -> skip ;`).tokenize("\uFEFFa\r\n😀a\r\ra\na");
  expect(tokens.map(({ line, column }) => `${line}:${column}`)).toEqual(["1:1", "2:3", "4:1", "5:1", "5:2"]);
});

test("comments nested 20,000 deep are one token", () => {
  const text = `${"(".repeat(20_000)}${")".repeat(20_000)}`;
  expect(parserOf("C : '(' C* ')' ;").tokenize(text)).toHaveLength(2);
});

test("EOF can be matched more than once, and is written as ANTLR writes it", () => {
  const parser = parserOf(raw`s : line+ none EOF ; line : 'a' ('\n' | EOF)+ ; none : ;`);
  expect(toSExpression(parser.parse("s", "a\na").value)).toBe(raw`(s (line a \n) (line a <EOF>) none <EOF>)`);
});

test("a predicate after an operand leaves the operator its precedence", () => {
  const parser = parserOf("e : e '-' e {ok()}? | N ; N : [0-9] ;", { externs: { ok: () => true } });
  expect(toSExpression(parser.parse("e", "1-2-3").value)).toBe("(e (e (e 1) - (e 2)) - (e 3))");
});

test.each([
  ["e ('*' e)", "(e (e 1) * (e (e 2) + (e 3)))"],
  ["e '*' right=(e)", "(e (e 1) * (e (e 2) + (e 3)))"],
  ["e ('*') e", "(e (e (e 1) * (e 2)) + (e 3))"],
  ["(N '*' e)", "(e 1 * (e (e 2) + (e 3)))"],
])("an operand in parentheses has no precedence: %s", (arm, tree) => {
  const parser = parserOf(`e : ${arm} | e '+' e | N ; N : [0-9] ;`);
  expect(toSExpression(parser.parse("e", "1*2+3").value)).toBe(tree);
});

test.each([
  ["a string over several lines", '@members { String s = "{\n"; }'],
  ["one that closes a brace", "@members { s = '\n}'; }"],
  ["triple quotes", '@members { s = """ " {\n"""; }'],
  ["a template", "@members { s = `{\n`; }"],
  ["lone quotes", `@members { # don't\n t = /"/; }\n`],
  ["empty element options", "t : A<> .<> | <> 'a'<> ;"],
  [
    "modifiers as names",
    "private : public ; public returns [int n] : A ; protected protected options { a = b; } : A ;",
  ],
])("reads %s", (_, text) => {
  expect(parserOf(`${text} s : A 'b' ; A : 'a' ; Q : '"' ;`).parse("s", "ab").ok).toBe(true);
});

test("a lexer whose DFA outgrows its cache still finds the longest match", () => {
  const parser = parserOf(`A : [ab]* 'a' ${"[ab] ".repeat(24)} ; B : 'b' ;`);
  const noise = Array.from({ length: 60_000 }, (_, at) => "ab"[Math.imul(at * at, 0x9e3779b1) >>> 31]).join("");
  const tokens = parser.tokenize(`${noise}a${"b".repeat(26)}`);
  expect(tokens.map(({ kind, start }) => `${kind}${start}`)).toEqual(["A0", "B60025", "B60026", "<EOF>60027"]);
});

test("a token with too many readings is refused", () => {
  const { error } = parserOf("s : A ; A : '(' (A 'x' | A 'y')? ')' ;").parse("s", "(".repeat(100));
  expect(error.code).toBe("too-deep");
  expect(error.message).toMatch(/^1:\d+: a token is nested too deeply: the lexer follows at most 4\d+ readings of it$/);
});

const numbered = (count, write) => Array.from({ length: count }, (_, at) => write(at));

test("a wide fragment can start hundreds of tokens", () => {
  const tokens = numbered(200, (at) => `T${at} : P 'k${at}' ;`).join(" ");
  const rules = `${tokens} fragment P : ${numbered(60, (at) => `'p${at}_'`).join(" | ")} ;`;
  expect(tokensOf(rules, "p7_k12p59_k199")).toBe("T12:p7_k12 T199:p59_k199 <EOF>14");
});

test("fragments that double at each level are refused where they are read, and cost nothing in a set", () => {
  const doubling = (body) => numbered(40, (at) => `fragment F${at + 1} : ${body(`F${at}`)} ;`).join(" ");
  const wide = parserOf(`s : A ; A : F40 ; fragment F0 : 'ab' ; ${doubling((it) => `${it} 'x' | ${it} 'y'`)}`);
  expect(wide.parse("s", "ab").error.message).toMatch(/^1:1: .* at most 250\d+ readings of it$/);
  expect(tokensOf(`A : ~F40 ; fragment F0 : 'a' ; ${doubling((it) => `${it} | ${it}`)}`, "ba")).toBe("A:b <invalid>1");
});

test("tokens that are begun many times and never end take linear steps, unless they are too many", () => {
  const stepsOf = (rules, text) => {
    const scanner = new Scanner(planTokenGrammar(analysisOf(`s : .* ; ${rules} O : . ;`).grammar).tables.lexer);
    scanner.beginText();
    scanner.mostSteps = 100_000;
    for (let at = 0; at < text.length; at = scanner.end) scanner.match(text, at, 0, () => false);
    return scanner.steps;
  };
  expect(stepsOf("C : '<' .*? '>' ; D : '[' ~']'* ']' ;", "<[😀".repeat(5000))).toBeLessThan(50_000);
  expect(() => stepsOf(`C : (${"'<' ".repeat(41)})+ '>' ;`, "<".repeat(10_000))).toThrow(
    "the lexer got no further within the limit of 100000 steps",
  );
});

test("left recursion that needs too many states is refused at its rule", () => {
  const rules = `e : ${numbered(1600, (at) => `e 'k${at}' e`).join(" | ")} | 'a' ;`;
  expect(() => parserOf(rules)).toThrow("more than the limit of 1000000 states for the left recursion and loops of e");
});

test("a left-recursive call can lie 40 loops deep", () => {
  const parser = parserOf(`e : ${"(".repeat(40)}e${" 'b'?)+".repeat(40)} 'c' | 'a' ;`);
  expect(toSExpression(parser.parse("e", "abcc").value)).toBe("(e (e (e a) b c) c)");
});

test.each([
  ["Alnum", "aЖ٣", "_ "],
  ["blank", " \t\u00a0", "\n"],
  ["Graph", "a!", " \n"],
  ["Print", "a ", "\t"],
  ["XDigit", "fF٣", "g"],
  ["Digit", "7", "x"],
  ["EmojiPresentation=EmojiDefault", "💩", "0☺A"],
  ["EmojiPresentation=TextDefault", "0☺", "💩A"],
  ["EmojiPresentation=Text", "A", "0💩"],
  ["EmojiNRK", "💩", "#🇫"],
  ["Grapheme_Cluster_Break=Control", "\0\u200b\u2028", "\r\n\u200d\u0600a"],
  ["gcb=Extend", "\u0301\u200c🏻", "\u200d\u0903"],
  ["GCB=SM", "\u0903\u0e33", "\u0301\u102b"],
  ["grapheme-cluster-break=prepend", "\u0600\u0d4e", "a\u200b"],
  ["GCB=L", "\u1100\u115f", "\u1161가"],
  ["GCB=V", "\u1160\u1161", "\u1100\u11a8"],
  ["GCB=T", "\u11a8", "\u1161각"],
  ["GCB=LV", "가개", "각"],
  ["GCB=LVT", "각힣", "가"],
  ["GCB=Other", "a漢", "\n가🇫"],
])("the property %s", (name, members, others) => {
  const tokens = parserOf(`IN : [\\p{${name}}] ; OUT : . ;`).tokenize(members + others);
  const textOf = (wanted) => tokens.flatMap(({ kind, text }) => (kind === wanted ? text : [])).join("");
  expect([textOf("IN"), textOf("OUT")]).toEqual([members, others]);
});
