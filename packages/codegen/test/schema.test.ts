import { analysisOf } from "@tbnf/core/testing";
import { expect, test } from "vitest";
import { contentsOf, expressionsWithin } from "../src/index.ts";
import { codeOf, schemaOf } from "./support.ts";

function show(type) {
  if (type.kind === "named") return `${type.definition.name}`;
  if (type.kind === "literal") return type.texts.join("/");
  return type.item ? `${type.kind}<${show(type.item)}>` : (type.name ?? type.kind);
}

/** A line for each definition. A star marks a field that holds its own record. */
function linesOf(source, options) {
  return schemaOf(source, options).definitions.map((it) => {
    const fields = it.fields?.map(({ name, type, isRecursive }) => `${name}: ${isRecursive ? "*" : ""}${show(type)}`);
    return `${it.kind} ${it.name} = ${(fields ?? contentsOf(it).map(show)).join(", ")}`.trim();
  });
}

test("a union or wrapper that no rule names has one definition, however many fields hold it", () => {
  expect(linesOf("@export S = a:(A | W) {b:(W | A)} op:('+' | '-'); A = 'a'; @string W = 'w';")).toEqual([
    "record S = a: S a, b: list<S a>, op: +/-",
    "record A =",
    "alias W = str",
    "union S a = A, W node",
    "record W node = value: W",
  ]);
});

test("a field is recursive if it holds its record outside any list", () => {
  const source = "@export E = @:Neg | @:Call | @:One; Neg = '-' [e:E] one:One; Call = '(' {args:E} ')'; One = '1';";
  expect(linesOf(source)).toEqual([
    "union E = Neg, Call, One",
    "record Neg = e: *optional<E>, one: One",
    "record Call = args: list<E>",
    "record One =",
  ]);
});

test("unions that hold each other are flattened, and a list of itself has no expansion", () => {
  const source = "@export A = '(' @:B | @:X; B = '[' @:A | @:Y; X = 'x'; Y = 'y'; L = '<' {@:L} '>'; N = '!' [@:N];";
  expect(linesOf(source)).toEqual([
    "union A = X, Y",
    "union B = X, Y",
    "record X =",
    "record Y =",
    "alias L = list<L>",
    "alias N = optional<never>",
  ]);
  expect(schemaOf(source).ofRule("L").definition.expansion).toBeNull();
});

test("an action says where a value becomes one of a wider type", () => {
  const { analysis } = analysisOf(`
    extern type Any;
    extern var keep : (optional<E>, list<E>) -> Any;
    @export S = x:X {ys:Y} => keep(x, ys);
    E = @:X | @:Y; X = 'x'; Y = 'y';`);
  const [{ body }] = codeOf(analysis).routines;
  const widenings = expressionsWithin(body).filter(({ how, type }) => how === "widen" && type.kind !== "result");
  expect(widenings.map(({ operands, type }) => `${show(operands[0].type)} to ${show(type)}`)).toEqual([
    "X to optional<E>",
    "list<Y> to list<E>",
  ]);
});
