import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { require } = openExample("rename", "lambda.ebnf", { emit: ["print", "walk"], runtime: "import" });
const { rename } = require("./rename.js");

test("renames free uses and leaves bound ones", () => {
  expect(rename("let x = x + 1 in f(x, y)", "x", "z")).toBe("let x = z + 1 in f(x, y)");
  expect(rename("x + (x + (fun x -> x))", "x", "z")).toBe("z + (z + (fun x -> x))");
});

test("refuses a capture, and a name that the grammar does not allow", () => {
  expect(() => rename("fun y -> x", "x", "y")).toThrow("would capture");
  expect(() => rename("1 + x", "x", "let")).toThrow('cannot print value.right.name: Name does not match "let"');
});
