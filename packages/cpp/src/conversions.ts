import { expanded, type NamedType, type UnionDefinition, type ValueType } from "@tbnf/codegen";
import { braced, type Code, isValueType, listed, type Type } from "@tbnf/native";
import { bound, type Printed, primary, UNARY } from "@tbnf/native/nominal";
import {
  fieldsOf,
  isShared,
  isUnion,
  itemOfOption,
  newtypeContentOf,
  Routes,
  shown,
  type Variant,
} from "@tbnf/native/owned";
import { CASES } from "./names.ts";
import type { TypePrinter } from "./types.ts";

/** A larger `std::variant` takes the compiler tens of seconds, and one of 200 minutes. */
export const MOST_VARIANTS = 32;

export interface Definition {
  readonly head: string;
  readonly body: Code;
}

const VALUE = primary("value");
const MOVED = primary("std::move(value)");

export const moved = ([text]: Printed): Printed => primary(`std::move(${text})`);
export const dereferenced = (value: Printed): Printed => [`*${bound(value, UNARY)}`, UNARY];

/** How values are built, read and given another type. What needs its operand twice becomes a function. */
export class Conversions {
  readonly functions: Definition[] = [];
  readonly types: TypePrinter;
  readonly #routes: Routes;
  readonly #constructed = new WeakMap<Printed, readonly string[]>();
  readonly #names = new Map<string, string>();

  constructor(types: TypePrinter) {
    this.types = types;
    this.#routes = new Routes(types.module.shapes, (it) => it.kind === "foreign" || it.kind === "primitive");
  }

  /** The checker or a test has shown that the value is one of the other type. */
  convert(value: Printed, from: Type, to: Type): Printed {
    const { types } = this;
    if (isValueType(from) && isValueType(to)) return this.#routed(value, from, to);
    if (types.of(from) === types.of(to) || (isShared(from) && isShared(to))) return value;
    if (from.kind === "vector" && to.kind === "list") return primary(`${bound(value)}->all`);
    if (from.kind === "list" && to.kind === "vector") return primary(`to_array(${value[0]})`);
    const [given, wanted] = [itemOfOption(from), itemOfOption(to)];
    if (wanted && given && from.kind === to.kind)
      return this.#mapped(value, from, to, (it) => this.some(this.convert(it, given, wanted), to));
    if (wanted) return this.some(this.convert(value, from, wanted), to);
    return given ? this.convert(dereferenced(value), given, to) : value;
  }

  /** The optional or the result that has the value. */
  some(value: Printed, type: Type): Printed {
    const isNested = shown(itemOfOption(shown(type)) ?? type).kind === "optional";
    const parts = this.#constructed.get(value) ?? (isNested ? [value[0]] : null);
    return primary(listed(`${this.types.of(type)}(`, parts ? ["std::in_place", ...parts] : [value[0]], ")", ""));
  }

  /** A call of a constructor. An optional that is given it makes the call itself, which saves a move. */
  construct(type: string, args: readonly string[]): Printed {
    const value = primary(listed(`${type}(`, args, ")", ""));
    this.#constructed.set(value, args);
    return value;
  }

  /** The value as a boxed field of that type holds it. */
  boxed([value]: Printed, type: ValueType): Printed {
    return primary(`${expanded(type).kind === "optional" ? "boxed" : "make_box"}(${value})`);
  }

  /** A record from the values of its fields, which are boxed already. The last ones may be left out. */
  record(type: Type, parts: readonly string[]): Printed {
    return primary(listed(`${this.types.of(type)}{`, parts, "}"));
  }

  /** The field, of the type that it is read at. It is taken out of the object if that `isMoved`. */
  field(object: Printed, given: Type, name: string | number, type: Type, isMoved = false): Printed {
    const { types } = this;
    const owner = shown(given);
    const taken = (part: Printed): Printed => (isMoved && !types.isTrivial(type) ? moved(part) : part);
    if (typeof name === "number") return taken(primary(`std::get<${name}>(${object[0]})`));
    if (owner.kind !== "named") {
      const part = primary(`${bound(object)}.${CASES.snake(name)}`);
      if (owner.kind === "support" && owner.name === "RuleResult") return taken(part);
      if (name === "error" || name === "value") return dereferenced(taken(part));
      return /^(kind|text|channel)$/.test(name) ? taken(part) : primary(`static_cast<${types.of(type)}>(${part[0]})`);
    }
    if (isUnion(owner)) {
      const read = (member: Printed, { type: holder }: Variant): Printed => {
        const record = expanded(holder);
        const own = (record.kind === "named" && fieldsOf(record).find((it) => it.name === name)?.type) || type;
        return this.convert(this.field(member, holder, name, own), own, type);
      };
      const body = (): Code => this.#byVariant(owner, VALUE, type, () => true, read);
      return this.#call(`${name} of ${owner.definition.name}`, object, `const ${types.of(owner)}&`, type, body);
    }
    const { names, shapes } = types.module;
    const part = primary(`${bound(object)}.${names.field(owner.definition, name)}`);
    if (!shapes.isBoxed(owner.definition, name)) return taken(part);
    return shown(type).kind === "optional" ? primary(`unboxed(${part[0]})`) : dereferenced(part);
  }

