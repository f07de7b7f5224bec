import {
  contentsOf,
  expanded,
  mentionsOf,
  named,
  type TypeDefinition,
  typeArgumentsOf,
  type ValueType,
} from "@tbnf/codegen";
import { componentsOf } from "@tbnf/core";
import { type Code, type Entry, indent, lineComment, listed } from "@tbnf/native";
import { ownDefinitions } from "@tbnf/native/nominal";
import API from "../support/api.hpp?raw";
import CONTAINERS from "../support/containers.hpp?raw";
import { MOST_VARIANTS } from "./conversions.ts";
import { handlesOf } from "./handles.ts";
import { fileOf, includes, isLate, linesOf, type Module, namespaced } from "./module.ts";
import { externsFileOf } from "./names.ts";
import { TypePrinter } from "./types.ts";

const HEADERS =
  "atomic cstddef cstdint initializer_list new optional stdexcept string string_view tuple type_traits utility variant vector";

export const includeOfExterns = ({ settings }: Module): Code => [
  `#include "${externsFileOf(settings)}"  // The externs.`,
];

/** `#pragma once` would not do, since the externs include the header from within it. */
export function guarded({ names }: Module, suffix: string, sections: readonly Code[]): Code[] {
  const macro = `TBNF_${names.namespace.replaceAll("::", "_0")}_${suffix}`;
  return [[`#ifndef ${macro}`, `#define ${macro}`], ...sections, ["#endif"]];
}

export function entryHead(entry: Entry, name: string, types: TypePrinter, options = ""): string {
  return `${types.of(entry.type)} ${name}(std::string_view text, const ParseOptions& options${options})`;
}

export function writeHeader(module: Module): string {
  const { names, program } = module;
  const types = new TypePrinter(module, "header");
  const late = program.definitions.filter(
    (it) => isLate(it) && it.kind === "extern" && names.externTypes.has(it.path.join(".")),
  );
  const declared = (it: TypeDefinition, name: string): string =>
    [...types.template(it.typeParameters), `struct ${name};`].join(" ");
  const structs = ownDefinitions(program).filter(({ kind }) => kind !== "union");
  const isStruct = new Set(structs);
  const aliases = program.definitions.filter((it) => it.kind !== "extern" && !isStruct.has(it));
  const isAlias = new Set(aliases);
  const entries = [...names.entries].flatMap(([entry, all]) =>
    all.flatMap((name) => [...lineComment(entry.rule.doc, "///"), `${entryHead(entry, name, types, " = {}")};`]),
  );
  const body = [
    linesOf(CONTAINERS),
    linesOf(API),
    ...handlesOf(module).map(({ declaration }) => declaration),
    late.length > 0
      ? namespaced("externs", [late.map((it) => declared(it, types.definition(it).replace("externs::", "")))])
      : [],
    structs.map((it) => declared(it, types.definition(it))),
    ...componentsOf(aliases, (it) => mentionsOf(it).filter((other) => isAlias.has(other)))
      .flat()
      .map((it) => printAlias(it, types)),
    ...componentsOf(program.definitions, (it) => heldBy(it, module))
      .flat()
      .filter((it) => isStruct.has(it))
      .map((it) => printStruct(it, types)),
    ["// Each of these gives the value of its rule, or throws a `ParseError`.", "", ...entries],
  ];
  return fileOf(module, [
    module.hasExternTypes
      ? ["// That header defines its types, and then includes this one.", ...includeOfExterns(module)]
      : [],
    ...guarded(module, "HPP", [includes(HEADERS), namespaced(names.namespace, body)]),
  ]);
}

/** Those that have to be complete before it. */
function heldBy(owner: TypeDefinition, { shapes }: Module): TypeDefinition[] {
  const inPlace = (given: ValueType): TypeDefinition[] => {
    const type = expanded(given);
    if (type.kind === "list" || type.kind === "function") return [];
    return [...(type.kind === "named" ? [type.definition] : []), ...typeArgumentsOf(type).flatMap(inPlace)];
  };
  if (owner.kind === "extern") return [];
  if (owner.kind !== "record") return contentsOf(owner).flatMap(inPlace);
  return owner.fields.flatMap(({ name, type }) => (shapes.isBoxed(owner, name) ? [] : inPlace(type)));
}

function printAlias(it: TypeDefinition, types: TypePrinter): Code {
  const members =
    it.kind === "union" ? types.module.shapes.variantsOf(named(it)).map(({ type }) => types.of(type)) : [];
  const head = `using ${types.definition(it)} = `;
  const union = listed(`${head}${members.length > MOST_VARIANTS ? "OneOf" : "std::variant"}<`, members, ">;", "");
  const line = members.length > 0 ? union : `${head}${it.kind === "alias" ? types.of(it.type) : "Never"};`;
  return [...lineComment(it.doc, "///"), ...types.template(it.typeParameters), line];
}

/** Also of an extern type, in the skeleton. */
export function printStruct(it: TypeDefinition, types: TypePrinter): Code {
  const own = it.kind === "alias" ? [{ name: "value", type: it.type }] : "fields" in it ? (it.fields ?? []) : [];
  const fields = own.map((field) => `${types.ofField(it, field)} ${types.module.names.field(it, field.name)};`);
  const head = `struct ${types.definition(it)} {`;
  return [
    ...lineComment(it.doc, "///"),
    ...types.template(it.typeParameters),
    ...(fields.length > 0 ? [head, ...indent(fields), "};"] : [`${head}};`]),
  ];
}
