import type { output } from "zod";
import { array, boolean, int, object, oneOf, record, string } from "./vendor.ts";

const GRAMMAR = {
  grammar: string().describe("The text of the grammar."),
  notation: oneOf(["ebnf", "tbnf", "antlr"]).optional().describe("Default: by the extension of `path`, or else ebnf."),
  path: string().optional().describe("A name for the grammar, such as calc.ebnf. No file is read."),
  imports: record(string(), string()).optional().describe("The text of each grammar that it imports, by path."),
  start: string().optional().describe("The start rule, in place of the one that the notation picks."),
  lib: array(string()).optional().describe("More folders, among the paths of `imports`, of ANTLR grammars."),
  caseInsensitive: boolean().optional().describe("Sets that option of an ANTLR grammar."),
};

const RULE = string().optional().describe("The rule to start from. Default: the grammar's start rule.");

export const TOOLS = {
  validate_grammar: {
    description: "Lists every error and warning of a grammar, each with its place and how to fix it.",
    inputSchema: object(GRAMMAR),
  },
  describe_grammar: {
    description: "Gives, as JSON, a grammar's entry points, its rules with their inferred types, and its tokens.",
    inputSchema: object(GRAMMAR),
  },
  generate_parser: {
    description: "Returns the files that tbnf writes for a grammar: by default one standalone TypeScript parser.",
    inputSchema: object({
      ...GRAMMAR,
      backend: string()
        .optional()
        .describe(
          "typescript (the default), javascript, c, cpp, csharp, go, java, ocaml, python, rust, pure-bnf, antlr, tree-sitter or railroad.",
        ),
      module: oneOf(["esm", "commonjs"]).optional().describe("The format of the javascript back end. Default: esm."),
      emit: array(string()).optional().describe("More modules: print, walk, arbitraries, editor, main."),
      positions: boolean().optional().describe("Puts a position on every node."),
      runtime: oneOf(["inline", "import"]).optional().describe("import is shorter, but needs the tbnf package."),
    }),
  },
  parse_text: {
    description:
      "Parses a text with a grammar, and gives its tree as JSON or the syntax error. Externs and TypeScript do not run.",
    inputSchema: object({
      ...GRAMMAR,
      text: string().describe("The text to parse."),
      rule: RULE,
      partial: boolean().optional().describe("Allows input to be left over."),
      positions: boolean().optional().describe("Puts a position on every node."),
    }),
  },
  sample_sentences: {
    description: "Gives random texts that a grammar accepts, as a JSON array. One seed always gives the same texts.",
    inputSchema: object({
      ...GRAMMAR,
      rule: RULE,
      count: int().min(1).max(1000).default(5),
      seed: int()
        .min(0)
        .max(2 ** 31)
        .default(1),
    }),
  },
};

type ToolName = keyof typeof TOOLS;
export type ArgumentsOf<Name extends ToolName> = output<(typeof TOOLS)[Name]["inputSchema"]>;
export type Call = { [Name in ToolName]: { readonly tool: Name; readonly args: ArgumentsOf<Name> } }[ToolName];

export interface Answer {
  readonly texts: readonly string[];
  readonly isError: boolean;
}

export const INSTRUCTIONS = `tbnf turns a grammar into a typed TypeScript parser. It reads ANTLR 4, Typed BNF and this EBNF notation, which has ordered choice:

@export Call = name:Name '(' {args:Value % ','} ')';  # [optional] {repeated} {at least once}+ {counted}<1..3> {item % separator}
Value = @:Call | @:Name | '(' ~ @:Sum ')'^"close the bracket";  # @: passes a value on, which makes a union
Name = /[a-z_]\\w*/;  # a pattern is one token, and its value is its text
@operators(Value)  # each arm is a level, tightest first; nodes get left and right, or operand
Sum = @postfix Index('[' index:Sum ']') | @prefix Negation('-') | @right Binary(op:'^') | @left Binary(op:('+' | '-')) | @nonassoc Binary(op:'<');

Only fields (name:Rule) are kept in the tree. Whitespace is skipped unless a rule has @no_skip_ws. Left recursion needs @leftrec. !a and &a look ahead, $ is the end of the input and char is any character. Choice is |, never /, and a set of characters is a pattern such as /[a-z]/.

{a %% ','} allows a trailing separator. After ~ a failure of the rest of the sequence is final, and part^"text" fails with that message. x:@text(e) stores the text of e, @same(x) matches that text again, and @skip(Rule, e) has Rule for the whitespace within e. For indentation, @block(e) is one or more e in one column right of the margin, @aligned(e) starts a line at the margin, and @free(e) has no margin. A @token rule gives its text and skips nothing, an @untagged rule does not wrap the strings in its union, and errors never expect a @hidden rule.

TypeScript stands in %{ … %}: at the top level, as an action over the arm's fields (n:Digits => %{ Number(n) %}), as a test (&%{ n.length < 3 %}) or as a rule's type (Rule -> %{ number %} = …). generate_parser puts it in the parser. No tool here runs it.`;
