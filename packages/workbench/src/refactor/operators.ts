import { type Expr, type NotationName, type Span, textOf } from "@tbnf/core";
import { inserting, replacing, type TextEdit } from "../syntax/edits.ts";
import type { OptionalArm, Use } from "./optionals.ts";

// The edits for the notations that have operators: `[a]` and `{a}` in EBNF, `a?` and `a*` in ANTLR.

/** Makes an optional part mandatory, or a repetition match at least once. */
export function makingMandatory({ arm, part }: OptionalArm, notation: NotationName): TextEdit[] {
  const { file, start, end } = part.span;
  if (notation === "antlr") {
    const suffix = suffixOf(part.span, part.greedy);
    if (part.kind === "repeat") return [replacing(suffix, "+")];
    return [replacing(suffix, ""), ...(part.greedy ? [] : [replacing({ file, start: end - 1, end }, "")])];
  }
  // A list that can be empty is an optional part too.
  if (file.text[start] === "{") return [inserting(file, end, "+")];
  const isGrouped = arm !== part && (part.body.kind === "choice" || part.body.kind === "sequence");
  const gap = /\s|:/.test(file.text[start - 1] ?? "") ? "" : " ";
  return [
    replacing({ file, start, end: start + 1 }, isGrouped ? "(" : gap),
    replacing({ file, start: end - 1, end }, isGrouped ? ")" : ""),
  ];
}

/** Makes a use optional unless it is so already, and puts `inlined` in the place of the rule's name. */
export function makingOptional({ call, ancestors }: Use, inlined: Expr | null, notation: NotationName): TextEdit[] {
  const [parent, grandparent] = ancestors;
  const whole = parent?.kind === "field" ? parent : call;
  const around = whole === call ? parent : grandparent;
  const isSet = inlined?.kind === "token" && inlined.kinds.length > 1 && !inlined.negated;
  const name = inlined ? (isSet ? `(${textOf(inlined.span)})` : textOf(inlined.span)) : textOf(call.span);
  const renaming = [replacing(call.span, name)];
  if (around?.kind === "optional") return renaming;
  if (around?.kind === "repeat") return [...renaming, replacing(suffixOf(around.span, around.greedy), "*")];
  if (notation === "antlr") return [replacing(call.span, `${name}?`)];
  const { file, start, end } = whole.span;
  const text = file.text.slice(start, call.span.start) + name + file.text.slice(call.span.end, end);
  return [replacing(whole.span, `[${text}]`)];
}

/** The `?`, `*` or `+` that ends an element, before any `?` that makes it non-greedy. */
function suffixOf(span: Span, isGreedy: boolean): Span {
  const length = (isGreedy ? textOf(span) : textOf(span).slice(0, -1).trimEnd()).length;
  return { file: span.file, start: span.start + length - 1, end: span.start + length };
}
