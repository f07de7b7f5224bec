import {
  expanded,
  isSameType,
  named,
  POSITION,
  type RecordDefinition,
  type TypeDefinition,
  type ValueType,
} from "@tbnf/codegen";
import { type Code, separated } from "@tbnf/native";
import type { Module } from "./module.ts";
import { block, docComment, generic } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** Whether all its fields can be empty, so that it derives `Default`. */
export function hasDefault(owner: RecordDefinition, { shapes }: Module): boolean {
  const canBeEmpty = ({ name, type }: RecordDefinition["fields"][number]): boolean =>
    isSameType(type, POSITION) ||
    expanded(type).kind === "optional" ||
    (expanded(type).kind === "list" && !shapes.isBoxed(owner, name));
  return owner.typeParameters.length === 0 && owner.fields.every(canBeEmpty);
}

/** Whether it has no `Debug` and no `PartialEq`. Rust gives those to tuples of up to twelve. */
export function isOpaque(type: ValueType): boolean {
  return type.kind === "function" || (type.kind === "tuple" && type.items.length > 12);
}

/** The structs, enums and aliases, in the grammar's order. */
export function printDefinitions(module: Module, types: TypePrinter): Code {
  const { shapes, names } = module;
  const holdsOpaque = shapes.holding(isOpaque);
  const mayLackEq = shapes.holding(
    (type: ValueType) =>
      type.kind === "foreign" ||
      (type.kind === "named" && type.definition.kind === "extern") ||
      (type.kind === "primitive" && (type.name === "float" || (type.name === "int" && !types.isNumber(type)))),
  );

  function derives(it: TypeDefinition): string {
    const traits = holdsOpaque(it) ? ["Clone"] : ["Debug", "Clone", "PartialEq", ...(mayLackEq(it) ? [] : ["Eq"])];
    return `#[derive(${[...traits, ...(it.kind === "record" && hasDefault(it, module) ? ["Default"] : [])].join(", ")})]`;
  }

  function print(it: TypeDefinition): Code {
    const parameters = shapes.parametersOf(it).map((name) => names.typeParameter(name));
    const name = generic(types.definition(it), parameters);
    switch (it.kind) {
      case "record": {
        const fields = it.fields.map(
          (field) => `pub ${names.field(named(it), field.name)}: ${types.ofField(it, field)},`,
        );
        return [derives(it), ...(fields.length > 0 ? block(`pub struct ${name}`, fields) : [`pub struct ${name};`])];
      }
      case "union": {
        const variants = shapes
          .variantsOf(named(it))
          .map((each) => `${names.variant(it, each)}(${types.ofVariant(each)}),`);
        return [derives(it), ...block(`pub enum ${name}`, variants)];
      }
      case "alias":
        return it.expansion
          ? [`pub type ${name} = ${types.of(it.type)};`]
          : [derives(it), `pub struct ${name}(pub ${types.of(it.type)});`];
      case "extern":
        return [];
    }
  }
  const own = shapes.definitions.filter(({ kind }) => kind !== "extern");
  return separated(own.map((it) => [...docComment(it.doc), ...print(it)]));
}
