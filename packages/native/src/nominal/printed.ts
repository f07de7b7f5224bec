import { isComparison } from "../ir/build.ts";
import type { Operator } from "../ir/ir.ts";
import { listed } from "../layout.ts";

// How tightly an expression binds, in the languages that have C's operators.
export const LOOSEST = 0;
export const OR = 1;
export const AND = 2;
export const EQUALITY = 6;
export const RELATION = 7;
export const SUM = 9;
export const UNARY = 11;
export const PRIMARY = 12;

const BINDING: Partial<Record<Operator, number>> = {
  ...{ or: OR, and: AND, "|": 3, "^": 4, "&": 5, "<<": 8, ">>": 8, ">>>": 8 },
  ...{ "+": SUM, "-": SUM, "*": 10, "/": 10, "%": 10 },
};

export type Printed = readonly [text: string, binds: number];

export const primary = (text: string): Printed => [text, PRIMARY];

/** In parentheses unless it binds at least as tightly as `needed`. */
export function bound([text, binds]: Printed, needed: number = PRIMARY): string {
  return binds < needed ? `(${text})` : text;
}

export function angled(name: string, args: readonly string[]): string {
  return args.length > 0 ? `${name}<${args.join(", ")}>` : name;
}

export function printCall(callee: string, args: readonly Printed[]): Printed {
  const texts = args.map(([text]) => text);
  return primary(listed(`${callee}(`, texts, ")", ""));
}

export function printOperation(operator: Operator, operands: readonly Printed[]): Printed {
  const at = (index: number, needed: number): string => bound(operands[index] ?? primary(""), needed);
  if (operator === "if") return [`${at(0, OR)} ? ${at(1, OR)} : ${at(2, LOOSEST)}`, LOOSEST];
  if (operator === "negate" || operator === "~") return [`${operator === "~" ? "~" : "-"}${at(0, PRIMARY)}`, UNARY];
  if (operator === "not") return [`!${at(0, UNARY)}`, UNARY];
  if (isComparison(operator))
    return [`${at(0, RELATION + 1)} ${operator} ${at(1, RELATION + 1)}`, /[<>]/.test(operator) ? RELATION : EQUALITY];
  const binds = BINDING[operator] ?? LOOSEST;
  const sign = operator === "and" ? "&&" : operator === "or" ? "||" : operator;
  // Few readers know how bitwise operators bind, or `&&` within `||`.
  const needed = (index: number): number =>
    binds >= SUM ? binds + Math.min(index, 1) : binds <= AND ? AND + 1 : UNARY;
  return [operands.map((_, index) => at(index, needed(index))).join(` ${sign} `), binds];
}

/** An `int`, as a character where that reads better. */
export function charLiteral(code: number): string {
  const char = code < 127 && code >= 0 ? String.fromCharCode(code) : "";
  if (char === "'" || char === '"') return char === "'" ? "'\\''" : "'\"'";
  if (/[ -~\t\n\r]/.test(char)) return `'${JSON.stringify(char).slice(1, -1)}'`;
  return code > 9 ? `0x${code.toString(16).toUpperCase()}` : `${code}`;
}
