import { declareFunction, type TopLevel } from "@tbnf/typescript";
import { block, indexAccess, quote } from "@tbnf/typescript/syntax";
import { fieldsWithin, type RuntimeExprOf } from "../runtime/exprs.ts";
import type { ValuePattern } from "../runtime/grammar.ts";
import type { Goals } from "../runtime/print/goals.ts";

// A grammar over tokens has these functions only if its values are nodes, lists, tokens and nothing else.
const EQUAL_TOKENS = "if (b.$type === undefined) return a.text === b.text && a.kind === b.kind;";

/** Compares a value with what its text was parsed to. Each type of node has code that the engine can specialise. */
export function declareEquality(goals: Goals): TopLevel {
  // For each type of node and each of its keys, whether that never holds more than a string.
  const nodes = new Map<string, Map<string, boolean>>();
  const note = (tag: string, key: string | null, isFlat: boolean): void => {
    const keys = nodes.get(tag) ?? new Map<string, boolean>();
    if (key !== null) keys.set(key, isFlat && keys.get(key) !== false);
    nodes.set(tag, keys);
  };
  const givesText = ({ body }: RuntimeExprOf<"field">): boolean =>
    body.kind !== "call"
      ? body.kind !== "token"
      : [...goals.candidatesOf(goals.of(body.rule)).keys()].every((sort) => sort === "<string>");
  for (const { patterns, arms, yields } of goals.grammar.rules) {
    const fields = fieldsWithin(arms);
    for (const field of fields) if (field.wrapper !== null) note(field.wrapper, "value", givesText(field));
    const isFlat = (part: ValuePattern): boolean =>
      part.kind === "slot" &&
      part.arity !== "many" &&
      (yields === "text" || fields.every((it) => it.slot !== part.slot || (it.wrapper === null && givesText(it))));
    for (const pattern of patterns) {
      if (pattern.kind !== "object" || pattern.tag === null) continue;
      note(pattern.tag, null, true);
      for (const [key, part] of pattern.fields) if (part.kind !== "ignored") note(pattern.tag, key, isFlat(part));
    }
  }
  const cases = [...nodes].flatMap(([tag, keys]) => {
    const tests = Array.from(keys, ([key, isFlat]) => {
      const [a, b] = [indexAccess("a", key), indexAccess("b", key)];
      return isFlat ? `${a} === ${b}` : `isEqual(${a}, ${b})`;
    });
    return [`case ${quote(tag)}:`, `  return ${[`a.$type === ${quote(tag)}`, ...tests].join(" && ")};`];
  });
  return declareFunction({
    comment: ["// Whether `b`, which was parsed from the text of `a`, is the same value."],
    name: "isEqual",
    parameters: { a: "unknown", b: "unknown" },
    returns: "boolean",
    body: [
      "if (!isRecord(a) || !isRecord(b)) return a === b;",
      ...block("if (Array.isArray(b))", [
        "if (!Array.isArray(a) || a.length !== b.length) return false;",
        "for (let at = 0; at < b.length; at++) if (!isEqual(a[at], b[at])) return false;",
        "return true;",
      ]),
      ...(goals.grammar.lexer ? [EQUAL_TOKENS] : []),
      ...block("switch (b.$type)", [...cases, "default:", "  return printer.isSame(a, b);"]),
    ],
  });
}
