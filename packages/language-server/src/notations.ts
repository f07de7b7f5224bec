import { AntlrExterns, analyze, type NotationName, Reporter } from "@tbnf/core";
import antlr from "@tbnf/core/antlr.ebnf?raw";
import tbnf from "@tbnf/core/tbnf.ebnf?raw";
import { createInMemoryEditor, type EditorDocument } from "@tbnf/editor";
import { remembered } from "@tbnf/runtime";
import ebnf from "../../../grammar.ebnf?raw";

const SOURCES: Record<NotationName, string> = { ebnf, tbnf, antlr };
const editors = new Map<NotationName, (text: string) => EditorDocument>();

/** A grammar's text as a document of the notation's own grammar: what `--emit editor` gives any language. */
export function openDocument(notation: NotationName, text: string): EditorDocument {
  return remembered(editors, notation, () => editorFor(notation))(text);
}

function editorFor(notation: NotationName): (text: string) => EditorDocument {
  const file = { path: "notation.ebnf", text: SOURCES[notation] };
  const analysis = analyze(file, { readFile: () => ebnf }, new Reporter());
  if (!analysis) throw new Error(`the grammar of the ${notation} notation has errors`);
  return createInMemoryEditor(analysis, { externs: AntlrExterns });
}

/** Lines that start a definition, together with the directives above them. */
export const DEFINITION_STARTS: Record<NotationName, RegExp> = {
  ebnf: /^[ \t]*(?:@\w+(?:\(.*?\))?\s+){0,12}(?:\p{ID_Continue}+[ \t]*(?:<[^<>\n]*>)?\s*(?:->[^=;\n]*(?:=>[^=;\n]*)*)?=(?!>)|import\s*["']|(?:extern (?:var|type)|case) )/gmu,
  tbnf: /^(?:(?:extern|type|case|ignore) |[\p{ID_Continue}-]+[ \t]*(?:\([^()\n]*\))?\s*[:=])/gmu,
  antlr: /^[ \t]*(?:(?:fragment\s+)?\p{ID_Continue}+\s*:(?!:)|mode \w+;)/gmu,
};

/** What a file must start with, so that a definition after it can be read alone. */
export const PREAMBLES: Record<NotationName, string> = { ebnf: "", tbnf: "", antlr: "grammar G;" };

export const DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ["@export", "Makes the rule an entry point. The first is the start rule."],
  ["@string", "The value is the matched text."],
  ["@char", "The value is one character, from a choice of characters."],
  ["@no_skip_ws", "No whitespace is skipped in this rule's own body."],
  ["@position", "Adds `position: { start, end }` to the value."],
  ["@memoize", "Caches the result at each offset. It changes no value and no error."],
  ["@leftrec", "Allows left recursion through this rule."],
  ["@word", "A literal that ends in one of these characters does not match before another."],
  ["@check", "`@check(f)`: the rule fails unless `f(value, context)` is true."],
  ["@extern", "`@extern(f -> T)`: the function `f(input, offset, context)` does the parsing."],
  ["@name", '`@name("a block")`: what errors say is expected, when the rule fails at its start.'],
  ["@recover", "`@recover(';')`: where an editor resumes after an error in this rule."],
  ["@token", "`@string` and `@no_skip_ws`. A rule that is one pattern needs no mark."],
  ["@untagged", "The members of its union that are not nodes are not wrapped."],
  ["@hidden", "Errors never list the rule as expected."],
  ["@operators", "`@operators(Atom)`: the arms are levels of operators over `Atom`, tightest first."],
]);

/** The words that stand within a rule's body. */
export const FORMS: ReadonlyMap<string, string> = new Map([
  ["@text", "`@text(e)`: the text that `e` matches, whatever rules it calls."],
  ["@same", "`@same(tag)`: the text that the field `tag` matched earlier in this rule."],
  ["@skip", "`@skip(Rule, e)`: within `e` and the rules that it calls, `Rule` is the whitespace."],
  [
    "@block",
    "`@block(e)`: one or more `e`, right of the margin and each later one starting a line in the same column.",
  ],
  ["@aligned", "`@aligned(e)`: `e`, starting a line exactly at the margin."],
  ["@free", "`@free(e)`: `e` with no margin, as within brackets."],
  ["@left", "A level of operators that associate to the left. Their operands are `left` and `right`."],
  ["@right", "A level of operators that associate to the right. Their operands are `left` and `right`."],
  ["@nonassoc", "A level of operators that cannot be chained. Their operands are `left` and `right`."],
  ["@prefix", "A level of operators that come before their `operand`."],
  ["@postfix", "A level of operators that come after their `operand`."],
]);

/** By the kind of its node and its text. */
export const MARKS: ReadonlyMap<string, string> = new Map([
  ["Cut ~", "After `~`, a failure of the rest of the sequence ends the parse."],
  ["Labelled ^", '`part^"text"`: if the part fails, the parse ends there with that text.'],
  ["Repeat %", "`{a % s}`: any number of `a`, separated by `s`."],
  ["Repeat %%", "`{a %% s}`: any number of `a`, separated by `s`, which may also end the list."],
]);
