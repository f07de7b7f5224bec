import type { TypeDefinition } from "@tbnf/codegen";
import { type Class, type Code, listed, separated } from "@tbnf/native";
import { fieldsOf } from "@tbnf/native/nominal";
import { braced, CASES, comment, summary } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** A union is an interface, and all else a record. They are partial, so that the user can add to them. */
export function printDefinition(definition: TypeDefinition, types: TypePrinter): Code {
  const { names } = types;
  const bases = names.interfaces.basesOf(definition).map((it) => types.declared(it));
  const isWrapper = types.isWrapper(definition);
  if (isWrapper) bases.push("IWrapper");
  const [name, heritage] = [types.declared(definition), bases.length > 0 ? ` : ${bases.join(", ")}` : ""];
  const doc = summary(definition.doc);
  if (definition.kind === "union") return [...doc, `public partial interface ${name}${heritage};`];
  const fields = fieldsOf(definition).map((it) => `${types.of(it.type)} ${names.field(definition, it.name)}`);
  const head = `public sealed partial record ${name}`;
  if (isWrapper) {
    const value = `object? IWrapper.Held => this.${names.field(definition, "value")};`;
    return [...doc, ...braced(`${head}(${fields[0]})${heritage}`, [value])];
  }
  if (types.hasNoConstructor(definition))
    return [...doc, ...braced(head + heritage, [`public required ${fields[0]} { get; init; }`])];
  return [...doc, `${listed(`${head}(`, fields, ")", "")}${heritage};`];
}

export function printDelegate(count: number, name: string): Code {
  const inputs = Array.from({ length: count }, (_, at) => `T${at + 1}`);
  const head = `public delegate TResult ${name}<${inputs.join(", ")}, TResult>(`;
  const parameters = inputs.map((it, at) => `${it} value${at + 1}`);
  return [...summary(`A function of ${count} parameters.`), listed(head, parameters, ");", "")];
}

/** A class of the engine. */
export function printClass(owner: Class, methods: readonly Code[], types: TypePrinter): Code {
  const { names } = types;
  const [name, scope] = [names.of(owner), names.locals()];
  const fields = owner.fields.map((it) => ({
    ...it,
    own: names.of(it),
    type: types.of(it.type),
    given: scope.fresh(CASES.camel(it.name)),
  }));
  const parameters = fields.map(({ type, given }) => `${type} ${given}`);
  const members = [
    fields.map(({ isAssigned, type, own }) => `internal ${isAssigned ? "" : "readonly "}${type} ${own};`),
    fields.length === 0
      ? []
      : braced(
          listed(`internal ${name}(`, parameters, ")", ""),
          fields.map(({ own, given }) => `${own} = ${given};`),
        ),
    ...methods,
  ];
  return [
    ...(owner.isPublic ? summary : comment)(owner.comment),
    ...braced(`${owner.isPublic ? "public" : "internal"} sealed class ${name}`, separated(members)),
  ];
}
