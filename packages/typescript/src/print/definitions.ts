import { contentsOf, named, type RecordDefinition, type TypeDefinition, typesWithin } from "@tbnf/codegen";
import { type FunctionDeclarationStructure, type StatementStructures, StructureKind } from "ts-morph";
import type { ExportedNames } from "../exported-names.ts";
import { NamePool } from "../module/name-pool.ts";
import { trivia } from "../module/structures.ts";
import { angled, docComment, memberAccess, objectLiteral, propertyName, quote } from "../module/syntax.ts";
import type { TypePrinter } from "./types.ts";

const UNION_WIDTH = 100;

/** A top-level name, and whether the declaration itself exports it. */
export interface Declared {
  readonly name: string;
  readonly isExported: boolean;
}

export function declareType(
  definition: TypeDefinition,
  declared: Declared,
  isClass: boolean,
  outer: TypePrinter,
): StatementStructures {
  const mentioned = contentsOf(definition).flatMap(typesWithin);
  const isUsed = (name: string): boolean =>
    definition.kind === "extern" || mentioned.some((it) => it.kind === "parameter" && it.name === name);
  const types = outer.generic(definition.typeParameters, isUsed);
  const heading = { ...declared, leadingTrivia: trivia(docComment(definition.doc)), typeParameters: types.parameters };
  if (definition.kind === "extern") {
    const own = types.scope.externType(definition.path, types.parameters.length) + angled(types.parameters);
    const type = definition.fields
      ? `${types.scope.runtime("Conforming")}<${own}, ${types.objectOf(null, definition.fields)}>`
      : own;
    return { kind: StructureKind.TypeAlias, ...heading, type };
  }
  if (definition.kind !== "record")
    return { kind: StructureKind.TypeAlias, ...heading, type: unionText(types.alternativesOf(contentsOf(definition))) };
  const fields = parametersOf(definition, types);
  const tags = definition.tag === null ? [] : [quote(definition.tag)];
  const own = fields.map(({ key, type }, at) => ({
    name: isClass && key === "constructor" ? `["${key}"]` : propertyName(key),
    type,
    hasQuestionToken: definition.fields[at]?.isOptional === true,
  }));
  if (!isClass)
    return {
      kind: StructureKind.Interface,
      ...heading,
      properties: [...tags.map((type) => ({ name: "$type", type })), ...own],
    };
  const statements = fields.map(({ key, name }) => `${memberAccess("this", key)} = ${name};`);
  return {
    kind: StructureKind.Class,
    ...heading,
    properties: [...tags.map((initializer) => ({ name: "$type", isReadonly: true, initializer })), ...own],
    ctors: fields.length > 0 ? [{ parameters: fields, statements }] : [],
  };
}

export function declareRecursiveTypes(names: ExportedNames, types: TypePrinter): StatementStructures[] {
  return Array.from(names.recursive, (it) =>
    declareType(it, { name: names.types.get(it) ?? "", isExported: false }, false, types),
  );
}

/** On one line, or with a line for each alternative. */
export function unionText(alternatives: readonly string[]): string {
  const line = alternatives.join(" | ");
  return line.length > UNION_WIDTH && alternatives.length > 1 ? alternatives.map((it) => `\n| ${it}`).join("") : line;
}

export function declareConstructor(
  record: RecordDefinition,
  declared: Declared,
  isClass: boolean,
  outer: TypePrinter,
): FunctionDeclarationStructure {
  const types = outer.generic(record.typeParameters);
  const returnType = types.of(
    named(
      record,
      record.typeParameters.map((name) => ({ kind: "parameter", name })),
    ),
  );
  const parameters = parametersOf(record, types, isClass ? [types.scope.definition(record) ?? ""] : []);
  const built = isClass
    ? `new ${returnType}(${parameters.map(({ name }) => name).join(", ")})`
    : objectLiteral(
        record.tag,
        parameters.map(({ key, name }) => [key, name]),
      );
  const leadingTrivia = trivia(docComment(record.doc));
  return {
    kind: StructureKind.Function,
    ...declared,
    leadingTrivia,
    typeParameters: types.parameters,
    parameters,
    returnType,
    statements: [`return ${built};`],
  };
}

function parametersOf(
  { fields }: RecordDefinition,
  types: TypePrinter,
  taken: readonly string[] = [],
): { key: string; name: string; type: string }[] {
  const pool = new NamePool(taken);
  return fields.map(({ name, type }) => ({ key: name, name: pool.fresh(name), type: types.of(type) }));
}
