import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { filesOf } from "./compile.ts";
import { ALL_MODULES, projectFile } from "./support.ts";

const emitted = (language, source, options) => filesOf(source, { language, emit: ALL_MODULES, ...options });

const USE = `import type * as fc from "fast-check";
import { arbitrary, arbitraryText } from "./calc.arbitraries.js";
import { Expr, type Sum } from "./calc.js";
import { print } from "./calc.print.js";
import { type NodeOf, textOf, transform, type Visitor, visit, walk } from "./calc.walk.js";
import type { Visitor as Clashing } from "./clash.walk.js";

const tree = Expr.parse("1");
export const sums: fc.Arbitrary<Sum> = arbitrary({ rule: "Sum" });
export const trees: fc.Arbitrary<Expr> = arbitrary();
export const same: Expr = transform(tree, { Sum: (node, { parent }) => (parent?.$type === "Power" ? node.left : undefined) });
walk(tree, { Sum: (node) => node.op satisfies "+" | "-", Number: { leave: (node) => node.value.length } });
print(tree, { rules: { Sum: (node, { parts, print }) => parts.join(node.op) + print(node.left, "Expr") } });
print("1", { rule: "Number" });
const complete: Visitor<number> = { Sum: () => 1, Product: () => 1, Negation: () => 1, Power: () => 1, Number: () => 1 };
export const result: number = visit(tree, complete);
export const some: Visitor<string, NodeOf<"Sum">> = { Sum: (node) => node.op };
export const clashing: Clashing<number> = { Node: (node) => node.visitor.length, Visitor: () => 1, print: () => 1 };
// @ts-expect-error a case is missing
export const partial: Visitor<number> = { Sum: () => 1 };
// @ts-expect-error no such node
walk(tree, { Term: () => {} });
// @ts-expect-error not a value of that rule
print(tree, { rule: "Number" });
// @ts-expect-error no such rule
arbitraryText({ rule: "Nope" });
// @ts-expect-error the node has no position
textOf(tree, "1");
`;

const TABLE = `S = @block(items:Expr);
@operators(Atom) Expr = @prefix Unary(op:'-') | @left Binary(op:'*') | @left Binary(op:'+');
@untagged Atom = @:Count | @:Name | '(' @:Expr ')';
Count = digits:/\\d+/ => %{ Number(digits) %};
Name = /[a-z]+/;`;

const TABLE_USE = `import { Grammar } from "./table.js";
import { print, type RuleName } from "./table.print.js";
import { walk } from "./table.walk.js";

export const names: Record<RuleName, true> = { S: true, Expr: true, Atom: true, Count: true, Name: true };
const tree = Grammar.parse("1");
print(tree, { indent: "\\t", rules: { Count: (count) => count.toFixed(), Binary: ({ op }, { indent }) => indent + op } });
walk(tree, { Binary: ({ op }) => op satisfies "*" | "+" });
// @ts-expect-error an operator is no rule
print(tree, { rule: "Binary" });
`;

test("the modules and their use pass strict TypeScript 5 and 7", () => {
  const lean = { runtime: "import" };
  const files = [
    ...emitted("calc", projectFile("examples/calculator/calc.ebnf")),
    ...emitted(
      "clash",
      "@export Node = {visitor:Visitor} [out:print] value:'v'; Visitor = 'a' | 'b'; @export print = 'p';",
      { emit: ["walk"] },
    ),
    ...emitted("lua", projectFile("examples/lua/lua.tbnf"), { path: "lua.tbnf", positions: true, ...lean }),
    ...emitted("tiny", projectFile("examples/tiny-language/tiny.ebnf"), lean),
    ...emitted("none", "@string A = 'a';", lean),
    ...emitted("g4", "grammar G; s : x=(A | 'b') # One | t+ # Two ; t : ~A ; A : 'a' ;", { path: "G.g4", ...lean }),
    { path: "lua.externs.ts", text: projectFile("examples/lua/lua.externs.ts") },
    { path: "tiny.externs.ts", text: projectFile("examples/tiny-language/tiny.externs.ts") },
    ...emitted("table", TABLE, lean),
    { path: "table-use.ts", text: TABLE_USE },
    { path: "use.ts", text: USE },
  ];
  expect(typeErrors(files, 7, { skipLibCheck: true, lib: ["es2023"] })).toBe("");
  // Standalone modules must do with the library of ES2022.
  const standalone = files.filter(({ path }) => /^(calc|clash|use)\./.test(path));
  expect(typeErrors(standalone, 5, { skipLibCheck: true })).toBe("");
});
