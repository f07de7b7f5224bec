import type { TypeDefinition } from "@tbnf/codegen";
import { braced, type Class, type Code, listed, separated } from "@tbnf/native";
import { fieldsOf } from "@tbnf/native/nominal";
import { comment, javadoc } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** A union is an interface, and all else a record. */
export function printDefinition(definition: TypeDefinition, types: TypePrinter): Code {
  const { names } = types;
  const bases = names.interfaces.basesOf(definition).map((it) => types.declared(it));
  if (types.isWrapper(definition)) bases.push(names.private("Wrapper"));
  const heritage = (keyword: string): string => (bases.length > 0 ? ` ${keyword} ${bases.join(", ")}` : "");
  const [name, doc] = [types.declared(definition), javadoc(definition.doc)];
  if (definition.kind === "union") {
    // A sealed interface must have a subtype.
    const modifier = names.interfaces.hasMembers(definition) ? "sealed " : bases.length > 0 ? "non-sealed " : "";
    return [...doc, `public ${modifier}interface ${name}${heritage("extends")} {}`];
  }
  const fields = fieldsOf(definition).map(({ name, type }) => {
    const own = names.field(definition, name);
    return { own, type, declared: `${types.markOf(type)}${types.of(type)} ${own}` };
  });
  const record = (components: readonly string[], body: Code): Code =>
    braced(listed(`public record ${name}(`, components, ")", "") + heritage("implements"), body);
  if (!types.isWide(definition))
    return [
      ...doc,
      ...record(
        fields.map((it) => it.declared),
        [],
      ),
    ];
  const object = types.jdk("Object");
  const all = `fields${"_".repeat(Math.max(0, ...fields.map(({ own }) => (/^fields_*$/.test(own) ? own.length - 5 : 0))))}`;
  const members = [
    "/** It has too many fields for a component each, so it takes them all in their order. */",
    ...braced(`public ${names.definitions.get(definition)}(${object}... ${all})`, [
      `this(${types.jdk("Arrays")}.asList(${all}));`,
    ]),
    "",
    ...fields.map(
      ({ declared, type }, at) => `public ${declared}() { return (${types.boxed(type)}) ${all}.get(${at}); }`,
    ),
  ];
  return [
    ...doc,
    `@${types.jdk("SuppressWarnings")}({"cast", "unchecked"})`,
    ...record([`${types.jdk("List")}<${object}> ${all}`], members),
  ];
}

/** The tuples and functions that the JDK has no type for. */
export function printArities(types: TypePrinter): Code[] {
  const upTo = (count: number, print: (number: number) => string): string[] =>
    Array.from({ length: count }, (_, at) => print(at + 1));
  const sorted = (counts: ReadonlySet<number>): number[] => [...counts].sort((a, b) => a - b);
  return [
    ...sorted(types.arities.Tuple).map((count) => {
      const parameters = count > 0 ? `<${upTo(count, (at) => `T${at}`).join(", ")}>` : "";
      const head = listed(
        `public record Tuple${count}${parameters}(`,
        upTo(count, (at) => `T${at} item${at}`),
        ")",
        "",
      );
      return [`/** A tuple of ${count}. */`, `${head} implements ${types.names.private("Tuple")} {}`];
    }),
    ...sorted(types.arities.Function).map((count) => [
      `/** A function of ${count} parameters. */`,
      `@${types.jdk("FunctionalInterface")}`,
      ...braced(`public interface Function${count}<${upTo(count, (at) => `T${at}`).join(", ")}, R>`, [
        `R apply(${upTo(count, (at) => `T${at} value${at}`).join(", ")});`,
      ]),
    ]),
  ];
}

/** A class of the engine, or without `methods` the frame of an outlined routine. */
export function printClass(owner: Class, types: TypePrinter, methods?: readonly Code[]): Code {
  const name = types.names.of(owner);
  const fields = owner.fields.map((it) => ({ ...it, name: types.names.of(it), type: types.of(it.type) }));
  const parameters = fields.map(({ type, name }) => `${type} ${name}`);
  const members = [
    fields.map(({ isAssigned, type, name }) => `${isAssigned ? "" : "final "}${type} ${name};`),
    methods && (fields.length > 0 || owner.isPublic)
      ? braced(
          listed(`${name}(`, parameters, ")", ""),
          fields.map((it) => `this.${it.name} = ${it.name};`),
        )
      : [],
    ...(methods ?? []),
  ];
  return [
    ...(owner.isPublic ? javadoc : comment)(owner.comment),
    ...braced(`${owner.isPublic ? "public" : "private"} static final class ${name}`, separated(members)),
  ];
}
