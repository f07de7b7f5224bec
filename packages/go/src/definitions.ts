import { named, type TypeDefinition, type UnionDefinition } from "@tbnf/codegen";
import { type Class, type Code, separated } from "@tbnf/native";
import { fieldsOf } from "@tbnf/native/nominal";
import { aligned, braced, docComment, struct } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** The grammar's types, and the wrappers that let a string or a list be a member of a union. */
export function printDefinitions(all: readonly TypeDefinition[], types: TypePrinter): Code[] {
  const { definitions, interfaces } = types.names;
  return [...all.filter(({ kind }) => kind !== "extern"), ...interfaces.wrappers].map((it) => {
    const doc = docComment(definitions.get(it) ?? "", it.doc);
    if (it.kind === "union") return [...doc, ...printUnion(it, types)];
    if (it.kind === "alias" && !types.isWrapper(it))
      return [...doc, `type ${types.heading(it)} = ${types.of(named(it))}`];
    const unions = new Set(interfaces.basesOf(it));
    for (const union of unions) for (const base of interfaces.basesOf(union)) unions.add(base);
    const marks = Array.from(unions, (union) => `func (*${types.heading(it)}) ${markOf(union, types)}`);
    return separated([[...doc, ...printStruct(it, types)], emptyMethods(marks)]);
  });
}

export function printStruct(definition: TypeDefinition, types: TypePrinter): Code {
  return struct(
    `type ${types.heading(definition, " any")}`,
    fieldsOf(definition).map(({ name, type }) => [types.names.field(definition, name), types.of(type)]),
  );
}

/** It embeds those that it is a member of, so that it is one of them as it is. */
function printUnion(union: UnionDefinition, types: TypePrinter): Code {
  const bases = types.names.interfaces.basesOf(union).map((it) => types.heading(it));
  return braced(`type ${types.heading(union, " any")} interface`, [...bases, markOf(union, types)]);
}

/** The method that only the members of the union have. */
function markOf(union: UnionDefinition, types: TypePrinter): string {
  const parameters = union.typeParameters.map((it) => types.names.typeParameter(it));
  return `is${types.names.definitions.get(union)}(${parameters.join(", ")})`;
}

/** `gofmt` keeps the braces of a short head on its line, and aligns them. */
export function emptyMethods(heads: readonly string[]): Code {
  const isLong = (head: string): boolean => head.replace(/[^ -~]/g, "###").length > 90;
  return separated([
    aligned(heads.filter((it) => !isLong(it)).map((it) => [it, "{}"])),
    ...heads.filter(isLong).map((it) => braced(it, [])),
  ]);
}

export function printTuple(length: number): Code {
  const numbers = Array.from({ length }, (_, at) => at + 1);
  const parameters = length > 0 ? `[${numbers.map((it) => `T${it}`).join(", ")} any]` : "";
  return struct(
    `type Tuple${length}${parameters}`,
    numbers.map((it) => [`Item${it}`, `T${it}`]),
  );
}

/** A class of the engine. */
export function printClass(owner: Class, types: TypePrinter): Code {
  const name = types.names.of(owner);
  return [
    ...docComment(name, owner.comment),
    ...struct(
      `type ${name}`,
      owner.fields.map((it) => [types.names.of(it), types.of(it.type)]),
    ),
  ];
}
