import { type ExpressionOf, INT } from "@tbnf/native";
import { bound, LOOSEST, type Printed, primary, printAs, printSubject, SUM, shown, UNARY } from "@tbnf/native/nominal";
import type { LocalScope } from "./local-scope.ts";
import { isInts } from "./types.ts";

export function printPrimitive({ primitive, operands, type }: ExpressionOf<"primitive">, scope: LocalScope): Printed {
  const { types, conversions, text } = scope;
  const own = shown(operands[0]?.type ?? type);
  const [itemType, isBuffer] = ["item" in own ? own.item : INT, own.kind === "buffer"];
  const print = (index: number): Printed => printSubject(operands[index], scope);
  const at = (index: number, needed = LOOSEST): string => bound(print(index), needed);
  const item = (index: number): string => printAs(operands[index], itemType, scope)[0];
  const call = (name: string, ...args: string[]): Printed => primary(`${name}(${args.join(", ")})`);
  const helper = (name: string, ...args: string[]): Printed => call(scope.statics + name, ...args);
  const method = (name: string, ...args: string[]): Printed => call(`${bound(print(0))}.${name}`, ...args);
  const jdk = (owner: string, name: string, ...args: string[]): Printed => call(`${types.jdk(owner)}.${name}`, ...args);
  switch (primitive) {
    case "min":
    case "max":
      return jdk("Math", primitive, at(0), at(1));
    case "wrappingProduct":
      return [`${at(0, UNARY)} * ${at(1, UNARY)}`, SUM + 1];
    case "length":
      return isBuffer ? primary(`${bound(print(0))}.length`) : method("size");
    case "itemAt":
      return conversions.convert(
        isBuffer ? primary(`${bound(print(0))}[${at(1)}]`) : method("get", at(1)),
        itemType,
        type,
      );
    case "setItem":
      return isBuffer ? [`${bound(print(0))}[${at(1)}] = ${item(2)}`, LOOSEST] : method("set", at(1), item(2));
    case "push":
      return method("add", item(1));
    case "pop":
      return isInts(own) ? method("pop") : helper("pop", at(0));
    case "appended":
      return isInts(own) ? method("add", item(1)) : helper("appended", at(0), item(1));
    case "truncate":
      return isInts(own) ? method("truncate", at(1)) : helper("truncate", at(0), at(1));
    case "includes":
      return method("contains", item(1));
    case "indexOf":
      return method("indexOf", item(1));
    case "sliceItems":
      if (isBuffer) return jdk("Arrays", "copyOfRange", at(0), at(1), at(2));
      return isInts(own)
        ? method("slice", at(1), at(2))
        : call(`new ${types.of(own)}`, method("subList", at(1), at(2))[0]);
    case "reverse":
      return isInts(own) ? method("reverse") : jdk("Collections", "reverse", at(0));
    case "sort":
      return method("sort", "null");
    case "join":
      return jdk("String", "join", at(1), at(0));
    case "fill":
      return isBuffer ? jdk("Arrays", "fill", at(0), at(2), at(3), at(1)) : method("fill", at(2), at(3), at(1));
    case "newBuffer":
      return [`new int[${at(0)}]`, UNARY];
    case "copyNumbers":
      return helper("copy", at(0), at(1), at(2), at(3), at(4));
    case "textLength":
      return method("length");
    case "textUnit":
      return method("charAt", at(1));
    case "textPoint":
      return method("codePointAt", at(1));
    case "textSlice":
      return method("substring", at(1), at(2));
    case "textStartsWith":
      return method("startsWith", at(1));
    case "textIndexOf":
      return method("indexOf", at(1), at(2));
    case "repeat":
      return method("repeat", at(1));
    case "concat":
      return [operands.map((_, index) => at(index, SUM + 1)).join(" + ") || '""', SUM];
    case "decimal":
      return jdk("Integer", "toString", at(0));
    case "hexadecimal":
      return jdk("Integer", "toHexString", at(0));
    case "input":
      return primary(text);
    case "inputLength":
      return call(`${text}.length`);
    case "unitAt":
      return helper("at", text, at(0));
    case "pointAt":
      return helper("pointAt", text, at(0));
    case "unitInScan":
      return call(`${text}.charAt`, at(0));
    case "startsWith":
      return call(`${text}.startsWith`, at(0), at(1));
    case "slice":
      return helper("slice", text, at(0), at(1));
    case "isNull":
    case "failed":
      return conversions.isNull(print(0));
    case "noMatch":
      return conversions.absent();
    case "noResult":
      return call(`new ${types.of(type)}`);
    case "isRejection":
    case "externFailed":
      return conversions.isNull(method("error"), own, false);
    case "checkFailed":
      return [`!${method("isAccepted")[0]}`, UNARY];
    case "misuse":
      return [`throw new ${types.jdk("IllegalStateException")}(${at(0)})`, LOOSEST];
  }
}
