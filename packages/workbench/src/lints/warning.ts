import { type Expr, type Span, textOf } from "@tbnf/core";
import { inserting, lineEndingOf, type TextEdit } from "../syntax/edits.ts";

export interface Warning {
  readonly code: string;
  readonly span: Span;
  readonly message: string;
  readonly hint: string;
  readonly fix?: Fix;
}

/** Edits that change neither what the grammar accepts nor its values. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

const LONGEST_QUOTE = 40;

export function oneLine(span: Span): string {
  return textOf(span).replace(/\s*[\r\n]\s*/g, " ");
}

/** The expression as its author wrote it, on one line and cut short. */
export function quote(expr: Pick<Expr, "span">): string {
  const chars = [...oneLine(expr.span)];
  if (chars.length === 0) return "the empty arm";
  return `\`${chars.slice(0, LONGEST_QUOTE).join("")}${chars.length > LONGEST_QUOTE ? "…" : ""}\``;
}

/** Puts the directive before a rule's name: on a line of its own if the name starts one. */
export function addingDirective(directive: string, name: Span): Fix {
  const { file, start } = name;
  const lineStart = Math.max(file.text.lastIndexOf("\n", start), file.text.lastIndexOf("\r", start)) + 1;
  const before = file.text.slice(lineStart, start).replace("\uFEFF", "");
  const gap = before.trim() === "" ? lineEndingOf(file.text) + before : " ";
  return { title: `add ${directive} to ${textOf(name)}`, edits: [inserting(file, start, directive + gap)] };
}
