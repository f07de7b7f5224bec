import { BOOL, STR } from "@tbnf/codegen";
import type { ts } from "ts-morph";
import { evaluate, expression, primitive } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/ir.ts";
import type { Primitive } from "../ir/primitives.ts";
import { INT, isText, type Type, VOID } from "../ir/types.ts";
import { NotPortable } from "./declarations.ts";

/** What reads the arguments. */
interface Values {
  add(statement: Statement): void;
  read(node: ts.Node, wanted?: Type): Expression;
  inOrder(parts: readonly (() => Expression)[]): Expression[];
  named(value: Expression): Expression;
  property(object: Expression, name: string, node: ts.Node): Expression;
  callNamed(name: string, args: readonly ts.Expression[]): Expression;
}

const MATH: Readonly<Record<string, Primitive>> = {
  "Math.min": "min",
  "Math.max": "max",
  "Math.imul": "wrappingProduct",
};

/** A call of one of JavaScript's own functions, or of the runtime's generic ones. Null for any other. */
export function readBuiltIn(name: string, args: readonly ts.Expression[], values: Values): Expression | null {
  const all = (type?: Type): Expression[] => values.inOrder(args.map((arg) => () => values.read(arg, type)));
  const math = Object.hasOwn(MATH, name) ? MATH[name] : undefined;
  if (math) return primitive(math, INT, ...all(INT));
  switch (name) {
    case "Math.floor":
    case "Boolean":
      return all()[0] ?? null;
    case "Number.isInteger":
      return expression(true);
    case "JSON.stringify":
      return values.callNamed("quoteJson", args);
    case "itemAt":
    case "takeLast": {
      const operands = all();
      const type = operands[0]?.type;
      return type?.kind === "vector" ? primitive(name === "itemAt" ? name : "pop", type.item, ...operands) : null;
    }
    default:
      return null;
  }
}

/** A call of a method of a number, a string or an array. */
export function readMethodOfBuiltIn(
  object: Expression,
  name: string,
  node: ts.CallExpression,
  values: Values,
): Expression {
  const { type } = object;
  const args = node.arguments;
  const item = type.kind === "vector" ? type.item : INT;
  const length = (of: Expression): Expression => values.property(of, "length", node);
  /** `defaults` has one for each parameter that may be left out, at its place. */
  const as = (
    it: Primitive,
    result: Type,
    types: readonly Type[],
    defaults: readonly (0 | "length" | null)[] = [],
  ): Expression => {
    const self = defaults.slice(args.length).includes("length") ? values.named(object) : object;
    const parts = types.map((wanted, index) => (): Expression => {
      const arg = args[index];
      return arg ? values.read(arg, wanted) : defaults[index] === "length" ? length(self) : expression(0);
    });
    if (args.length > types.length) throw new NotPortable(node, "so many arguments");
    return primitive(it, result, ...values.inOrder([() => self, ...parts]));
  };
  if (type.kind === "int" && name === "toString" && args[0]?.getText() === "16")
    return primitive("hexadecimal", STR, object);
  switch (`${isText(type) ? "string" : type.kind}.${name}`) {
    case "string.charCodeAt":
      return as("textUnit", INT, [INT]);
    case "string.codePointAt":
      return as("textPoint", INT, [INT]);
    case "string.slice":
      return as("textSlice", STR, [INT, INT], [0, "length"]);
    case "string.startsWith":
      return as("textStartsWith", BOOL, [STR]);
    case "string.indexOf":
      return as("textIndexOf", INT, [STR, INT], [null, 0]);
    case "string.repeat":
      return as("repeat", STR, [INT]);
    case "vector.push": {
      const self = args.length > 1 ? values.named(object) : object;
      for (const arg of args) values.add(evaluate(primitive("push", VOID, self, values.read(arg, item))));
      return length(self);
    }
    case "vector.pop":
      return as("pop", item, []);
    case "vector.includes":
      return as("includes", BOOL, [item]);
    case "vector.indexOf":
      return as("indexOf", INT, [item]);
    case "vector.slice":
      return as("sliceItems", type, [INT, INT], [0, "length"]);
    case "vector.reverse":
      return as("reverse", VOID, []);
    case "vector.sort":
      if (!isText(item)) break;
      return as("sort", VOID, []);
    case "vector.join":
      return as("join", STR, [STR]);
    case "vector.fill":
    case "buffer.fill":
      return as("fill", VOID, [INT, INT, INT], [null, 0, "length"]);
    case "buffer.set": {
      const source = values.named(values.read(args[0] ?? node, type));
      return primitive("copyNumbers", VOID, source, 0, length(source), object, 0);
    }
    case "buffer.copyWithin": {
      const [start = object, from = object, to = object] = args.map((arg) => values.read(arg, INT));
      return primitive("copyNumbers", VOID, object, from, to, object, start);
    }
  }
  throw new NotPortable(node, "this method");
}
