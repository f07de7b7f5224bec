import { expanded, type NamedType, type UnionDefinition, type ValueType } from "@tbnf/codegen";
import type { Code } from "@tbnf/native";
import { fieldsOf, isUnion, newtypeContentOf, Routes, type Variant } from "@tbnf/native/owned";
import { remembered } from "@tbnf/runtime";
import type { Module } from "./module.ts";
import { Binds, block, cast, method, type Printed, prefixed, primary, tuple } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

const IT = primary("it");

/** What is within `Some(…)`, if that is all of it. */
function insideSome([text, binds]: Printed): string | null {
  if (binds !== Binds.primary || !text.startsWith("Some(")) return null;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/"(?:\\.|[^"\\])*"|'.'|[()]/g)) {
    depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
    if (depth === 0) return index === text.length - 1 ? text.slice(5, -1) : null;
  }
  return null;
}

/** As a boxed field of that type holds it. */
export function boxed(value: Printed, type: ValueType): Printed {
  if (expanded(type).kind !== "optional") return primary(`Box::new(${value[0]})`);
  const inner = insideSome(value);
  return value[0] === "None" ? value : inner ? primary(`Some(Box::new(${inner}))`) : method(value, "map(Box::new)");
}

export function unboxed(value: Printed, type: ValueType): Printed {
  return expanded(type).kind === "optional" ? method(value, "map(|it| *it)") : prefixed("*", value);
}

/** Turns owned values of one type into another. To take a union apart, it calls a function that it writes once. */
export class Conversions {
  readonly functions: Code[] = [];
  readonly #module: Module;
  readonly #types: TypePrinter;
  readonly #routes: Routes;
  readonly #names = new Map<string, string>();

  constructor(module: Module, types: TypePrinter) {
    this.#module = module;
    this.#types = types;
    this.#routes = new Routes(module.shapes, (type) => types.isNumber(type));
  }

  /** The value must be one that the other type has. */
  convert(value: Printed, given: ValueType, wanted: ValueType): Printed {
    const route = this.#routes.between(given, wanted);
    const { from, to } = route;
    const rest = (it: Printed): string => this.convert(it, from, to)[0];
    switch (route.kind) {
      case "same":
        return value;
      case "absurd":
        return [`match ${value[0]} {}`, Binds.loosest];
      case "some":
        return primary(`Some(${rest(value)})`);
      case "wrap":
        return primary(`${this.#types.of(expanded(wanted))}(${rest(value)})`);
      case "unwrap":
        return this.convert(method(value, "unwrap()"), from, to);
      case "map":
        return value[0] === "None" ? value : this.#mapped(value, from, to);
      case "flatMap":
        if (value[0] === "None") return value;
        return method(value, rest(IT) === "it" ? "flatten()" : `and_then(|it| ${rest(IT)})`);
      case "inject": {
        const { union, variant } = route;
        return primary(`${this.#path(union, variant)}(${variant.isBoxed ? `Box::new(${rest(value)})` : rest(value)})`);
      }
      case "open":
        return primary(`${this.#functionFor(from, to)}(${value[0]})`);
      case "alike":
        return this.#alike(value, from, to);
    }
  }

