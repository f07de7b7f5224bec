import { contentStart } from "@tbnf/runtime";
import { type Span, textOf } from "../../model/source.ts";
import type { Recovery } from "../syntax-errors.ts";
import { unclosedQuote } from "../unclosed-quotes.ts";

// Hints for slips, and for the habits that people bring from other tools.

export const CHOICE_HINT = "a choice is written with |, as in 'a' | 'b'";
export const UNCLOSED_CODE = { message: "this %{ is never closed", hint: "end the TypeScript with %}" };
const COUNT_HINT = "a count follows braces, as in {a}<3>, {a}<1..3> or {a}<2..>";
const ACTION_HINT = "an action follows its arm, as in n:Digits => %{ Number(n) %}";
const CONTEXT = 200;

/** By what stands on the line before the error, and what from there on. The first entry that matches counts. */
const HABITS: readonly (readonly [before: RegExp, after: RegExp, hint: string])[] = [
  [/[\w)\]}'"]\s+$/, /^(\*\*|\+\+)/, "a separated list is written {a % b}, or {a % b}+ for one or more"],
  [/\{\s*\d*\s*$/, /^,\s*\d*\s*\}/, COUNT_HINT],
  [/<\s*\d*\s*$/, /^[,-]\s*\d*\s*>/, COUNT_HINT],
  [/['")\]/]\s*$/, /^<\s*\d/, COUNT_HINT],
  [/\|\s*\d*\s*$/, /^(\.\.|,).*\|/, `${COUNT_HINT}, and a separated list is written {a % b}`],
  [/\{\s*(return|const|let|var|if)\b[^}]*$/, /^/, ACTION_HINT],
  [/\/$/, /^[/*]/, "a comment starts with #"],
  [/(?:)/, /^[*+?]/, "write {a} for zero or more, {a}+ for one or more, and [a] for an optional"],
  [/(?:)/, /^\/[/*]/, "a comment starts with #"],
  [/(?:)/, /^\//, CHOICE_HINT],
  [/\S\s*$/, /^\.[ \t]*(\r|\n|$)/, "a rule ends with `;`, and any character is written char"],
  [/(?<!\.)$/, /^\.(?!\.)/, "any character is written char, or . within a pattern such as /a.b/"],
];

/** Comments, code and patterns. */
const UNQUOTED = /#.*|%\{[\s\S]*?%\}|\/[/*]|\/(?:\\.|\[(?:\\.|[^\]\\\r\n])*\]|[^/[\\\r\n])*\//;
/** What can hold a slash or a `%{` that opens nothing. The group is a pattern or code that has no end. */
const ENCLOSED = new RegExp(String.raw`${UNQUOTED.source}|'(?:\\[\s\S]|[^'\\])*'|"(?:\\[\s\S]|[^"\\])*"|(%\{|/)`, "g");

export function explainSyntaxError(text: string, offset: number): Pick<Recovery, "hint" | "cause"> {
  const line = /.*$/.exec(text.slice(Math.max(offset - CONTEXT, contentStart(text)), offset))?.[0] ?? "";
  const rest = text.slice(offset, offset + CONTEXT);
  const [opening, quote] = [unclosedOpening(text, offset), unclosedQuote(text, offset, UNQUOTED)];
  const unclosed = (quote?.cause?.offset ?? offset) < (opening?.cause?.offset ?? offset) ? quote : opening;
  if (unclosed) return unclosed;
  if (rest === "") return { hint: "a rule ends with `;`, and every quote and bracket must be closed" };
  const habit = HABITS.find(([before, after]) => before.test(line) && after.test(rest));
  return { hint: characterClassHint(line, rest) ?? habit?.[2] ?? missingSemicolonHint(line, rest) };
}

/** The parser gives up on a pattern within its line, and on code at the end of the file. */
function unclosedOpening(text: string, offset: number): Pick<Recovery, "hint" | "cause"> | null {
  for (const { 1: found, index } of text.matchAll(ENCLOSED)) {
    if (index >= offset) break;
    if (found === "%{" && offset === text.length)
      return { hint: UNCLOSED_CODE.hint, cause: { message: UNCLOSED_CODE.message, offset: index, found } };
    if (found !== "/" || /[\r\n]/.test(text.slice(index, offset))) continue;
    const source = text.slice(index + 1, index + CONTEXT).replace(/[\r\n].*/s, "");
    const message = "this / starts a pattern that is not closed on its line";
    const hint = /\[(\\.|[^\]\\])*\/(\\.|[^\]\\])*$/.test(source)
      ? "close the [ within it, or write \\[ for that character"
      : /^(\s|$)/.test(source) || /[\w)\]}'"]/.test(text[index - 1] ?? "")
        ? `${CHOICE_HINT}; a pattern ends with another /`
        : "end it with /";
    return { hint, cause: { message, offset: index, found: "/" } };
  }
  return null;
}

function characterClassHint(line: string, rest: string): string | undefined {
  const opening = /\[(?:[\p{ID_Continue}^$]*| )$/u.exec(line)?.[0];
  // After a name, these are more likely meant to repeat it.
  if (!opening || (opening.length > 1 && /^[*+?]\s*\]/.test(rest))) return undefined;
  const whole = /^\[(?:\\.|[^\]\\\r\n])+\][*+?]?/.exec(opening + rest)?.[0];
  return whole && classHint(whole);
}

function classHint(text: string): string {
  return `[ ] is an optional part; a set of characters is a pattern, as in /${text}/`;
}

function missingSemicolonHint(line: string, rest: string): string | undefined {
  const startsRule = /^\s*(\w+\s*=|@\w)/.test(line + rest.slice(0, 2)) && !/[=:]\s*$/.test(line);
  return startsRule && !line.includes("=") ? "does the rule before this one end with `;`?" : undefined;
}

/** For the habits that read as a call of a rule. */
export function hintOnUnknownName(span: Span): string | undefined {
  const [name, before = "", after = ""] = [textOf(span), span.file.text[span.start - 1], span.file.text[span.end]];
  if (/^\d+$/.test(name) && /[{<|]/.test(before)) return COUNT_HINT;
  if (name === "i" && /['"]/.test(before)) return "a literal in any case is written i'text'";
  if (name === "return") return ACTION_HINT;
  const isClass = before === "[" && after === "]" && !/^\p{Lu}\p{Ll}{2}/u.test(name);
  return isClass ? classHint(`[${name}]`) : undefined;
}
