import { expanded, type NamedType, typeArgumentsOf, type ValueType } from "@tbnf/codegen";
import { isEndless, Scope } from "@tbnf/native";
import type { Module } from "./module.ts";
import type { TypePrinter } from "./types.ts";

export interface Instance {
  readonly type: NamedType;
  /** In Pascal case, and no other has it. */
  readonly name: string;
}

/** The structs, enums and extern types that the roots lead to, each generic one once for each use, by their Rust types. */
export function instancesOf(roots: readonly ValueType[], module: Module, types: TypePrinter): Map<string, Instance> {
  const { shapes, names } = module;
  const instances = new Map<string, Instance>();
  const scope = new Scope(new Set(["Self", "Token"]));
  const pending = [...roots];
  for (const next of pending) {
    const type = expanded(next);
    if (type.kind !== "named") {
      if (type.kind !== "function") pending.push(...typeArgumentsOf(type));
      continue;
    }
    const key = types.of(type);
    const isInlined = shapes.inlinedField(type) !== undefined;
    if (!isInlined && (instances.has(key) || isEndless(type))) continue;
    const wish = names.definitions.get(type.definition) ?? key.replace(/<.*|^.*?::/gs, "").replaceAll(/::|r#/g, "");
    if (!isInlined) instances.set(key, { type, name: scope.fresh(wish.replace(/_$/, "")) });
    pending.push(...shapes.partsOf(type));
  }
  return instances;
}
