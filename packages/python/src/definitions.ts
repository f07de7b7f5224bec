import { contentsOf, named, type TypeDefinition, typesWithin, type ValueType } from "@tbnf/codegen";
import { componentsOf, cyclesOf } from "@tbnf/core";
import { type Class, type Code, separated } from "@tbnf/native";
import type { Names } from "./names.ts";
import { docstring, quote, suite, unionOf } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

const isAlias = ({ kind }: TypeDefinition): boolean => kind === "union" || kind === "alias";

/** The classes, and then the aliases, which Python evaluates. */
export function printDefinitions(definitions: readonly TypeDefinition[], names: Names, types: TypePrinter): Code {
  const records = definitions.flatMap((it) => {
    if (it.kind !== "record") return [];
    const parameters = it.typeParameters.map((name) => types.of({ kind: "parameter", name }));
    const base = parameters.length > 0 ? `(typing.Generic[${parameters.join(", ")}])` : "";
    const fields = it.fields.map(({ name, type }) => `${names.field(named(it), name)}: ${types.of(type)}`);
    const body = separated([docstring(it.doc), fields]);
    return [["@dataclasses.dataclass(slots=True)", ...suite(`class ${types.definition(it)}${base}`, body)]];
  });
  return separated([...records, printAliases(definitions.filter(isAlias), types)], 2);
}

/** One that needs itself or the externs, which may not have loaded yet, is a string. The others work with `isinstance`. */
function printAliases(aliases: readonly TypeDefinition[], types: TypePrinter): Code {
  const within = (it: TypeDefinition): ValueType[] => contentsOf(it).flatMap(typesWithin);
  const needed = (it: TypeDefinition): TypeDefinition[] =>
    within(it).flatMap((type) => (type.kind === "named" && isAlias(type.definition) ? [type.definition] : []));
  const isLate = (type: ValueType): boolean =>
    type.kind === "foreign" || type.kind === "never" || (type.kind === "named" && type.definition.kind === "extern");
  const deferred = new Set([...cyclesOf(aliases, needed).flat(), ...aliases.filter((it) => within(it).some(isLate))]);
  return componentsOf(aliases, needed)
    .flat()
    .flatMap((it) => {
      if (needed(it).some((other) => deferred.has(other))) deferred.add(it);
      const members = [...new Set(contentsOf(it).map((type) => types.of(type)))];
      const text = members.join(" | ") || "typing.NoReturn";
      const value = deferred.has(it) ? quote(text) : unionOf(members) || text;
      return [`${types.definition(it)}: typing.TypeAlias = ${value}`, ...docstring(it.doc)];
    });
}

/** A class of the engine. */
export function printClass(owner: Class, methods: readonly Code[], names: Names, types: TypePrinter): Code {
  const fields = owner.fields.map((it) => `${names.of(it)}: ${types.of(it.type)}`);
  const body = separated([docstring(owner.comment), fields, ...methods]);
  return ["@dataclasses.dataclass(slots=True, eq=False, repr=False)", ...suite(`class ${names.of(owner)}`, body)];
}
