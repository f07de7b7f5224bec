import type { ActionDict, Node } from "ohm-js";
import type { Convert } from "../peers/lezer.ts";
import { LEVELS } from "./tree.ts";

const binary =
  ($type: string) =>
  (left: Node, op: Node, right: Node): unknown => ({
    $type,
    left: left.tree(),
    op: op.sourceString,
    right: right.tree(),
  });

export const EXPRESSIONS_FROM_OHM: ActionDict<unknown> = {
  ...Object.fromEntries(LEVELS.map(({ tag }) => [tag, binary(tag)])),
  Program: (statements, _ends) => ({ $type: "Program", statements: statements.children.map((it) => it.tree()) }),
  Negation: (_minus, operand) => ({ $type: "Negation", operand: operand.tree() }),
  Group: (_open, inner, _close) => inner.tree(),
  number: (digits) => ({ $type: "Number", value: digits.sourceString }),
  name: (letters) => ({ $type: "Name", value: letters.sourceString }),
};

export const expressionsFromLezer: Convert = ($type, text, children) => {
  const [left, op, right] = children;
  if ($type === "Op") return text;
  if ($type === "Program") return { $type, statements: children };
  if ($type === "Negation") return { $type, operand: left };
  return children.length === 0 ? { $type, value: text } : { $type, left, op, right };
};
