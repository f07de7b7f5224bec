import { type Analysis, descendantsOf, type Span, textOf } from "@tbnf/core";
import type { Warning } from "./warning.ts";

/** Beside a plain space, a special one is there on purpose. */
const LONE_SPACE = /^(?<before>[^ \u00A0\u202F\u200B]*)[\u00A0\u202F\u200B][^ ]*$/;
const DASHED_RANGE = /^(?<before>(?:~|\/.*?)?\[.*?[A-Za-z0-9])[\u2010-\u2015\u2212][A-Za-z0-9]/;

/** Characters in literals, sets and patterns that look like others. They are no syntax error, and match the wrong text. */
export function pastedText({ written }: Analysis): Warning[] {
  const parts = [...written.rules, ...(written.lexer?.rules ?? [])].flatMap(({ body }) => descendantsOf(body));
  return parts.flatMap(({ kind, span }) => {
    if (kind !== "literal" && kind !== "chars" && kind !== "pattern") return [];
    return [
      ...warningAt(span, LONE_SPACE, "a non-breaking or zero-width space", "a plain space"),
      ...warningAt(span, DASHED_RANGE, "a typographic dash, which makes no range", "-"),
    ];
  });
}

function warningAt(span: Span, pattern: RegExp, name: string, meant: string): Warning[] {
  const before = pattern.exec(textOf(span))?.groups?.before;
  if (before === undefined) return [];
  const start = span.start + before.length;
  const escaped = `\\u${span.file.text.charCodeAt(start).toString(16).toUpperCase().padStart(4, "0")}`;
  const hint = `write ${meant}, or ${escaped} if you mean this character`;
  return [{ code: "pasted-character", span: { ...span, start, end: start + 1 }, message: `this is ${name}`, hint }];
}
