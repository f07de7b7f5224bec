import type { ActionDict, Node } from "ohm-js";
import { type LuaNode, withOperators, withSuffixes } from "./tree.ts";

const all = (node: Node): LuaNode[] => node.children.map((child) => child.tree());
const listed = (node: Node): LuaNode[] => all(node.asIteration());
const maybe = (node: Node): LuaNode | null => node.children[0]?.tree() ?? null;

function defining(node: LuaNode, definition: Node): LuaNode {
  const { parameters, rest, block } = definition.tree();
  return Object.assign(node, { parameters, rest, block });
}

export const LUA_FROM_OHM: ActionDict<unknown> = {
  Block: (body, last) => ({ $type: "Block", body: all(body).filter(Boolean), last: maybe(last) }),
  LocalFunction: (_local, _function, name, it) => defining({ $type: "LocalFunction", name: name.tree() }, it),
  Local: (_local, names, values) => ({ $type: "Local", names: listed(names), values: maybe(values) ?? [] }),
  If: (_if, branches, _else, block, _end) => ({ $type: "If", branches: listed(branches), otherwise: maybe(block) }),
  Define: (_function, path, _colon, method, it) =>
    defining({ $type: "Define", path: listed(path), method: maybe(method) }, it),
  ForRange: (_for, name, _is, first, _to, last, _by, step, block) => ({
    $type: "ForRange",
    name: name.tree(),
    first: first.tree(),
    last: last.tree(),
    step: maybe(step),
    block: block.tree(),
  }),
  ForIn: (_for, names, _in, values, block) => ({
    $type: "ForIn",
    names: listed(names),
    values: listed(values),
    block: block.tree(),
  }),
  While: (_while, test, block) => ({ $type: "While", test: test.tree(), block: block.tree() }),
  Repeat: (_repeat, block, _until, test) => ({ $type: "Repeat", block: block.tree(), test: test.tree() }),
  Do: (block) => ({ $type: "Do", block: block.tree() }),
  Break: (_break) => ({ $type: "Break" }),
  Goto: (_goto, label) => ({ $type: "Goto", label: label.tree() }),
  Label: (_open, label, _close) => ({ $type: "Label", label: label.tree() }),
  Assign: (targets, values) => ({ $type: "Assign", targets: listed(targets), values: values.tree() }),
  Empty: (_semicolon) => null,
  Values: (_is, values) => listed(values),
  Body: (_do, block, _end) => block.tree(),
  Branch: (test, _then, block) => ({ $type: "Branch", test: test.tree(), block: block.tree() }),
  Return: (_return, values, _semicolon) => ({ $type: "Return", values: listed(values) }),
  Definition: (_open, names, _comma, dots, _close, block, _end) => ({
    $type: "Function",
    parameters: listed(names),
    rest: dots.numChildren > 0 ? "..." : null,
    block: block.tree(),
  }),
  Expr: (first, operators, operands) =>
    withOperators(
      first.tree(),
      all(operands).map((operand, index) => [operators.child(index).sourceString, operand]),
    ),
  Unary: (op, operand) => ({ $type: "Unary", op: op.sourceString, operand: operand.tree() }),
  Power: (left, _op, right) =>
    right.numChildren > 0 ? { $type: "Power", left: left.tree(), op: "^", right: maybe(right) } : left.tree(),
  Function: (_function, definition) => definition.tree(),
  Suffixed: (primary, suffixes) => withSuffixes(primary.tree(), all(suffixes)),
  Variable: (name) => ({ $type: "Name", value: name.tree() }),
  Group: (_open, inner, _close) => inner.tree(),
  Member: (_dot, name) => ({ $type: "Member", base: null, name: name.tree() }),
  Call: (_colon, method, args) => ({ $type: "Call", base: null, method: maybe(method), args: args.tree() }),
  Index: (_open, key, _close) => ({ $type: "Index", base: null, key: key.tree() }),
  Arguments: (_open, values, _close) => listed(values),
  Argument: (only) => [only.tree()],
  Table: (_open, fields, _separator, _close) => ({ $type: "Table", fields: listed(fields) }),
  Named: (name, _is, value) => ({ $type: "Field", key: null, name: maybe(name), value: value.tree() }),
  Keyed: (_open, key, _close, _is, value) => ({ $type: "Field", key: key.tree(), name: null, value: value.tree() }),
  constant: (word) => ({ $type: "Constant", text: word.sourceString }),
  name: (letters) => letters.sourceString,
  number: (text) => ({ $type: "Number", value: text.sourceString }),
  string: (text) => ({ $type: "String", value: text.sourceString }),
};
