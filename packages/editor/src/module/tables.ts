import { listed, packed } from "@tbnf/typescript";
import { type Code, indent, literalKey, quote } from "@tbnf/typescript/syntax";
import type { EditorTables } from "../runtime/tables.ts";

const SHORTEST_PACKED = 24;

/** The properties of the tables, with long lists of numbers packed into strings. */
export function tablesCode(tables: EditorTables): Code {
  return Object.entries(tables).flatMap(([key, value]) => propertyCode(key, value));
}

function propertyCode(key: string, value: unknown): Code {
  const head = `${literalKey(key)}: `;
  if (!Array.isArray(value)) {
    const line = `${head}${valueCode(value)},`;
    if (line.length <= 110 || typeof value !== "object" || value === null) return [line];
    return [`${head}{`, ...indent(Object.entries(value).flatMap(([inner, item]) => propertyCode(inner, item))), "},"];
  }
  if (isNumbers(value) && value.length >= SHORTEST_PACKED) return packed(`${head}unpackNumbers(`, value);
  if (value.every(isNumbers) && value.flat().length >= SHORTEST_PACKED) {
    return packed(
      `${head}unpackLists(`,
      value.flatMap((list) => [list.length, ...list]),
    );
  }
  return listed(`${head}[`, value.map(valueCode), "],");
}

function isNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((item) => typeof item === "number" && item >= 0);
}

function valueCode(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map(valueCode).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const properties = Object.entries(value).map(([key, item]) => `${literalKey(key)}: ${valueCode(item)}`);
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
}
