import { Cases, type Code, commentLines, indent, quoted } from "@tbnf/native";

// Go's syntax, laid out as `gofmt` lays it out.

export const CASES: Cases = new Cases("unicode");

/** An expression. `gofmt` spaces its operators by how deep it is within others, so its text depends on that. */
export interface Printed {
  text(depth: number): string;
  readonly binds: number;
  /** Whether it has sums, and products, outside any brackets. */
  readonly hasSum?: boolean;
  readonly hasProduct?: boolean;
  /** Whether Go would infer another type for it than the one that it stands for, as it would for `nil`. */
  readonly isLoose?: boolean;
}

const SUM = 4;
const PRODUCT = 5;
const UNARY = 6;
const PRIMARY = 7;
const BINDING: Readonly<Record<string, number>> = {
  ...{ "||": 1, "&&": 2, "+": SUM, "-": SUM, "|": SUM, "^": SUM },
  ...{ "*": PRODUCT, "/": PRODUCT, "%": PRODUCT, "&": PRODUCT, "<<": PRODUCT, ">>": PRODUCT },
};
const COMPARISON = 3;
const WIDTH = 80;
/** `gofmt` aligns longer keys only with those of a like length. */
const LONGEST_ALIGNED_KEY = 40;

export const atom = (text: string): Printed => ({ text: () => text, binds: PRIMARY });
export const loose = (value: Printed): Printed => ({ ...value, isLoose: true });
export const show = (value: Printed): string => value.text(1);
export const NIL: Printed = loose(atom("nil"));

function bound(value: Printed, needed: number): Printed {
  return value.binds >= needed ? value : { text: (depth) => `(${value.text(Math.max(depth - 1, 1))})`, binds: PRIMARY };
}

export function unary(sign: string, operand: Printed): Printed {
  const inner = bound(operand, PRIMARY);
  return { text: (depth) => sign + inner.text(sign === "*" ? 1 : depth), binds: UNARY };
}

export function binary(one: Printed, sign: string, other: Printed): Printed {
  const binds = BINDING[sign] ?? COMPARISON;
  const left = bound(one, binds === COMPARISON ? binds + 1 : binds);
  // Without a space, `a - -b` and `a & ^b` would have other operators.
  const clashes = other.binds === UNARY && /^(--|&\^|&&|\/\*)/.test(sign + show(other));
  const right = bound(other, clashes ? PRIMARY : binds + 1);
  const hasSum = binds === SUM || Boolean(left.hasSum || right.hasSum);
  const hasProduct = binds === PRODUCT || Boolean(left.hasProduct || right.hasProduct);
  const text = (depth: number): string => {
    const space = binds < (depth > 1 ? SUM : hasSum && hasProduct ? PRODUCT : UNARY) ? " " : "";
    return left.text(left.binds === binds ? depth : depth + 1) + space + sign + space + right.text(depth + 1);
  };
  return { text, binds, hasSum, hasProduct, isLoose: binds > COMPARISON && Boolean(one.isLoose && other.isLoose) };
}

/** A field or a method, or with brackets around the name, a type assertion. */
export function select(object: Printed, name: string): Printed {
  return { text: (depth) => `${bound(object, PRIMARY).text(depth)}.${name}`, binds: PRIMARY };
}

export function invoke(callee: Printed | string, ...args: Printed[]): Printed {
  const head = typeof callee === "string" ? atom(callee) : bound(callee, PRIMARY);
  const text = (outer: number): string => {
    const depth = args.length > 1 ? outer + 1 : outer;
    return `${head.text(depth)}(${args.map((it) => it.text(depth)).join(", ")})`;
  };
  return { text, binds: PRIMARY };
}

export function cast(type: string, value: Printed): Printed {
  return invoke(/^(\*|func\b)/.test(type) ? `(${type})` : type, value);
}

export function index(items: Printed, at: Printed): Printed {
  return { text: (depth) => `${show(bound(items, PRIMARY))}[${at.text(depth + 1)}]`, binds: PRIMARY };
}

export function slice(items: Printed, from: Printed | null, to: Printed | null): Printed {
  const text = (depth: number): string => {
    const colon = depth <= 1 && from && to && Math.min(from.binds, to.binds) < UNARY ? " : " : ":";
    return `${show(bound(items, PRIMARY))}[${from?.text(depth + 1) ?? ""}${colon}${to?.text(depth + 1) ?? ""}]`;
  };
  return { text, binds: PRIMARY };
}

