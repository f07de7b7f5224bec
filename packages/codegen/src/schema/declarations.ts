import {
  type Analysis,
  type Constructor,
  type DeclaredType,
  type GlobalValue,
  mentionsParameter,
  type Reporter,
  type Type,
} from "@tbnf/core";
import type { Renamer } from "../renamer.ts";
import {
  named,
  POSITION,
  type RecordDefinition,
  type RecordField,
  type TypeDefinition,
  type ValueType,
} from "./types.ts";

/** The type parameters that a value's own type mentions. Compilers refuse or cannot infer the others. */
export function typeParametersOf(value: GlobalValue): string[] {
  const types = value.kind === "case" ? value.fields.map(({ type }) => type) : [value.type];
  return value.typeParameters.filter((name) => types.some((type) => mentionsParameter(type, name)));
}

/** The definitions of the types and cases that a grammar declares. Their fields are added by `fill`. */
export class DeclaredDefinitions {
  /** In the order of the source, each type before its cases. */
  readonly all: TypeDefinition[] = [];
  readonly #types = new Map<DeclaredType, TypeDefinition>();
  readonly #records = new Map<Constructor, RecordDefinition>();
  readonly #analysis: Analysis;
  readonly #rename: Renamer;

  constructor(analysis: Analysis, rename: Renamer) {
    this.#analysis = analysis;
    this.#rename = rename;
    for (const type of analysis.typing.types.values()) {
      const cases = type.cases.map((each) => this.ofConstructor(each));
      const definition = this.#define(type, cases);
      this.#types.set(type, definition);
      this.all.push(definition, ...cases);
    }
  }

  ofType(type: DeclaredType): TypeDefinition {
    const definition = this.#types.get(type);
    if (!definition) throw new Error(`the grammar declares no type ${type.name}`);
    return definition;
  }

  ofConstructor(value: Constructor): RecordDefinition {
    const definition = this.#records.get(value) ?? {
      kind: "record",
      name: this.#rename("rename_type", value.name, value),
      origin: "declaration",
      doc: value.doc,
      typeParameters: typeParametersOf(value),
      tag: value.kind === "case" ? value.name : null,
      fields: [],
      constructorName: this.#rename("rename_ctor", value.name, value),
    };
    this.#records.set(value, definition);
    return definition;
  }

  /** A step of its own, because a field's type may be a rule's, and a rule's may be a declared one. */
  fill(convert: (type: Type) => ValueType, report: Reporter): void {
    const fieldsOf = (owner: Constructor | DeclaredType): RecordField[] =>
      (owner.fields ?? []).map(({ name, type }) => ({
        name: this.#rename("rename_field", name, owner),
        type: convert(type),
      }));
    for (const [type, definition] of this.#types) {
      if (definition.kind === "extern" && type.fields) definition.fields = fieldsOf(type);
    }
    for (const [value, { fields }] of this.#records) {
      fields.push(...fieldsOf(value));
      checkFieldNames(value, fields, report);
      const hasOwnPosition = value.fields.some(({ name }) => name === "position");
      if (value.kind === "case" && this.#analysis.positions && !hasOwnPosition)
        fields.push({ name: "position", type: POSITION });
    }
  }

  #define(type: DeclaredType, cases: readonly RecordDefinition[]): TypeDefinition {
    const record = this.#analysis.typing.values.get(type.name);
    if (record?.kind === "record") return this.ofConstructor(record);
    const name = this.#rename("rename_type", type.name, type);
    const heading = { name, origin: "declaration", doc: type.doc, typeParameters: type.typeParameters } as const;
    if (type.isExtern) return { kind: "extern", ...heading, path: name.split("."), fields: null };
    const parameter = (name: string): ValueType => ({ kind: "parameter", name });
    return { kind: "union", ...heading, members: cases.map((each) => named(each, each.typeParameters.map(parameter))) };
  }
}

function checkFieldNames(value: Constructor, renamed: readonly RecordField[], report: Reporter): void {
  const taken = new Map(value.kind === "case" ? [["$type", "$type"]] : []);
  for (const [index, { name }] of renamed.entries()) {
    const [other, own = name] = [taken.get(name), value.fields[index]?.name];
    if (other !== undefined) {
      const message = `rename_field gives the fields ${other} and ${own} of ${value.name} the same name, ${name}`;
      report.error("invalid-config", value.nameSpan, message);
    }
    taken.set(name, own);
  }
}
