import { withEveryRuleAsEntry } from "@tbnf/core";
import { analysisOf } from "@tbnf/core/testing";
import { createInMemoryEditor } from "@tbnf/editor";
import { parserOf } from "@tbnf/typescript/testing";
import { describe, expect, test } from "vitest";

const words = (prefix, count) => Array.from({ length: count }, (_, at) => `'${prefix}${at}'`).join(" | ");

const QUERIES = `grammar g;
script : (query ';')* EOF ;
query  : 'get' expr 'from' source | 'set' (${words("s", 45)}) ;
source : table | '(' query ')' ;
table  : name ;
column : name ;
expr   : expr ('*' | '/' | '%') expr | expr ('+' | '-') expr | expr ('<' | '>' | '=' | 'and' | 'or') expr
       | '-' expr | '(' expr ')' | '[' expr (']' | ')') | column | INT | STRING | text ;
text   : '\`' ('#{' expr '}' | ID)* '\`' ;
name   : ID | ${words("k", 30)} ;
ID : [a-z]+ ; INT : [0-9]+ ;
STRING : '\\'' (~'\\'' | '\\'\\'')* '\\'' ;
COMMENT : '/*' .*? '*/' -> skip ; LINE : '--' ~[\\n]* -> skip ; WS : [ \\n]+ -> skip ;`;

const SCRIPTS = String.raw`
Script = {body:Statement} $;
Statement = @:Label | @:Let | '!' @:Path ';' | '?' !'!' | @:Expr ';';
Label = &(Name ':' ':') name:Name '::';
Let = 'let' ~ name:Name '=' value:Expr^"a value must follow =" ';';
@operators(Atom)
Expr = @postfix Call('(' {args:Expr % ','} ')') Index('[' index:Expr ']')
     | @left Binary(op:('*' | '/' | '%')) | @left Binary(op:('+' | '-')) | @left Binary(op:('<' | '>' | '==' | '&&'));
Atom = @:Constant | @:Name | @:String | @:Regex | @:Template | '(' @:Expr ')';
Constant = text:(${words("$", 8)} | '\uE000');
String = /"([^"\\\n]|\\.)*"/;
Regex = /\/(?!\*)([^\/\n[]|\[[^\]\n]*\])+\//;
@no_skip_ws Template = '~' {parts:Hole | parts:Text} '~';
Text = /[^~$]+/;
Hole = '$[' value:Expr ']';
Name = /[a-z]+/;
Path = /[a-z{.-?]+-/;
@no_skip_ws Whitespace = {' ' | '\n' | Note | /#.*/ | /\{-[^]*?-\}/};
@no_skip_ws Note = '(*' {Note | !'*)' char} '*)';`;

const LISTS = String.raw`
Value = '[' {items:Value % ','} ']' | '{' {items:Value % ','} '}' | text:Text;
@no_skip_ws Text = '"' {'\\' char | !'"' char} '"';`;

/** In an input, `«` stands before what is still open. */
describe.each([
  [
    "over tokens",
    QUERIES,
    "g.g4",
    [
      ["get ;", '1:5: expected expr, found ";"'],
      ["get a from ;", '1:12: expected "(" or name, found ";"'],
      ["get a 1", '1:7: expected "from" or an operator, found "1"'],
      ["set 1", '1:5: expected a keyword, found "1"'],
      ["get «(a + [1) + ')' -- )\n ;", '2:2: expected ")" or an operator, found ";"'],
      ["get (a + «'", `1:10: expected expr, found "'"`],
      ["get (a «/* ) \n b", '2:3: expected "*/", found end of input'],
      ["get (a /* ( */ ) from ;", '1:23: expected "(" or name, found ";"'],
      ["get `a «#{ b ;", '1:13: expected "}" or an operator, found ";"'],
      ["get «`a #{ b } c", '1:16: expected "#{", "`" or ID, found end of input'],
    ],
  ],
  [
    "over characters",
    SCRIPTS,
    "g.ebnf",
    [
      ["a + ;", '1:5: expected Expr, found ";"'],
      ["f«(a b", '1:5: expected ")", "," or an operator, found "b"'],
      ["a : b", '1:5: expected ":", found "b"'],
      ['a«["]\\"(" # ]\n / b / /[/(]/ (* ] *) ;', '2:23: expected "]" or an operator, found ";"'],
      ["a (* b (* c *) «(* d", '1:20: expected "*)", found end of input'],
      ["a «(* b (* c *) d", '1:17: expected "*)", found end of input'],
      ["a «{- b", '1:7: expected "-}", found end of input'],
      ["!a{-; b + ;", '1:11: expected Expr, found ";"'],
      ["let a = «{- b", "1:9: a value must follow ="],
      ["«~a ( $[ b ] c", '1:14: expected "$[", "~" or Text, found end of input'],
      ["~a ( «$[ b ;", '1:11: expected "]" or an operator, found ";"'],
      ["?!", '1:2: expected anything but "!", found "!"'],
      ["a + # (", "1:8: expected Expr, found end of input"],
    ],
  ],
  [
    "with only brackets and strings",
    LISTS,
    "g.ebnf",
    [
      ['[{}, «{"}\\"{" ;', '1:14: expected "," or "}", found ";"'],
      ['[«"a', '1:4: expected "\\"", "\\\\" or any character, found end of input'],
      ["[[]] \u0085", '1:6: expected end of input, found "\\u{85}"'],
    ],
  ],
])("messages %s", (_, source, path, rows) => {
  const { analysis } = analysisOf(source, { path });
  const parser = parserOf(analysis);
  const others = path.endsWith(".g4")
    ? []
    : [parserOf(analysis, { memoize: "all" }), parserOf(withEveryRuleAsEntry(analysis))];
  const open = createInMemoryEditor(analysis);

  test.each(rows)("%j", (marked, message) => {
    const input = marked.replace("«", "");
    const { error } = parser.tryParse(input);
    expect(error.message.replace(/ \(the `partial`.*/, "")).toBe(message);
    expect(error.unclosed?.offset ?? -1).toBe(marked.indexOf("«"));
    for (const other of others) expect(other.tryParse(input).error.format()).toBe(error.format());
    const [first] = open(input).errors;
    expect(`${first.line}:${first.column}: ${first.message}`).toBe(message);
    expect(first.unclosed).toEqual(error.unclosed);
  });

  if (source === QUERIES) {
    test("the list of what is expected stays complete", () => {
      expect(parser.tryParse("get a from ;").error.expected).toHaveLength(32);
    });

    test("format shows what is still open", () => {
      const { error } = parser.tryParse("get\n (a\n ;");
      expect(error.unclosed).toEqual({ text: "(", offset: 5, line: 2, column: 2 });
      expect(error.format().split("\n").slice(1)).toEqual([
        "3 |  ;",
        "  |  ^",
        "this is still open:",
        "2 |  (a",
        "  |  ^",
      ]);
    });
  }

  if (source === SCRIPTS) {
    test("a string that is one pattern fails at its quote", () => {
      expect(parser.tryParse('f(a + "b)\n"c");').error).toMatchObject({
        offset: 6,
        unclosed: { text: '"', offset: 6 },
      });
    });
  }
});

test("what is expected is escaped as what is found is", () => {
  const { error } = parserOf(analysisOf(String.raw`S = '\uE000' | '\x7F';`).analysis).tryParse("\uE001");
  expect(error.message).toBe(String.raw`1:1: expected "\u{7f}" or "\u{e000}", found "\u{e001}"`);
  expect(error.expected).toEqual(['"\x7F"', '"\uE000"']);
});
