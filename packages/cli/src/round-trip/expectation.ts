import { isPositionValue, isRecord, isTokenValue, type ParseResult } from "@tbnf/runtime";

// Users keep these texts in their example files, so they must stay as they are, whatever `tbnf parse` comes to print.

const LINE_WIDTH = 80;

export function expectationOf(result: ParseResult<unknown>): string {
  return result.ok ? spellTree(result.value, "") : `error at ${result.error.line}:${result.error.column}`;
}

/** Whitespace outside strings does not matter, and `error` alone stands for an error anywhere. */
export function meetsExpectation(actual: string, expected: string): boolean {
  const words = (text: string): string => (text.match(/"(?:[^"\\]|\\.)*"|[^\s()[\]:"]+|\S/g) ?? []).join(" ");
  return words(actual) === words(expected) || (words(expected) === "error" && actual.startsWith("error at "));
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
        .filter(([key, part]) => key !== "$type" && !isAbsent(part) && !(key === "position" && isPositionValue(part)))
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
