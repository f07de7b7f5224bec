import { packNumbers } from "@tbnf/codegen";
import { build, call, convert, expression } from "../ir/build.ts";
import type { Expression } from "../ir/ir.ts";
import { type Type, VOID } from "../ir/types.ts";
import type { EngineReader } from "../reader/engine-reader.ts";

const LINE_WIDTH = 88;

/** Plain data at a type of the engine, which says what properties are wanted. Long lists of numbers are packed. */
export function lowerData(data: unknown, type: Type, engine: EngineReader): Expression {
  if (type.kind === "optional")
    return data === undefined || data === null
      ? build(type)
      : convert("widen", lowerData(data, type.item, engine), type);
  if (type.kind === "object" && typeof data === "object" && data !== null)
    return build(
      type,
      type.class.fields.map((field) => lowerData(Reflect.get(data, field.name), field.type, engine)),
    );
  if (type.kind === "vector" && Array.isArray(data)) {
    const packed = packNumbers(data, LINE_WIDTH);
    if (!packed)
      return build(
        type,
        data.map((item: unknown) => lowerData(item, type.item, engine)),
      );
    const unpack = engine.routine(packed.unpack);
    return call(unpack, build(unpack.parameters[0]?.type ?? VOID, packed.lines));
  }
  if (typeof data === "number" || typeof data === "string" || typeof data === "boolean")
    return { ...expression(data), type };
  throw new Error(`the tables have no ${type.kind} where the engine wants one`);
}
