import type { Type } from "@tbnf/native";
import { type Printed, primary, shown } from "@tbnf/native/nominal";
import { applied, NONE, UNIT } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

const CONSTANTS: Readonly<Record<string, string>> = { int: "0", float: "0.", bool: "false", string: '""' };

/** Some value of the type that costs nothing, if there is one. */
export function zeroOf(source: Type, types: TypePrinter): Printed | null {
  const type = shown(source);
  if (type.kind === "optional" || type.kind === "result") return NONE;
  if (type.kind === "list") return primary("[]");
  if (types.isUnit(type)) return UNIT;
  const own = types.of(type);
  const isNumber = type.kind === "primitive" && own.endsWith(".t");
  if (isNumber) return applied(own.replace(/t$/, `of_${type.name}`), primary(CONSTANTS[type.name] ?? ""));
  return Object.hasOwn(CONSTANTS, own) ? primary(CONSTANTS[own] ?? "") : null;
}
