import { isRecord, type ValuePath } from "../compare.ts";
import { plainValue } from "./binding.ts";

/** A value that no text of the grammar parses to. */
export class PrintError extends Error {
  override name = "PrintError";
  /** The keys and indexes that lead from the printed value to the part at fault. */
  readonly path: (string | number)[];
  readonly value: unknown;
  readonly code: "inexpressible" | "needs-hook";

  constructor(path: (string | number)[], value: unknown, reason: string, code: PrintError["code"] = "inexpressible") {
    super(`cannot print ${spellPath(path)}: ${reason}`);
    this.path = path;
    this.value = value;
    this.code = code;
  }
}

function spellPath(path: ValuePath): string {
  const spell = (keys: ValuePath): string =>
    keys.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return `value${path.length > 24 ? `${spell(path.slice(0, 12))}…${spell(path.slice(-12))}` : spell(path)}`;
}

export function describeValue(given: unknown): string {
  const value = plainValue(given);
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  if (!isRecord(value)) return typeof value === "symbol" ? "nothing" : String(value);
  if (typeof value.$type === "string") return `the ${value.$type} node`;
  return typeof value.text === "string" ? `the ${String(value.kind)} token ${describeValue(value.text)}` : "an object";
}
