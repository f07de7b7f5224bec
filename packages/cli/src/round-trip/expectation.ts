import { LITERALS_FIELD } from "@tbnf/core";
import { isPositionValue, isRecord, isTokenValue, type ParseResult } from "@tbnf/runtime";

// Users keep these texts in their example files, so they must stay as they are, whatever `tbnf parse` comes to print.

const LINE_WIDTH = 80;
const WORD = /"(?:[^"\\]|\\.)*"|[^\s()[\]:"]+|\S/g;
const SCALAR = /^(".*"|-?(\d+(\.\d+)?(e[-+]\d+)?|Infinity)|NaN|true|false|null|function)$/s;
const ERROR = /^\s*error(\s+at\s+\d+\s*:\s*\d+)?[^\S\n]*$/m;

export function expectationOf(result: ParseResult<unknown>): string {
  return result.ok ? spellTree(result.value, "") : `error at ${result.error.line}:${result.error.column}`;
}

/** Whitespace outside strings does not matter, and `error` alone stands for an error anywhere. */
export function meetsExpectation(actual: string, expected: string): boolean {
  const words = (text: string): string => wordsOf(text).join(" ");
  return words(actual) === words(expected) || (words(expected) === "error" && actual.startsWith("error at "));
}

/** How many of the lines after a divider its expectation takes. The rest are notes, and so is all that is no value. */
export function linesOfExpectation(lines: readonly string[]): number {
  const first = lines.findIndex((line) => line.trim() !== "");
  const error = ERROR.exec(lines.join("\n"));
  if (error?.index === 0) return error[0].split("\n").length;
  const [lead = "", ...others] = wordsOf(lines[first] ?? "");
  if (lead !== "(" && lead !== "[") return others.length === 0 && SCALAR.test(lead) ? first + 1 : 0;
  const end = endOfTree(lines, first);
  // A note may start with a bracket too, but does not stand directly under the divider.
  return first === 0 || isTree(wordsOf(lines.slice(first, end).join("\n"))) ? end : 0;
}

/** The line after the one that closes the tree. One that is never closed ends with its indented lines. */
function endOfTree(lines: readonly string[], first: number): number {
  let depth = 0;
  for (let at = first; at < lines.length; at++) {
    for (const word of wordsOf(lines[at] ?? "")) depth += Number(/^[([]$/.test(word)) - Number(/^[)\]]$/.test(word));
    if (depth <= 0) return at + 1;
  }
  const end = lines.findIndex((line, at) => at > first && !/^\s+\S/.test(line));
  return end < 0 ? lines.length : end;
}

/** Each bare word is a type, a field or a scalar. */
function isTree(words: readonly string[]): boolean {
  return words.every(
    (word, at) => /^[()[\]:]$/.test(word) || SCALAR.test(word) || words[at - 1] === "(" || words[at + 1] === ":",
  );
}

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

function spellTree(value: unknown, indent: string): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (!isRecord(value)) return typeof value === "function" ? "function" : String(value ?? null);
  if (isTokenValue(value)) return JSON.stringify(value.text);
  if (value instanceof Date) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
  const parts = isList
    ? [...value].map((item) => spellTree(item, inner))
    : Object.entries(value)
        .filter(
          ([key, part]) =>
            key !== "$type" &&
            key !== LITERALS_FIELD &&
            !isAbsent(part) &&
            !(key === "position" && isPositionValue(part)),
        )
        .map(([key, part]) => `${key}: ${spellTree(part, inner)}`);
  const tag = !isList && typeof value.$type === "string" ? [value.$type] : [];
  const [open, close] = isList ? "[]" : "()";
  const line = `${open}${[...tag, ...parts].join(" ")}${close}`;
  if (indent.length + line.length <= LINE_WIDTH && !line.includes("\n")) return line;
  return `${open}${[tag.join(""), ...parts].join(`\n${inner}`)}${close}`;
}

/** Left out, so that a new optional part of a rule does not change the examples that do without it. */
function isAbsent(value: unknown): boolean {
  return value === null || value === undefined || (Array.isArray(value) && value.length === 0);
}
