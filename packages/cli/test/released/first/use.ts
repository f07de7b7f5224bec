import assert from "node:assert/strict";
import fc from "fast-check";
import * as callSamples from "./Calls.arbitraries.js";
import * as callEditor from "./Calls.editor.js";
import * as calls from "./Calls.js";
import * as callPrinter from "./Calls.print.js";
import * as sumSamples from "./sums.arbitraries.js";
import * as sumEditor from "./sums.editor.js";
import * as sums from "./sums.js";
import * as sumPrinter from "./sums.print.js";
import { walk } from "./sums.walk.js";

const sum = sums.Expr.parse("é MINUS (b + [c])");
assert.equal(sumPrinter.print(sum), "é minus (b + [c])");
const operators: string[] = [];
walk(sum, { Sum: ({ op, position }) => void operators.push(`${op} ${position.start}`) });
assert.deepEqual(operators, ["minus 0", "+ 9"]);
assert.throws(() => sums.Expr.parse("a +\n+"), { name: "ParseError", line: 2, column: 1 });

const file = calls.Grammar.parse("f(g(),h())");
assert.equal(callPrinter.print(file), "f(g(), h())");
assert.throws(() => calls.Grammar.parse("f(,"), { offset: 2, expected: ['")"', "NAME"] });

for (const [document, query, found] of [
  [sumEditor.open("[a + b"), "(Name) @it", ["a", "b"]],
  [callEditor.open("f(g()"), "(call callee: (NAME) @it)", ["f", "g"]],
] as const) {
  assert.equal(document.errors.length, 1);
  const { length } = document.text;
  document.edit({ start: length, end: length, text: document.text.startsWith("[") ? "]" : ")" });
  assert.deepEqual(document.errors, []);
  assert.deepEqual(
    document.query(query).map(({ captures }) => captures[0]?.node.text),
    found,
  );
}

const settings = { seed: 1, numRuns: 30 };
for (const value of fc.sample(sumSamples.arbitrary(), settings))
  assert.ok(sumPrinter.isSameTree(sums.Expr.parse(sumPrinter.print(value)), value));
for (const text of fc.sample(callSamples.arbitraryText(), settings)) assert.ok(calls.Grammar.tryParse(text).ok, text);
console.log("all hold");
