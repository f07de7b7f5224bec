import { type Constructor, type Declared, type DeclaredType, type Field, mentionsParameter } from "@tbnf/core";
import { StructureKind } from "ts-morph";
import type { Statement } from "../context.ts";
import { NamePool, USER_MARK } from "../module/names.ts";
import { docComment, literalKey, memberAccess, propertyName, quote } from "../module/syntax.ts";
import { isClass, takesPosition, typeParametersOf } from "./constructors.ts";
import type { Writers } from "./term-code.ts";
import type { TypeCode } from "./type-code.ts";

const UNION_WIDTH = 90;

const CONFORMING = `/** An extern type, checked against the fields that the grammar declares for it. */
type Conforming<Extern extends Fields, Fields> = Extern;`;

interface FieldCode {
  readonly key: string;
  /** The constructor's parameter. */
  readonly name: string;
  readonly type: string;
}

interface Heading {
  readonly leadingTrivia: string;
  readonly isExported: true;
  readonly name: string;
  readonly typeParameters: string[];
}

/** Writes declared types and their constructors. */
export class DeclarationCode {
  readonly #writers: Writers;

  constructor(writers: Writers) {
    this.#writers = writers;
  }

  types(): Statement[] {
    const { types, values } = this.#writers.context.analysis.typing;
    const statements = [...types.values()].flatMap((type) => {
      const record = values.get(type.name);
      if (record?.kind === "record") return [this.#valueType(record)];
      if (type.isExtern) return [this.#externType(type)];
      return [this.#union(type), ...type.cases.map((each) => this.#valueType(each))];
    });
    return [...statements, CONFORMING];
  }

  /** A class needs a function only if the configuration gives its constructor another name. */
  functions(): Statement[] {
    const { names, context } = this.#writers;
    return [...context.analysis.typing.values.values()]
      .filter((value) => value.kind !== "extern")
      .filter((value) => !isClass(value, context) || names.ofConstructor(value) !== names.ofType(value))
      .map((value) => this.#function(value));
  }

  #externType(type: DeclaredType): Statement {
    const { names, types, context } = this.#writers;
    const inner = types.generic(type.typeParameters);
    const extern = context.externs.type(names.pathOf(type)) + inner.parameterList;
    const member = (field: Field): string =>
      `${propertyName(names.ofField(field.name, type))}: ${inner.of(field.type)}`;
    const definition = type.fields ? `Conforming<${extern}, { ${type.fields.map(member).join("; ")} }>` : extern;
    return { kind: StructureKind.TypeAlias, ...headingOf(type, names.ofType(type), inner), type: definition };
  }

  #union(type: DeclaredType): Statement {
    const { names } = this.#writers;
    const fields = type.cases.flatMap((each) => each.fields);
    const inner = this.#generic(type.typeParameters, fields);
    const members = type.cases.map((each) => {
      const args = inner.argumentList(typeParametersOf(each).map((name) => ({ kind: "parameter", name })));
      return names.ofType(each) + args;
    });
    const isLong = members.join(" | ").replaceAll(USER_MARK, "").length > UNION_WIDTH;
    // As text, because ts-morph starts a type on the line of its name.
    const definition = isLong
      ? members.map((member) => `\n  | ${member}`).join("")
      : ` ${members.join(" | ") || "never"}`;
    return [...docComment(type.doc), `export type ${names.ofType(type)}${inner.parameterList} =${definition};`].join(
      "\n",
    );
  }

  /** The interface or class of what a constructor gives. */
  #valueType(value: Constructor): Statement {
    const { names, context } = this.#writers;
    const inner = this.#generic(typeParametersOf(value), value.fields);
    const fields = this.#fields(value, inner);
    const heading = headingOf(value, names.ofType(value), inner);
    const tags = value.kind === "case" ? [quote(value.name)] : [];
    if (!isClass(value, context)) {
      const own = fields.map(({ key, type }) => ({ name: propertyName(key), type }));
      const properties = [...tags.map((type) => ({ name: "$type", type })), ...own];
      return { kind: StructureKind.Interface, ...heading, properties };
    }
    const own = fields.map(({ key, type }) => ({
      name: key === "constructor" ? `["${key}"]` : propertyName(key),
      type,
    }));
    const statements = fields.map(({ key, name }) => `${memberAccess("this", key)} = ${name};`);
    return {
      kind: StructureKind.Class,
      ...heading,
      properties: [...tags.map((initializer) => ({ name: "$type", isReadonly: true, initializer })), ...own],
      ctors: fields.length > 0 ? [{ parameters: fields, statements }] : [],
    };
  }

  #function(value: Constructor): Statement {
    const { names, types, context } = this.#writers;
    const inner = types.generic(typeParametersOf(value));
    const parameters = this.#fields(value, inner);
    const returnType = names.ofType(value) + inner.parameterList;
    const entries = [
      ...(value.kind === "case" ? [`$type: ${quote(value.name)}`] : []),
      ...parameters.map(({ key, name }) => (key === name && key !== "__proto__" ? key : `${literalKey(key)}: ${name}`)),
    ];
    const args = parameters.map(({ name }) => name).join(", ");
    const built = isClass(value, context) ? `new ${returnType}(${args})` : `{ ${entries.join(", ")} }`;
    const heading = headingOf(value, names.ofConstructor(value), inner);
    return { kind: StructureKind.Function, ...heading, parameters, returnType, statements: [`return ${built};`] };
  }

  #generic(parameters: readonly string[], fields: readonly Field[]): TypeCode {
    return this.#writers.types.generic(parameters, (name) => fields.some(({ type }) => mentionsParameter(type, name)));
  }

  #fields(value: Constructor, types: TypeCode): FieldCode[] {
    const { names, context } = this.#writers;
    const pool = new NamePool();
    const own = value.fields.map(({ name, type }) => ({ key: names.ofField(name, value), type: types.of(type) }));
    const added = takesPosition(value, context) ? [{ key: "position", type: "Position" }] : [];
    return [...own, ...added].map((field) => ({ ...field, name: pool.fresh(field.key) }));
  }
}

function headingOf({ doc }: Declared, name: string, types: TypeCode): Heading {
  const leadingTrivia = [...docComment(doc), ""].join("\n");
  return { leadingTrivia, isExported: true, name, typeParameters: types.parameterNames };
}
