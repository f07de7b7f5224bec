import { BOOL, STR, type TypeDefinition } from "@tbnf/codegen";
import { type Code, INT, indent, listed, type Type } from "@tbnf/native";
import { bound, braced, CASES, cast, EQUALITY, LOOSEST, type Printed, primary, RELATION, UNARY } from "./syntax.ts";
import { isGenericOptional, shown, type TypePrinter } from "./types.ts";

type Named = Type & { readonly kind: "named" };

const VALUE = primary("value");
const UNREACHABLE = "throw new System.Diagnostics.UnreachableException()";

/** How values are built, read and given another type. What needs its operand twice becomes a method of the pass. */
export class Conversions {
  readonly methods: Code[] = [];
  readonly #types: TypePrinter;
  readonly #known = new Map<string, string>();

  constructor(types: TypePrinter) {
    this.#types = types;
  }

  /** The checker or a test has shown that the value is one of the other type. */
  convert(value: Printed, source: Type, target: Type): Printed {
    const types = this.#types;
    const [from, to] = [shown(source), shown(target)];
    if (from === to || types.of(from) === types.of(to) || this.#isUpcast(from, to)) return value;
    const method = (body: () => string | Code): Printed => this.#call("convert", value, from, to, body);
    if (from.kind === "never") return method(() => UNREACHABLE);
    if (to.kind === "result") {
      if (from.kind !== "result") return this.#match(this.convert(value, from, to.value), to);
      if (types.isNeverNull(to.value) && this.#isUpcast(shown(from.value), shown(to.value))) return value;
      return method(() => {
        const matched = this.convert(this.matched(VALUE, from), from.value, to);
        return `${this.failed(VALUE, from)[0]} ? default(${types.of(to)}) : ${matched[0]}`;
      });
    }
    const leaf = isUnion(to) && !isUnion(from, false) ? this.#leafFor(from, to) : undefined;
    if (leaf) return this.convert(value, from, leaf);
    if (isWrapper(from, types) && !(to.kind === "optional" && this.#isSame(from, to.item))) {
      const [inner, type] = this.#read(value, from, "value");
      return this.convert(inner, type, to);
    }
    if (isWrapper(to, types)) return this.record(to, (type) => this.convert(value, from, type)[0]);
    if (from.kind === "optional") {
      const present = (it: Printed): Printed => this.convert(this.#present(it, from), from.item, to);
      if (to.kind !== "optional") return present(value);
      return method(() => `${this.isNull(VALUE, from)[0]} ? default(${types.of(to)}) : ${present(VALUE)[0]}`);
    }
    if (to.kind === "optional") {
      const item = this.convert(value, from, to.item);
      return isGenericOptional(to) ? primary(`new ${types.of(to)}(${item[0]})`) : item;
    }
    if (isUnion(from)) {
      const leaves = this.#leavesOf(from).filter((it) => this.#fits(it, to));
      if (leaves.length > 0 && leaves.every((it) => this.#isSame(it, to) || this.#isUpcast(it, to)))
        return cast(types.of(to), value);
      return method(() => this.#switch(leaves, (it, type) => this.convert(it, type, to)));
    }
    if (from.kind === "named" && to.kind === "named" && to.definition.kind === "record")
      return method(() => this.record(to, (type, name) => this.field(VALUE, from, name, type)[0])[0]);
    if ((from.kind === "list" || from.kind === "vector") && (to.kind === "list" || to.kind === "vector"))
      return method(() => [
        `var items = new ${types.of(to)}();`,
        `foreach (${types.of(from.item)} item in value) items.Add(${this.convert(primary("item"), from.item, to.item)[0]});`,
        "return items;",
      ]);
    if (from.kind === "tuple" && to.kind === "tuple")
      return method(() => this.tuple(to, (type, at) => this.field(VALUE, from, at, type)[0])[0]);
    if (from.kind === "function" && to.kind === "function") return method(() => this.lambda("value", from, to)[0]);
    return cast(types.of(to), value);
  }

  /** A function of the type `to` that calls one of the type `from`. */
  lambda(
    callee: string,
    from: Type & { kind: "function" },
    to: Type & { kind: "function" },
    nameOf: (index: number) => string = (index) => `arg${index}`,
  ): Printed {
    const inputs = to.parameters.map(({ type }, index) => ({ name: nameOf(index), type }));
    const args = inputs.map(
      ({ name, type }, at) => this.convert(primary(name), type, from.parameters[at]?.type ?? type)[0],
    );
    const result = this.convert(primary(`${callee}(${args.join(", ")})`), from.result, to.result);
    return [
      `(${inputs.map(({ name, type }) => `${this.#types.of(type)} ${name}`).join(", ")}) => ${result[0]}`,
      LOOSEST,
    ];
  }

  record(type: Named, partOf: (type: Type, name: string, index: number) => string): Printed {
    const [name, fields] = [this.#types.of(type), this.#types.fieldsOf(type)];
    const parts = fields.map((it, index) => partOf(it.type, it.name, index));
    if (this.#types.hasNoConstructor(type.definition))
      return primary(`new ${name} { ${fields[0]?.spelling} = ${parts[0]} }`);
    return primary(listed(`new ${name}(`, parts, ")", ""));
  }

  tuple(type: Type & { kind: "tuple" }, partOf: (type: Type, index: number) => string): Printed {
    const parts = type.items.map(partOf);
    return primary(listed(parts.length > 1 ? "(" : `new ${this.#types.of(type)}(`, parts, ")", ""));
  }

  /** The field at the type that is wanted. */
  field(value: Printed, owner: Type, name: string | number, wanted: Type): Printed {
    const type = shown(owner);
    if (isUnion(type)) {
      const read = (): string => this.#switch(this.#leavesOf(type), (it, leaf) => this.field(it, leaf, name, wanted));
      return this.#call(`${name} of`, value, type, wanted, read);
    }
    if (isWrapper(type, this.#types)) return this.field(...this.#read(value, type, "value"), name, wanted);
    return this.convert(...this.#read(value, type, name), wanted);
  }

  /** The type that a field has in C#, if the owner is no union. */
  typeOfField(owner: Type, name: string | number): Type {
    return this.#read(VALUE, shown(owner), name)[1];
  }

  isNull(value: Printed, type: Type, holds = true): Printed {
    if (isGenericOptional(shown(type))) return [`${holds ? "!" : ""}${bound(value)}.HasValue`, UNARY];
    return [`${bound(value, RELATION + 1)} is ${holds ? "" : "not "}null`, EQUALITY];
  }

  failed(value: Printed, type: Type, holds = true): Printed {
    if (type.kind !== "result" || this.#types.isNeverNull(type.value)) return this.isNull(value, BOOL, holds);
    return [`${holds ? "!" : ""}${bound(value)}.IsMatch`, UNARY];
  }

  matched(value: Printed, type: Type & { kind: "result" }): Printed {
    return primary(bound(value) + (this.#types.isNeverNull(type.value) ? "!" : ".Value"));
  }

  #match(value: Printed, type: Type & { kind: "result" }): Printed {
    return this.#types.isNeverNull(type.value) ? value : primary(`new ${this.#types.of(type)}(${value[0]})`);
  }

  /** A cast serves whether the user's type is a class or a struct. */
  #present(value: Printed, type: Type & { item: Type }): Printed {
    if (isGenericOptional(type)) return primary(`${bound(value)}.Value`);
    const known = primary(`${bound(value)}!`);
    return this.#types.isNeverNull(type.item) ? known : cast(this.#types.of(type.item), known);
  }

  #read(value: Printed, owner: Type, name: string | number): [Printed, Type] {
    const at = (spelling: string, type: Type): [Printed, Type] => [primary(`${bound(value)}.${spelling}`), type];
    if (typeof name === "number") return at(`Item${name + 1}`, (owner.kind === "tuple" && owner.items[name]) || INT);
    const field = owner.kind === "named" && this.#types.fieldsOf(owner).find((it) => it.name === name);
    if (field) return at(field.spelling, field.type);
    if (name === "error") return at("Error!", STR);
    if (name === "value" && owner.kind === "support" && owner.value)
      return at("Value", owner.name === "RuleResult" ? { kind: "result", value: owner.value } : owner.value);
    return at(CASES.pascal(name), ["kind", "text", "channel"].includes(name) ? STR : INT);
  }

  #switch(leaves: readonly Named[], arm: (value: Printed, type: Named) => Printed): string {
    const arms = leaves.map((it) => `${this.#types.of(it)} it => ${arm(primary("it"), it)[0]},`);
    return ["value switch", "{", ...indent([...arms, `_ => ${UNREACHABLE},`]), "}"].join("\n");
  }

  /** The method gets its name before its body, which may call it. */
  #call(wish: string, value: Printed, from: Type, to: Type, body: () => string | Code): Printed {
    const [input, output] = [this.#types.of(from), this.#types.of(to)];
    const key = `${wish} ${from.kind} ${input} ${to.kind} ${output}`;
    let name = this.#known.get(key);
    if (name === undefined) {
      name = this.#types.names.member(wish);
      this.#known.set(key, name);
      const [head, own] = [`private static ${output} ${name}(${input} value)`, body()];
      this.methods.push(typeof own === "string" ? [`${head} => ${own};`] : braced(head, own));
    }
    return primary(`${name}(${value[0]})`);
  }

  #isSame(one: Type, other: Type): boolean {
    return this.#types.of(one) === this.#types.of(other);
  }

  #isUpcast(from: Type, to: Type): boolean {
    if (from.kind === "optional" && to.kind === "optional")
      return !isGenericOptional(from) && !isGenericOptional(to) && this.#isUpcast(shown(from.item), shown(to.item));
    if (from.kind !== "named" || !isUnion(to) || from.args.length !== to.args.length) return false;
    const areArgsSame = from.args.every((it, at) => this.#isSame(it, to.args[at] ?? it));
    return areArgsSame && this.#types.names.interfaces.implements(from.definition, to.definition);
  }

  #leavesOf({ definition, args }: Named): Named[] {
    const { interfaces } = this.#types.names;
    return Array.from(interfaces.leavesOf(definition), (it) => interfaces.leafAt(it, args));
  }

  /** The record or wrapper of the union that takes a value of the type. */
  #leafFor(type: Type, union: Named): Named | undefined {
    const leaves = this.#leavesOf(union);
    const wrapped = (it: Named): Type => this.#types.names.interfaces.wrappedBy(it.definition) ?? it;
    return leaves.find((it) => this.#isSame(type, wrapped(it))) ?? leaves.find((it) => this.#fits(type, it));
  }

  /** Whether every value of one type is a value of the other, as the checker sees it. */
  #fits(source: Type, target: Type, open: ReadonlySet<TypeDefinition> = new Set()): boolean {
    const [from, to] = [shown(source), shown(target)];
    if (from.kind === "never" || this.#isSame(from, to) || this.#isUpcast(from, to)) return true;
    const fits = (one: Type, other: Type): boolean => this.#fits(one, other, open);
    if (isWrapper(from, this.#types)) {
      const inner = this.typeOfField(from, "value");
      return open.has(from.definition) || this.#fits(inner, to, new Set([...open, from.definition]));
    }
    if (isWrapper(to, this.#types)) return fits(from, this.typeOfField(to, "value"));
    if (to.kind === "optional") return fits(from.kind === "optional" ? from.item : from, to.item);
    if (isUnion(from)) return this.#leavesOf(from).every((it) => fits(it, to));
    if (isUnion(to)) return this.#leavesOf(to).some((it) => fits(from, it));
    if (from.kind === "list" && to.kind === "list") return fits(from.item, to.item);
    if (from.kind === "tuple" && to.kind === "tuple")
      return from.items.length === to.items.length && from.items.every((it, at) => fits(it, to.items[at] ?? it));
    if (from.kind !== "named" || to.kind !== "named") return from.kind === "function" && to.kind === "function";
    // The instances of a parametric rule may have a record each for one tag.
    const [one, other] = [from.definition, to.definition];
    if (one.kind !== "record" || other.kind !== "record" || one === other) return one === other;
    return one.tag === other.tag && one.origin === "anonymous" && other.origin === "anonymous";
  }
}

function isUnion(type: Type, mayBeGeneric = true): type is Named & { readonly definition: { readonly kind: "union" } } {
  return type.kind === "named" && type.definition.kind === "union" && (mayBeGeneric || type.args.length === 0);
}

function isWrapper(type: Type, types: TypePrinter): type is Named & { readonly isWrapper: true } {
  return type.kind === "named" && types.names.isWrapper(type.definition);
}
