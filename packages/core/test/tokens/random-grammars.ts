import fc from "fast-check";
import { charsOf } from "../../src/model/char-set.ts";
import type { Expr } from "../../src/model/expr.ts";
import { type Grammar, makeRule } from "../../src/model/grammar.ts";

export const LETTERS = ["a", "b", "c"];
const span = { file: { path: "random", text: "" }, start: 0, end: 0 };

export const token = (...kinds): Expr => ({ kind: "token", kinds, negated: false, span });
export const call = (rule): Expr => ({ kind: "call", rule, args: [], span });
export const sequence = (...items): Expr => ({ kind: "sequence", items, span });
export const choice = (...arms): Expr => (arms.length === 1 ? arms[0] : { kind: "choice", arms, span });
export const optional = (body, greedy = true): Expr => ({ kind: "optional", body, greedy, span });
export const repeat = (body, min: 0 | 1 = 0, greedy = true): Expr => ({ kind: "repeat", body, min, greedy, span });

/** A grammar in which each letter is a token, and the first rule is the start. */
export function grammarOf(bodies: Record<string, Expr>, armsHavePrecedence = false): Grammar {
  const lexerRule = (name) => {
    const body: Expr = { kind: "chars", set: charsOf(name), label: name, span };
    return { name, span, nameSpan: span, doc: null, body, isFragment: false, isIgnored: false, mode: "DEFAULT_MODE" };
  };
  const rules = Object.entries(bodies).map(([name, body]) => makeRule(name, body, { armsHavePrecedence }));
  return { rules, start: rules[0].name, declarations: [], lexer: { rules: LETTERS.map(lexerRule) } };
}

export const grammars = fc.integer({ min: 1, max: 4 }).chain((count) => {
  const names = ["S", "T", "U", "V"].slice(0, count);
  const leaf = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...LETTERS).map((letter) => token(letter)) },
    { weight: 5, arbitrary: fc.constantFrom(...names).map(call) },
    { weight: 1, arbitrary: fc.constant(token("a", "b")) },
  );
  const greedy = fc.integer({ min: 0, max: 3 }).map(Boolean);
  const sequenceAt = (depth) => fc.array(itemAt(depth), { maxLength: 3 }).map((items) => sequence(...items));
  const choiceAt = (depth, maxLength) =>
    fc.array(sequenceAt(depth), { minLength: 1, maxLength }).map((arms) => choice(...arms));
  const itemAt = (depth) => {
    if (depth === 0) return leaf;
    const body = fc.oneof(leaf, choiceAt(depth - 1, 2));
    return fc.oneof(
      { weight: 10, arbitrary: leaf },
      fc.tuple(body, greedy).map(([inner, isGreedy]) => optional(inner, isGreedy)),
      fc.tuple(body, fc.constantFrom(0, 1), greedy).map(([inner, min, isGreedy]) => repeat(inner, min, isGreedy)),
      choiceAt(depth - 1, 3),
    );
  };
  const arm = fc
    .tuple(sequenceAt(2), fc.boolean())
    .map(([body, rightAssociative]) => ({ kind: "arm", body, label: null, rightAssociative, span }));
  const body = fc.array(arm, { minLength: 1, maxLength: 4 }).map((arms) => choice(...arms));
  return fc
    .tuple(fc.array(body, { minLength: count, maxLength: count }), fc.boolean())
    .map(([bodies, precedence]) =>
      grammarOf(Object.fromEntries(names.map((name, at) => [name, bodies[at]])), precedence),
    );
});

/** Every text over the letters up to a length. */
export function textsUpTo(length: number): string[] {
  const texts = [""];
  for (const text of texts) if (text.length < length) texts.push(...LETTERS.map((letter) => text + letter));
  return texts;
}

export function show(grammar: Grammar): string {
  const text = (expr): string => {
    const lazy = expr.greedy === false ? "?" : "";
    if (expr.kind === "token") return expr.kinds.length > 1 ? `[${expr.kinds.join("")}]` : expr.kinds[0];
    if (expr.kind === "call") return expr.rule;
    if (expr.kind === "sequence") return expr.items.map(text).join(" ");
    if (expr.kind === "choice") return `(${expr.arms.map(text).join(" | ")})`;
    if (expr.kind === "arm") return (expr.rightAssociative ? "<right> " : "") + text(expr.body);
    return `(${text(expr.body)})${expr.kind === "optional" ? "?" : "*+"[expr.min]}${lazy}`;
  };
  return grammar.rules
    .map((rule) => `${rule.name}${rule.armsHavePrecedence ? "^" : ""}: ${text(rule.body)};`)
    .join(" ");
}
