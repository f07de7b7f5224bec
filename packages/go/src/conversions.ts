import { type NamedType, STR } from "@tbnf/codegen";
import { builtInFieldsOf, type Code, INT, type Type, VOID } from "@tbnf/native";
import { isUnion, isWrapper, type Subtypes, shown } from "@tbnf/native/nominal";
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

type Result = Type & { readonly kind: "result" };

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
    const [types, subtypes, given] = [this.#types, this.#subtypes, this.#value];
    const [from, to] = [shown(source), shown(target)];
    // A result of an optional is spelled unlike it, so two that are spelled alike have the same `nil`.
    if (subtypes.isSame(from, to)) return value;
    // A nil pointer within an interface is not nil, so an optional is converted.
    if (from.kind === "named" && subtypes.isUpcast(from, to)) return loose(value);
    const by = (body: () => Code): Printed => this.#call(`to ${wishOf(to)}`, value, from, to, body);
    const unless = (test: Printed, none: Printed, some: Printed): Code => [
      ...braced(`if ${show(test)}`, [`return ${show(none)}`]),
      `return ${show(some)}`,
    ];
    if (from.kind === "never") return by(() => [UNREACHABLE]);
    if (to.kind === "result") {
      if (from.kind !== "result") return this.#match(this.convert(value, from, to.value), to);
      if (isUnion(shown(from.value)) && subtypes.isUpcast(shown(from.value), shown(to.value))) return loose(value);
      const matched = (): Printed => this.convert(this.matched(given, from), from.value, to);
      return by(() => unless(this.failed(given, from), this.noMatch(to), matched()));
    }
    const leaf = isUnion(to) && !isUnion(from, false) ? subtypes.leafFor(from, to) : undefined;
    if (leaf) return loose(this.convert(value, from, leaf));
    if (isWrapper(from, types) && !(to.kind === "optional" && subtypes.isSame(from, to.item)))
      return this.convert(select(value, "Value"), subtypes.heldBy(from), to);
    if (isWrapper(to, types)) return this.record(to, (type) => this.convert(value, from, type));
    if (from.kind === "optional") {
      const present = (it: Printed): Printed => this.convert(types.isBoxed(from) ? unary("*", it) : it, from.item, to);
      if (to.kind !== "optional") return present(this.exact(value, from));
      return value === NIL ? NIL : by(() => unless(binary(given, "==", NIL), NIL, present(given)));
    }
    if (to.kind === "optional") {
      const item = this.convert(value, from, to.item);
      return types.isBoxed(to) ? this.generic("_pointerTo", item, to.item) : item;
    }
    if (isUnion(from)) {
      const leaves = subtypes.leavesOf(from).filter((it) => subtypes.fits(it, to));
      if (leaves.length > 0 && leaves.every((it) => subtypes.isSame(it, to) || subtypes.isUpcast(it, to)))
        return select(this.exact(value, from), `(${types.of(to)})`);
      return by(() => this.#switch(leaves, (type) => this.convert(given, type, to)));
    }
    if (from.kind === "named" && to.kind === "named" && to.definition.kind === "record")
      return by(() => [`return ${show(this.record(to, (type, name) => this.field(given, from, name, type)))}`]);
    if (from.kind === "vector" && to.kind === "list") return select(value, "items");
    if (from.kind === "list" && to.kind === "vector") return this.generic("_vectorOf", value, to.item);
    if (from.kind === "list" && to.kind === "list") {
      if (value === NIL) return NIL;
      return by(() => [
        `items := make(${types.of(to)}, len(value))`,
        ...braced("for at, item := range value", [
          `items[at] = ${show(this.convert(atom("item"), from.item, to.item))}`,
        ]),
        "return items",
      ]);
    }
    if (from.kind === "tuple" && to.kind === "tuple")
      return by(() => [`return ${show(this.tuple(to, (type, at) => this.field(given, from, at, type)))}`]);
    if (from.kind !== "function" || to.kind !== "function") return cast(types.of(to), value);
    return by(() => {
      const inputs = to.parameters.map(({ type }, at) => `arg${at} ${types.of(type)}`);
      const args = to.parameters.map(({ type }, at) =>
        this.convert(atom(`arg${at}`), type, from.parameters[at]?.type ?? type),
      );
      const result = this.convert(invoke(given, ...args), from.result, to.result);
      return braced(`return func(${inputs.join(", ")}) ${types.of(to.result)}`, [`return ${show(result)}`]);
    });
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
    if (typeof name === "number")
      return [select(value, `Item${name + 1}`), (owner.kind === "tuple" && owner.items[name]) || VOID];
    if (owner.kind === "named") {
      const field = this.#types.fieldsOf(owner).find((it) => it.name === name);
      return [select(value, this.#types.names.field(owner.definition, name)), field?.type ?? VOID];
    }
    if (owner.kind !== "support" || owner.name === "ChannelToken")
      return [select(value, CASES.pascal(name)), builtInFieldsOf(owner).find((it) => it.name === name)?.type ?? INT];
    if (name === "error") return [invoke(select(value, "err.Error")), STR];
    if (name !== "value" || !owner.value) return [select(value, name), INT];
    return [select(value, name), owner.name === "RuleResult" ? { kind: "result", value: owner.value } : owner.value];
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
