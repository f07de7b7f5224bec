import { expect, test } from "vitest";
import { modulesOf, projectFile } from "./support.ts";

const calc = modulesOf(projectFile("examples/calculator/calc.ebnf"), { emit: ["walk"], positions: true });
const { walk, transform, children } = calc;

function logOf(tree, handlers = () => ({})) {
  const log = [];
  const note = (mark) => (node) => log.push(mark + (node.value ?? node.op ?? node.$type));
  walk(tree, { "*": { enter: note(">"), leave: note("<") }, ...handlers(log) });
  return log.join(" ");
}

test("enters and leaves in order, and can skip and stop", () => {
  const tree = calc.parse("1 * 2 + 3");
  expect(logOf(tree)).toBe(">+ >* >1 <1 >2 <2 <* >3 <3 <+");
  expect(logOf(tree, () => ({ Product: (_, { skip }) => skip() }))).toBe(">+ >* <* >3 <3 <+");
  expect(logOf(tree, () => ({ Number: { leave: (_, { stop }) => stop() } }))).toBe(">+ >* >1");
  expect(logOf([tree.right, null, [tree.right]])).toBe(">3 <3 >3 <3");
});

test("a handler knows where its node stands", () => {
  const places = [];
  walk(calc.parse("-1 + 2"), {
    Number: (_, { parent, path, ancestors }) => places.push([parent.$type, path, ancestors().map((it) => it.$type)]),
  });
  expect(places).toEqual([
    ["Negation", ["operand"], ["Negation", "Sum"]],
    ["Sum", ["right"], ["Sum"]],
  ]);
});

test("transform works from the inside out, shares what is unchanged and leaves the old tree", () => {
  const tree = calc.parse("(1 + 2 + 3) * -4");
  const before = structuredClone(tree);
  const folded = transform(tree, {
    Sum: ({ left, right }) => ({ ...left, value: `${Number(left.value) + Number(right.value)}` }),
  });
  expect(folded.left.value).toBe("6");
  expect(folded.right).toBe(tree.right);
  expect(tree).toEqual(before);
  expect(transform(tree, { "*": (node) => node })).toBe(tree);
  expect(transform(tree, { Product: ({ right }) => right })).toBe(tree.right);
});

test("a chain of 100,000 nodes overflows nothing", () => {
  const tree = calc.parse(`0${"+1".repeat(100_000)}`);
  let count = 0;
  walk(tree, { Sum: { leave: () => count++ } });
  expect(count).toBe(100_000);
  const changed = transform(tree, { Number: (node) => (node.value === "0" ? { ...node, value: "9" } : undefined) });
  expect([changed === tree, changed.right === tree.right]).toEqual([false, true]);
});

test("gives the text, line and column of a node", () => {
  const source = "\uFEFF1 +\r\n2 *\r 3";
  const tree = calc.parse(source);
  expect(calc.textOf(tree.right, source)).toBe("2 *\r 3");
  expect(calc.locationOf(tree.right, source)).toEqual({ line: 2, column: 1, endLine: 3, endColumn: 3 });
  expect(calc.locationOf(tree, source)).toMatchObject({ line: 1, column: 1 });
  expect(() => walk(calc.parse("1"))).toThrow("the handlers must be an object");
  expect(() => calc.locationOf(calc.parse("1"))).toThrow("the source must be the text");
  expect(() => calc.textOf({ $type: "Sum" }, source)).toThrow("--positions");
});

test("goes through lists and records, and keeps the classes of what it copies", () => {
  const path = "examples/json-actions/json.tbnf";
  const externs = { append: (list, item) => [...list, item], toNumber: Number, unquote: JSON.parse };
  const json = modulesOf(projectFile(path), { path, externs, emit: ["walk"], adtEncoding: "case-class" });
  const tree = json.parse('{"a": 1, "b": [2], "c": null}');
  expect(children(tree).map((node) => node.$type)).toEqual(["JsonNumber", "JsonArray", "JsonNull"]);
  const doubled = json.transform(tree, { JsonNumber: ({ value }) => new json.JsonNumber(value * 2) });
  expect(doubled).toStrictEqual(json.parse('{"a": 2, "b": [4], "c": null}'));
  expect(doubled.members[2]).toBe(tree.members[2]);
});

test("interleaved fields come in the order of the source, and any name can be a type", () => {
  const source = "grammar G; s : (toString | b)* EOF ; toString : A ; b : B ; A : 'a' ; B : 'b' ;";
  const g = modulesOf(source, { path: "G.g4", emit: ["walk"], positions: true });
  expect(logOf(g.parse("bab"))).toBe(">s >b <b >toString <toString >b <b <s");
  const tree = g.parse("a");
  expect(g.transform(tree, {})).toBe(tree);
  expect(() => g.visit(tree.toString[0], {})).toThrow("no case for toString");
});

test("a tree that leads back to itself is refused, unless a handler skips what it has seen", () => {
  const tree = calc.parse("-(1 + 2)");
  tree.operand.right.parent = tree.operand;
  const message = "the tree contains itself: parent of a Number node leads back to a Sum node above it";
  expect(() => walk(tree, {})).toThrow(message);
  expect(() => transform(tree, {})).toThrow(message);
  const seen = new Set();
  walk(tree, { "*": (node, { skip }) => (seen.has(node) ? skip() : seen.add(node)) });
  expect(seen.size).toBe(4);
});

test("a wrong argument is named", () => {
  expect(() => calc.visit(null, {})).toThrow("only a node");
  expect(() => walk(calc.parse("1"))).toThrow("the handlers must be an object");
  expect(() => calc.locationOf(calc.parse("1"))).toThrow("the source must be the text");
  expect(() => calc.textOf("text", "text")).toThrow("has no position");
});