  #routed(value: Printed, given: ValueType, wanted: ValueType): Printed {
    const { types } = this;
    const route = this.#routes.between(given, wanted);
    const { from, to } = route;
    const rest = (it: Printed): Printed => this.#routed(it, from, to);
    const byFunction = (body: () => Code): Printed => this.#converter(value, from, to, body);
    switch (route.kind) {
      case "same":
        return value;
      case "absurd":
        return byFunction(() => [`return absurd<${types.of(to)}>();`]);
      case "some":
        return this.some(rest(value), wanted);
      case "wrap":
        return this.record(wanted, [rest(value)[0]]);
      case "unwrap":
        return rest(dereferenced(value));
      case "map":
        return this.#mapped(value, given, wanted, (it) => this.some(rest(it), wanted));
      case "flatMap":
        return this.#mapped(value, given, wanted, rest);
      case "inject":
        return this.construct(types.of(route.union), [`std::in_place_index<${route.variant.index}>`, rest(value)[0]]);
      case "open": {
        const content = newtypeContentOf(from);
        const isPossible = ({ type }: Variant): boolean => this.#routes.overlaps(type, to);
        return byFunction(() =>
          isUnion(from)
            ? this.#byVariant(from, MOVED, to, isPossible, (it, { type }) => this.#routed(it, type, to))
            : [`return ${this.#routed(primary("std::move(value.value)"), content ?? to, to)[0]};`],
        );
      }
      case "alike":
        if (from.kind === "foreign" || from.kind === "primitive")
          return primary(`static_cast<${types.of(to)}>(${value[0]})`);
        return byFunction(() => this.#partByPart(from, to));
    }
  }

  #partByPart(from: ValueType, to: ValueType): Code {
    const { types } = this;
    if (from.kind === "list" && to.kind === "list") {
      const [item] = this.#routed(primary("item"), from.item, to.item);
      return [`${types.of(to)} items;`, `for (const auto& item : value) items.push_back(${item});`, "return items;"];
    }
    const part = (name: string | number, own: ValueType, wanted: ValueType): Printed =>
      this.#routed(this.field(VALUE, from, name, own, true), own, wanted);
    if (from.kind === "tuple" && to.kind === "tuple")
      return [
        `return ${
          this.record(
            to,
            from.items.map((it, at) => part(at, it, to.items[at] ?? it)[0]),
          )[0]
        };`,
      ];
    if (from.kind === "function" && to.kind === "function") {
      const parameters = to.parameters.map((it, at) => `${types.of(it.type)} arg${at}`);
      const args = to.parameters.map(
        (it, at) => this.#routed(moved(primary(`arg${at}`)), it.type, from.parameters[at]?.type ?? it.type)[0],
      );
      const [result] = this.#routed(primary(`value(${args.join(", ")})`), from.result, to.result);
      return [`return [value](${parameters.join(", ")}) -> ${types.of(to.result)} { return ${result}; };`];
    }
    if (from.kind !== "named" || to.kind !== "named") return [`return absurd<${types.of(to)}>();`];
    // Two wrappers of one tag, or one generic record at two types.
    const parts = fieldsOf(to).map(({ name, type }) => {
      const converted = part(name, fieldsOf(from).find((it) => it.name === name)?.type ?? type, type);
      return (types.module.shapes.isBoxed(to.definition, name) ? this.boxed(converted, type) : converted)[0];
    });
    return [`return ${this.record(to, parts)[0]};`];
  }

  #byVariant(
    union: NamedType<UnionDefinition>,
    [whole]: Printed,
    to: Type,
    isPossible: (variant: Variant) => boolean,
    arm: (member: Printed, variant: Variant) => Printed,
  ): Code {
    const variants = this.types.module.shapes.variantsOf(union);
    const memberOf = ({ index, type }: Variant): Printed =>
      variants.length > MOST_VARIANTS
        ? dereferenced(primary(`value.get_if<${this.types.of(type)}>()`))
        : primary(`std::get<${index}>(${whole})`);
    const arms = variants.filter(isPossible).map((it) => [it.index, `return ${arm(memberOf(it), it)[0]};`] as const);
    if (arms.length < 2) return [arms[0]?.[1] ?? `return absurd<${this.types.of(to)}>();`];
    const cases = arms.map(([index, line], at) => `${at === arms.length - 1 ? "default" : `case ${index}`}: ${line}`);
    return braced("switch (value.index())", cases);
  }

  #mapped(value: Printed, from: Type, to: Type, change: (item: Printed) => Printed): Printed {
    return this.#converter(value, from, to, () => [
      "if (!value) return std::nullopt;",
      `return ${change(dereferenced(MOVED))[0]};`,
    ]);
  }

  #converter(value: Printed, from: Type, to: Type, body: () => Code): Printed {
    const [given, wanted] = [from, to].map((it) => (it.kind === "named" ? it.definition.name : it.kind));
    return this.#call(`${wanted} from ${given}`, value, this.types.of(from), to, body);
  }

  /** The function gets its name before its body, which may call it. */
  #call(wish: string, [argument]: Printed, parameter: string, to: Type, bodyOf: () => Code): Printed {
    const key = `${wish} ${parameter} ${this.types.of(to)}`;
    let name = this.#names.get(key);
    if (name === undefined) {
      name = this.types.module.names.function(wish);
      this.#names.set(key, name);
      const body = bodyOf();
      const isUsed = body.some((line) => /\bvalue\b/.test(line));
      this.functions.push({ head: `${this.types.of(to)} ${name}(${parameter}${isUsed ? " value" : ""})`, body });
    }
    return primary(`${name}(${argument})`);
  }
}
