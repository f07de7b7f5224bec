import { Cases, type Code, commentLines, indent, quoted } from "@tbnf/native";

/** Rust's lints on other letters can only be allowed for a whole crate. */
export const CASES: Cases = new Cases("ascii");

/** How tightly an expression binds. */
export const Binds = {
  loosest: 0,
  or: 1,
  and: 2,
  comparison: 3,
  bitOr: 4,
  bitXor: 5,
  bitAnd: 6,
  shift: 7,
  sum: 8,
  product: 9,
  cast: 10,
  unary: 11,
  primary: 12,
} as const;

export type Printed = readonly [text: string, binds: number];

export const primary = (text: string): Printed => [text, Binds.primary];

/** In parentheses, unless it binds at least as tightly as `needed`. */
export function within([text, binds]: Printed, needed: number): string {
  return binds < needed ? `(${text})` : text;
}

export const method = (receiver: Printed, call: string): Printed =>
  primary(`${within(receiver, Binds.primary)}.${call}`);
export const prefixed = (sign: string, operand: Printed): Printed => [sign + within(operand, Binds.unary), Binds.unary];
export const cast = (operand: Printed, type: string): Printed => [
  `${within(operand, Binds.cast)} as ${type}`,
  Binds.cast,
];

/** No `str` can hold half of a surrogate pair. */
export function quote(text: string): string {
  return quoted(text.replace(/\p{Cs}/gu, "\ufffd"), (point) => `\\u{${point.toString(16)}}`);
}

export function block(head: string, body: Code, after = ""): string[] {
  const open = `${head}${head && " "}{`;
  return body.length > 0 ? [open, ...indent(body), `}${after}`] : [`${open}}${after}`];
}

export const generic = (name: string, args: readonly string[], mark = ""): string =>
  args.length > 0 ? `${name}${mark}<${args.join(", ")}>` : name;

export const tuple = (items: readonly string[]): string => `(${items.join(", ")}${items.length === 1 ? "," : ""})`;

export function comment(text: string | null): Code {
  return text?.trim() ? commentLines(text.trim()).map((line) => `// ${line}`.trimEnd()) : [];
}

/** `cargo test` would run a fenced or an indented block as Rust, so a fence is marked as text, and no other line is indented. */
export function docComment(text: string | null): Code {
  let isFenced = false;
  return (text?.trim() ? commentLines(text.trim()) : []).map((line) => {
    const isFence = /^\s*(```|~~~)/.test(line);
    if (isFence) isFenced = !isFenced;
    const shown = isFence ? `\`\`\`${isFenced ? "text" : ""}` : isFenced ? line : line.trimStart();
    return `/// ${shown.replaceAll("\t", "    ")}`.trimEnd();
  });
}

export const charCode = (code: number): string => (code > 127 ? `0x${code.toString(16).toUpperCase()}` : `${code}`);

export function struct(name: string, fields: readonly (readonly [string, string])[], rest?: string): string {
  const parts = fields.map(([field, code]) => (field === code ? field : `${field}: ${code}`));
  const line = `${name} { ${[...parts, ...(rest ? [rest] : [])].join(", ")} }`;
  if (line.length <= 72 && !line.includes("\n")) return line.replace(/ {2}}$/, "}");
  return block(name, [...parts.map((it) => `${it},`), ...(rest ? [rest] : [])]).join("\n");
}
