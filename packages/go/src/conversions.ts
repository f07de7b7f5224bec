import type { NamedType } from "@tbnf/codegen";
import type { Code, Type } from "@tbnf/native";
import {
  isUnion,
  isWrapper,
  routeBetween,
  type Subtypes,
  shown,
  type TypeOf,
  type WithItem,
} from "@tbnf/native/nominal";
import {
  addressOf,
  atom,
  binary,
  braced,
  CASES,
  cast,
  invoke,
  keyed,
  literal,
  loose,
  NIL,
  type Printed,
  select,
  show,
  tabbed,
  unary,
} from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

type Result = TypeOf<"result">;

export const UNREACHABLE = 'panic("unreachable")';

/** How values are built, read and given another type. What needs statements becomes a function, written once. */
export class Conversions {
  readonly functions: Code[] = [];
  readonly #types: TypePrinter;
  readonly #subtypes: Subtypes;
  readonly #known = new Map<string, string>();
  /** The parameter of those functions. */
  readonly #value = atom("value");

  constructor(types: TypePrinter) {
    this.#types = types;
    this.#subtypes = types.subtypes;
  }

  /** The checker or a test has shown that the value is one of the other type. */
  convert(value: Printed, source: Type, target: Type): Printed {
    const [types, given] = [this.#types, this.#value];
    const [from, to] = [shown(source), shown(target)];
    const route = routeBetween(from, to, types, this.#subtypes);
    const by = (body: () => Code): Printed => this.#call(`to ${wishOf(to)}`, value, from, to, body);
    const unless = (test: Printed, none: Printed, some: Printed): Code => [
      ...braced(`if ${show(test)}`, [`return ${show(none)}`]),
      `return ${show(some)}`,
    ];
    const present = (it: Printed, type: WithItem): Printed =>
      this.convert(types.isBoxed(type) ? unary("*", it) : it, type.item, to);
    switch (route.kind) {
      case "same":
        return value;
      case "upcast":
        return value === NIL ? NIL : loose(value);
      case "absurd":
        return by(() => [UNREACHABLE]);
      case "match":
        return this.#match(this.convert(value, from, route.to.value), route.to);
      case "rematch":
        return by(() => {
          const matched = this.convert(this.matched(given, route.from), route.from.value, to);
          return unless(this.failed(given, route.from), this.noMatch(route.to), matched);
        });
      case "inject":
        return loose(this.convert(value, from, route.leaf));
      case "unwrap":
        return this.convert(select(value, "Value"), this.#subtypes.heldBy(route.from), to);
      case "wrap":
        return this.record(route.to, (type) => this.convert(value, from, type));
      case "present":
        return present(this.exact(value, from), route.from);
      case "map":
        return value === NIL ? NIL : by(() => unless(binary(given, "==", NIL), NIL, present(given, route.from)));
      case "some": {
        const item = this.convert(value, from, route.to.item);
        return types.isBoxed(route.to) ? this.generic("_pointerTo", item, route.to.item) : item;
      }
      case "downcast":
        return select(this.exact(value, from), `(${types.of(to)})`);
      case "split":
        return by(() => this.#switch(route.leaves, (type) => this.convert(given, type, to)));
      case "record":
        return by(() => [`return ${show(this.record(route.to, (type, name) => this.field(given, from, name, type)))}`]);
      case "items":
        if (from.kind === "vector") return select(value, "items");
        if (to.kind === "vector") return this.generic("_vectorOf", value, to.item);
        return value === NIL ? NIL : by(() => this.#eachItem(route.from, route.to));
      case "tuple":
        return by(() => [`return ${show(this.tuple(route.to, (type, at) => this.field(given, from, at, type)))}`]);
      case "function":
        return by(() => this.#adapter(route.from, route.to));
      case "coerce":
        return cast(types.of(to), value);
    }
  }

  /** The value, with the type that it stands for. */
  exact(value: Printed, type: Type): Printed {
    return value.isLoose ? cast(this.#types.of(type), value) : value;
  }

  /** Calls a function of the support code, whose type argument Go infers if it can. */
  generic(name: string, value: Printed, argument: Type): Printed {
    return invoke(value.isLoose ? `${name}[${this.#types.of(argument)}]` : name, value);
  }

  record(type: NamedType, partOf: (type: Type, name: string, index: number) => Printed): Printed {
    const pairs = this.#types.fieldsOf(type).map((it, at) => [it.spelling, partOf(it.type, it.name, at)] as const);
    return addressOf(keyed(this.#types.of(type).slice(1), pairs));
  }

  tuple(type: Type & { kind: "tuple" }, partOf: (type: Type, index: number) => Printed): Printed {
    return literal(this.#types.of(type), type.items.map(partOf));
  }

  /** The field at the type that is wanted. */
  field(value: Printed, owner: Type, name: string | number, wanted: Type): Printed {
    const type = shown(owner);
    if (isUnion(type)) {
      const leaves = this.#subtypes.leavesOf(type);
      const body = (): Code => this.#switch(leaves, (leaf) => this.field(this.#value, leaf, name, wanted));
      return this.#call(`${name} of ${wishOf(type)}`, value, type, wanted, body);
    }
    if (type.kind === "never") return this.convert(value, type, wanted);
    return isWrapper(type, this.#types)
      ? this.field(select(value, "Value"), this.#subtypes.heldBy(type), name, wanted)
      : this.convert(...this.read(value, type, name), wanted);
  }

  /** A field of what is no union, and the type that it has in Go. */
  read(value: Printed, owner: Type, name: string | number): [Printed, Type] {
    const type = this.#types.typeOfField(owner, name);
    if (typeof name === "number") return [select(value, `Item${name + 1}`), type];
    if (owner.kind === "named") return [select(value, this.#types.names.field(owner.definition, name)), type];
    if (owner.kind !== "support" || owner.name === "ChannelToken") return [select(value, CASES.pascal(name)), type];
    return [name === "error" ? invoke(select(value, "err.Error")) : select(value, name), type];
  }

  noMatch(type: Result): Printed {
    return this.#types.isNeverNull(type.value) ? NIL : literal(this.#types.of(type), []);
  }

  failed(value: Printed, type: Result, holds = true): Printed {
    if (this.#types.isNeverNull(type.value)) return binary(this.exact(value, type), holds ? "==" : "!=", NIL);
    return holds ? unary("!", select(value, "ok")) : select(value, "ok");
  }

  matched(value: Printed, type: Result): Printed {
    return this.#types.isNeverNull(type.value) ? value : select(value, "value");
  }

  #match(value: Printed, type: Result): Printed {
    return this.#types.isNeverNull(type.value) ? value : this.generic("_match", value, type.value);
  }

  #eachItem(from: WithItem, to: WithItem): Code {
    const item = this.convert(atom("item"), from.item, to.item);
    return [
      `items := make(${this.#types.of(to)}, len(value))`,
      ...braced("for at, item := range value", [`items[at] = ${show(item)}`]),
      "return items",
    ];
  }

  #adapter(from: TypeOf<"function">, to: TypeOf<"function">): Code {
    const inputs = to.parameters.map(({ type }, at) => `arg${at} ${this.#types.of(type)}`);
    const args = to.parameters.map(({ type }, at) =>
      this.convert(atom(`arg${at}`), type, from.parameters[at]?.type ?? type),
    );
    const result = this.convert(invoke(this.#value, ...args), from.result, to.result);
    return braced(`return func(${inputs.join(", ")}) ${this.#types.of(to.result)}`, [`return ${show(result)}`]);
  }

  #switch(leaves: readonly NamedType[], arm: (type: NamedType) => Printed): Code {
    const cases = leaves.flatMap((it) => [`case ${this.#types.of(it)}:`, ...tabbed([`return ${show(arm(it))}`])]);
    // Go refuses a variable that no case reads, as none does that builds a record without fields.
    const isRead = cases.some((it) => /^\t.*\bvalue\b/.test(it));
    const head = `switch ${isRead ? "value := " : ""}value.(type) {`;
    return [...(leaves.length > 0 ? [head, ...cases, "}"] : []), UNREACHABLE];
  }

  /** The function gets its name before its body, which may call it. */
  #call(wish: string, value: Printed, from: Type, to: Type, body: () => Code): Printed {
    const [input, output] = [this.#types.of(from), this.#types.of(to)];
    const key = `${wish} ${from.kind} ${input} ${to.kind} ${output}`;
    let name = this.#known.get(key);
    if (name === undefined) {
      name = this.#types.names.private(wish);
      this.#known.set(key, name);
      const own = braced(`func ${name}(value ${input}) ${output}`, body());
      this.functions.push(own);
    }
    return invoke(name, value);
  }
}

function wishOf(type: Type): string {
  if (type.kind === "result") return wishOf(shown(type.value));
  return type.kind === "named" ? type.definition.name : type.kind === "primitive" ? type.name : type.kind;
}
