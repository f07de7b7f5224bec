import { Cases, type Code, commentLines, indent, listed, quoted, separated } from "@tbnf/native";
import { bound, LOOSEST, PRIMARY, type Printed, primary } from "@tbnf/native/nominal";

export const CASES: Cases = new Cases("ascii");

// How tightly an expression binds. `let`, `match` and `fun` are the loosest, as they take in all that follows.
export const IF = 1;
export const ASSIGNMENT = 2;
export const APPLICATION = 11;

const LEVELS: readonly (readonly [binds: number, associates: "left" | "right" | "neither", signs: string])[] = [
  [ASSIGNMENT, "neither", ":= <-"],
  [3, "right", "||"],
  [4, "right", "&&"],
  [5, "neither", "= <> < <= > >= == !="],
  [6, "right", "^"],
  [7, "right", "::"],
  [8, "left", "+ -"],
  [9, "left", "* / mod land lor lxor"],
  [10, "neither", "lsl lsr asr"],
];
const OPERATORS = new Map(LEVELS.flatMap((level) => level[2].split(" ").map((sign) => [sign, level])));

const WIDTH = 90;

export const UNIT: Printed = primary("()");
export const NONE: Printed = primary("None");
/** What small functions call their parameter, and a part of it. */
export const VALUE: Printed = primary("value");
export const ITEM: Printed = primary("item");
export const UNREACHABLE: Printed = ["assert false", APPLICATION];

export const indented = (code: Code): string[] => indent(code, "  ");
export const fitsOnLine = (text: string): boolean => text.length <= WIDTH && !text.includes("\n");

/** The head and then the rest, on one line if they fit. */
export function hung(head: string, rest: string): string {
  return fitsOnLine(`${head} ${rest}`) ? `${head} ${rest}` : [head, ...indented([rest])].join("\n");
}

export function infix(sign: string, ...operands: readonly Printed[]): Printed {
  const [binds = LOOSEST, associates] = OPERATORS.get(sign) ?? [];
  const loose = associates === "left" ? 0 : associates === "right" ? operands.length - 1 : -1;
  const texts = operands.map((it, at) => bound(it, at === loose ? binds : binds + 1));
  const line = texts.join(` ${sign} `);
  return [fitsOnLine(line) || texts.length < 3 ? line : texts.join(`\n${sign} `), binds];
}

/** Of a function or a constructor. */
export function applied(callee: string, ...args: readonly Printed[]): Printed {
  const texts = args.length > 0 ? args.map((it) => bound(it)) : ["()"];
  return [[callee, ...texts].join(" "), APPLICATION];
}

export const selected = (value: Printed, field: string): Printed => primary(`${bound(value)}.${field}`);
export const annotated = ([text]: Printed, type: string): Printed => primary(`(${text} : ${type})`);
export const integer = (value: number | bigint): Printed => [`${value}`, value < 0 ? 8 : PRIMARY];
export const lambda = (parameters: readonly string[], [body]: Printed): Printed => [
  hung(`fun ${parameters.join(" ") || "()"} ->`, body),
  LOOSEST,
];

export function float(value: number): Printed {
  if (!Number.isFinite(value)) return primary(value > 0 ? "Float.infinity" : "Float.neg_infinity");
  const text = Object.is(value, -0) ? "-0" : `${value}`;
  return [/[.e]/.test(text) ? text : `${text}.`, text.startsWith("-") ? 8 : PRIMARY];
}

export function binding(head: string, value: string): string {
  const text = hung(`let ${head} =`, value);
  return `${text}${text.includes("\n") ? "\n" : " "}in`;
}

export const letIn = (head: string, [value]: Printed, [body]: Printed): Printed => [
  `${binding(head, value)}\n${body}`,
  LOOSEST,
];

export function matched([subject]: Printed, arms: readonly (readonly [pattern: string, value: Printed])[]): Printed {
  const lines = arms.map(([pattern, value]) => hung(`| ${pattern} ->`, bound(value, IF)));
  const line = `match ${subject} with ${lines.join(" ").slice(2)}`;
  return [fitsOnLine(line) ? line : [`match ${subject} with`, ...lines].join("\n"), LOOSEST];
}

export function tuple(items: readonly Printed[]): Printed {
  const texts = items.map((it) => bound(it, ASSIGNMENT + 1));
  return items.length === 1 && items[0] ? items[0] : primary(`(${texts.join(", ")})`);
}

/** A list, an array or a record. */
export function bracketed(open: string, items: readonly string[], close: string): string {
  if (items.length === 0) return open + close;
  const text = listed(open, items, close, ";", { separator: ";", indentation: "  " });
  return text.includes("\n") ? text : `${open} ${items.join("; ")} ${close}`;
}

export function collection(open: "[" | "[|", items: readonly Printed[]): Printed {
  const texts = items.map((it) => bound(it, ASSIGNMENT + 1));
  return primary(bracketed(open, texts, open === "[" ? "]" : "|]"));
}

export function record(fields: readonly (readonly [label: string, value: Printed])[]): Printed {
  const texts = fields.map(([label, it]) => (it[0] === label ? label : `${label} = ${bound(it, ASSIGNMENT + 1)}`));
  return primary(bracketed("{", texts, "}"));
}

/** A lone surrogate has no UTF-8, and no input holds one. */
export function quote(text: string): string {
  return quoted(text, (point) => `\\u{${(point >> 11 === 0x1b ? 0xfffd : point).toString(16).toUpperCase()}}`);
}

/** The lexer looks for strings and nested comments within a comment. */
const isPlainComment = (text: string): boolean => !/"|\(\*|\*\)|\{[%\w.' ]*\|/.test(text);

/** Text that could end the comment goes in a quoted string, which the lexer passes over. */
export function comment(source: string | null): Code {
  if (!source) return [];
  const text = commentLines(source).join("\n   ").replace(/ +$/gm, "");
  let mark = "";
  while (text.includes(`|${mark}}`)) mark += "_";
  return [isPlainComment(text) ? `(* ${text} *)` : `(* {${mark}| ${text} |${mark}} *)`];
}

/** Text that no comment can hold goes in the attribute for which a doc comment stands. */
export function documented(item: string, doc: string | null, kind: "item" | "constructor" = "item"): string {
  if (!doc) return item;
  const lines = commentLines(doc).map((line) => line.replace(/[{}[\]@]/g, "\\$&"));
  if (!isPlainComment(doc)) return `${item} [${kind === "item" ? "@@" : "@"}ocaml.doc ${quote(lines.join("\n"))}]`;
  const text = `(** ${lines.join("\n    ").replace(/ +$/gm, "")} *)`;
  return kind === "item" ? `${text}\n${item}` : `${item}  ${text}`;
}

export const enclosed = (open: string, body: Code, close = "end"): Code => [open, ...indented(body), close];
export const fileOf = (sections: readonly Code[]): string => `${separated(sections).join("\n")}\n`;