/** It gets parentheses before a dot, since in the head of an `if` it needs them. */
export function literal(type: string, items: readonly Printed[]): Printed {
  const parts = items.map(show);
  const line = parts.join(", ");
  const fits = parts.length < 2 ? line.length < 2 * WIDTH : line.length <= WIDTH;
  const isPacked = parts.every((it) => it.length < 30 && !it.includes("\n"));
  const lines: string[] = [];
  for (const part of fits && !line.includes("\n") ? [] : parts) {
    const last = lines.at(-1);
    if (isPacked && last && last.length + part.length < WIDTH) lines[lines.length - 1] = `${last} ${part},`;
    else lines.push(`${part},`);
  }
  return composite(type, line, lines);
}

export function keyed(type: string, pairs: readonly (readonly [string, Printed])[]): Printed {
  const rows = pairs.map(([key, value]): Row => [`${key}:`, `${show(value)},`]);
  const line = rows.map((it) => it.join(" ")).join(" ");
  const isOneLine =
    (line.length <= WIDTH && !line.includes("\n")) || pairs.some(([key]) => mostBytesOf(key) > LONGEST_ALIGNED_KEY);
  return composite(type, line.slice(0, -1), isOneLine ? [] : aligned(rows));
}

const mostBytesOf = (text: string): number => text.replace(/[^ -~]/g, "###").length;

function composite(type: string, line: string, lines: Code): Printed {
  const text = lines.length > 0 ? [`${type}{`, ...tabbed(lines), "}"].join("\n") : `${type}{${line}}`;
  return { text: () => text, binds: UNARY };
}

export function addressOf(value: Printed): Printed {
  return { text: (depth) => `&${value.text(depth)}`, binds: UNARY };
}

export type Row = readonly [string, string];

/** Two columns. A row of several lines ends the alignment. */
export function aligned(rows: readonly Row[]): string[] {
  const isTall = ([, text]: Row): boolean => text.includes("\n");
  const groups: Row[][] = [];
  for (const row of rows) {
    const group = groups.at(-1);
    if (group?.[0] && !isTall(group[0]) && !isTall(row)) group.push(row);
    else groups.push([row]);
  }
  return groups.flatMap((group) => {
    const width = group.reduce((most, [head]) => Math.max(most, head.length), 0);
    return group.map(([head, text]) => `${head.padEnd(width)} ${text}`);
  });
}

/** Starts the line of a label, which stands one level further out than its statement. */
export const OUTDENT = "\0";

export const tabbed = (code: Code): string[] => indent(code, "\t").map((it) => it.replace(`\t${OUTDENT}`, ""));
export const braced = (head: string, body: Code): string[] => [`${head} {`, ...tabbed(body), "}"];
export const struct = (head: string, fields: readonly Row[]): Code =>
  fields.length > 0 ? braced(`${head} struct`, aligned(fields)) : [`${head} struct{}`];
export const bracketed = (name: string, args: readonly string[]): string =>
  args.length > 0 ? `${name}[${args.join(", ")}]` : name;

/** A lone surrogate has no UTF-8, so it is given bytes that no valid input has. */
export function quote(text: string): string {
  const hex = (number: number, width: number): string => number.toString(16).padStart(width, "0");
  return quoted(text, (point) => {
    if (point >> 11 === 0x1b) return `\\xed\\x${hex(0x80 | ((point >> 6) & 63), 2)}\\x${hex(0x80 | (point & 63), 2)}`;
    return point < 0x80 ? `\\x${hex(point, 2)}` : point > 0xffff ? `\\U${hex(point, 8)}` : `\\u${hex(point, 4)}`;
  });
}

/** No line may look like a build constraint. */
const linesOf = (text: string): string[] =>
  commentLines(text.trim()).map((it) => it.replace(/^(\s*)\+(?=build)/, "$1<U+002B>"));

/** `gofmt` rewrites what looks like a list, a heading, a link or quotation marks, but not within a block of code. */
export function docComment(name: string, text: string | null): Code {
  if (!text?.trim()) return [];
  const lines = linesOf(text);
  const whole = lines.join("\n");
  if (!/^[ \t#[]|``|''|\n\n\n/m.test(whole) && !/\n\n.*[^.\n]\n\n/.test(whole))
    return lines.map((it) => `// ${it}`.trimEnd());
  return codeComment(`${name} is described in the grammar:`, whole.replace(/^/gm, "## "));
}

export function codeComment(lead: string, text: string): Code {
  return [`// ${lead}`, "//", ...linesOf(text).map((it) => `//\t${it}`.trimEnd())];
}