  /** Reads a field that all the members of a union have, from a reference to it. */
  fieldOfUnion(union: NamedType<UnionDefinition>, name: string, type: ValueType, read: FieldReader): string {
    const types = this.#types;
    return this.#function(`${name} of ${union.definition.name}`, `&${types.of(union)}`, types.of(type), () => {
      const arms = this.#module.shapes.variantsOf(union).map((it) => {
        const [value, own] = read(it.type);
        return `${this.#path(union, it)}(it) => ${this.convert(value, own, type)[0]},`;
      });
      return block(arms.length > 0 ? "match value" : "match *value", arms);
    });
  }

  /** Between two types of one kind. */
  #alike(value: Printed, from: ValueType, to: ValueType): Printed {
    const types = this.#types;
    if (from.kind === "list" && to.kind === "list") {
      if (value[0] === "Vec::new()") return value;
      return method(this.#mapped(method(value, "into_iter()"), from.item, to.item), "collect::<Vec<_>>()");
    }
    if (from.kind === "foreign" && types.isNumber(from))
      return types.isNumber(to) ? cast(value, types.of(to)) : primary(`<${types.of(to)}>::from(${value[0]})`);
    return primary(`${this.#functionFor(from, to)}(${value[0]})`);
  }

  #mapped(value: Printed, from: ValueType, to: ValueType): Printed {
    const [body] = this.convert(IT, from, to);
    return method(value, `map(${/^[\w:]+\(it\)$/.test(body) ? body.slice(0, -4) : `|it| ${body}`})`);
  }

  #functionFor(from: ValueType, to: ValueType): string {
    const [given, wanted] = [from, to].map((it) => (it.kind === "named" ? it.definition.name : it.kind));
    const types = this.#types;
    return this.#function(`${wanted} from ${given}`, types.of(from), types.of(to), () => this.#bodyOf(from, to));
  }

  #function(wish: string, parameter: string, returns: string, body: () => Code): string {
    const key = `${wish} ${parameter} ${returns}`;
    const isNew = !this.#names.has(key);
    const name = remembered(this.#names, key, () => this.#module.names.function(wish));
    if (isNew) this.functions.push(block(`fn ${name}(value: ${parameter}) -> ${returns}`, body()));
    return name;
  }

  #bodyOf(from: ValueType, to: ValueType): Code {
    const { shapes, names } = this.#module;
    const value = primary("value");
    const content = newtypeContentOf(from);
    if (content) return [this.convert(primary("value.0"), content, to)[0]];
    if (isUnion(from)) {
      const variants = shapes.variantsOf(from);
      const arms = variants
        .filter(({ type }) => this.#routes.overlaps(type, to))
        .map(
          (it) =>
            `${this.#path(from, it)}(it) => ${this.convert(it.isBoxed ? prefixed("*", IT) : IT, it.type, to)[0]},`,
        );
      return block("match value", [...arms, ...(arms.length < variants.length ? ["_ => unreachable!(),"] : [])]);
    }
    if (from.kind === "tuple" && to.kind === "tuple")
      return [tuple(from.items.map((it, at) => this.convert(primary(`value.${at}`), it, to.items[at] ?? it)[0]))];
    if (from.kind === "function" && to.kind === "function") {
      const parameters = to.parameters.map((it, at) => `p${at}: ${this.#types.of(it.type)}`);
      const args = to.parameters.map(
        (it, at) => this.convert(primary(`p${at}`), it.type, from.parameters[at]?.type ?? it.type)[0],
      );
      const [result] = this.convert(primary(`value(${args.join(", ")})`), from.result, to.result);
      return [`Rc::new(move |${parameters.join(", ")}| ${result})`];
    }
    if (from.kind !== "named" || to.kind !== "named" || to.definition.kind !== "record") return ["unreachable!()"];
    // Two wrappers of one tag, or one generic record at two types.
    const sources = fieldsOf(from);
    const fields = fieldsOf(to).map(({ name, type }) => {
      const own = sources.find((it) => it.name === name)?.type ?? type;
      const held = shapes.inlinedField(from) ? value : method(value, names.field(from, name));
      const converted = this.convert(shapes.isBoxed(from.definition, name) ? unboxed(held, own) : held, own, type);
      return [names.field(to, name), (shapes.isBoxed(to.definition, name) ? boxed(converted, type) : converted)[0]];
    });
    if (shapes.inlinedField(to)) return fields.map(([, text]) => text ?? "");
    return block(
      this.#types.definition(to.definition),
      fields.map(([name, text]) => `${name}: ${text},`),
    );
  }

  #path(union: NamedType<UnionDefinition>, variant: Variant): string {
    return `${this.#types.definition(union.definition)}::${this.#module.names.variant(union.definition, variant)}`;
  }
}

/** Gives the field of `it`, a reference to a member of that type, and the field's type there. */
export type FieldReader = (member: ValueType) => readonly [Printed, ValueType];
