import { expanded, isSameType, type NamedType, type UnionDefinition, type ValueType } from "@tbnf/codegen";
import type { Code } from "@tbnf/native";
import { remembered } from "@tbnf/runtime";
import type { Module } from "./module.ts";
import { fieldsOf, isUnion, newtypeContentOf, type Variant } from "./shapes.ts";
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
  readonly #names = new Map<string, string>();

  constructor(module: Module, types: TypePrinter) {
    this.#module = module;
    this.#types = types;
  }

  /** The value must be one that the other type has. */
  convert(value: Printed, given: ValueType, wanted: ValueType): Printed {
    const [from, to] = [expanded(given), expanded(wanted)];
    if (isSameType(from, to)) return value;
    if (from.kind === "never") return [`match ${value[0]} {}`, Binds.loosest];
    // To the checker, an optional of an optional is just one.
    if (from.kind === "optional" && to.kind === "optional" && value[0] !== "None" && !this.#fits(from.item, to.item)) {
      const [inner] = this.#fits(from.item, to) ? this.convert(IT, from.item, to) : [];
      if (inner) return method(value, inner === "it" ? "flatten()" : `and_then(|it| ${inner})`);
    }
    if (to.kind === "optional" && !newtypeContentOf(from)) {
      const isWhole = from.kind !== "optional" || isSameType(from, to.item);
      if (isWhole && !(isUnion(from) && !this.#fits(from, to.item) && this.#fits(from, to)))
        return primary(`Some(${this.convert(value, from, to.item)[0]})`);
      if (from.kind === "optional") return value[0] === "None" ? value : this.#mapped(value, from.item, to.item);
    }
    if (isUnion(to)) {
      const variant = this.#variantFor(from, to);
      if (variant) {
        const [payload] = this.convert(value, from, variant.type);
        return primary(`${this.#path(to, variant)}(${variant.isBoxed ? `Box::new(${payload})` : payload})`);
      }
    }
    const [outer, inner] = [newtypeContentOf(to), newtypeContentOf(from)];
    if (outer && !inner && this.#fits(from, outer))
      return primary(`${this.#types.of(to)}(${this.convert(value, from, outer)[0]})`);
    if (isUnion(from) || inner) return primary(`${this.#functionFor(from, to)}(${value[0]})`);
    if (to.kind === "optional") return primary(`Some(${this.convert(value, from, to.item)[0]})`);
    if (from.kind === "optional") return this.convert(method(value, "unwrap()"), from.item, to);
    return this.#alike(value, from, to);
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
        .filter(({ type }) => this.#overlaps(type, to))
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

  /** The one that takes every value of the type. */
  #variantFor(type: ValueType, union: NamedType<UnionDefinition>, assumed: Assumed = []): Variant | undefined {
    const variants = this.#module.shapes.variantsOf(union);
    const same = variants.find((it) => isSameType(it.type, type));
    // The members of a union may each have a variant of their own.
    if (same || (isUnion(type) && this.#module.shapes.variantsOf(type).length === 0)) return same;
    return variants.find((it) => this.#fits(type, it.type, assumed));
  }

  /** Whether every value of the one is a value of the other. */
  #fits(given: ValueType, wanted: ValueType, assumed: Assumed = []): boolean {
    const [from, to] = [expanded(given), expanded(wanted)];
    if (from.kind === "never" || isSameType(from, to)) return true;
    if (assumed.some(([a, b]) => a === from && b === to)) return true;
    const fits = (a: ValueType, b: ValueType | undefined): boolean =>
      b !== undefined && this.#fits(a, b, [...assumed, [from, to]]);
    const [inner, outer] = [newtypeContentOf(from), newtypeContentOf(to)];
    if (isUnion(to) && this.#variantFor(from, to, assumed)) return true;
    if (isUnion(from)) return this.#module.shapes.variantsOf(from).every((it) => fits(it.type, to));
    if (inner || outer) return fits(inner ?? from, outer ?? to);
    if (to.kind === "optional") return from.kind === "optional" ? fits(from.item, to) : fits(from, to.item);
    if (from.kind === "list" && to.kind === "list") return fits(from.item, to.item);
    if (from.kind === "tuple" && to.kind === "tuple")
      return from.items.length === to.items.length && from.items.every((it, at) => fits(it, to.items[at]));
    if (from.kind === "function" && to.kind === "function")
      return fits(from.result, to.result) && to.parameters.every((it, at) => fits(it.type, from.parameters[at]?.type));
    if (from.kind === "foreign") return this.#types.isNumber(from) && this.#types.isNumber(to);
    if (from.kind !== "named" || to.kind !== "named") return false;
    const [a, b] = [from.definition, to.definition];
    const areWrappers =
      a.origin === "anonymous" && b.origin === "anonymous" && "tag" in a && "tag" in b && a.tag === b.tag;
    const targets = fieldsOf(to);
    return (a === b || areWrappers) && fieldsOf(from).every((it, at) => fits(it.type, targets[at]?.type));
  }

  #overlaps(given: ValueType, to: ValueType): boolean {
    const from = expanded(given);
    return (
      this.#fits(from, to) ||
      (isUnion(from) && this.#module.shapes.variantsOf(from).some((it) => this.#overlaps(it.type, to)))
    );
  }

  #path(union: NamedType<UnionDefinition>, variant: Variant): string {
    return `${this.#types.definition(union.definition)}::${variant.name}`;
  }
}

type Assumed = readonly (readonly [ValueType, ValueType])[];

/** Gives the field of `it`, a reference to a member of that type, and the field's type there. */
export type FieldReader = (member: ValueType) => readonly [Printed, ValueType];
