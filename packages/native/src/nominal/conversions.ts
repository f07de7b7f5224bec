import { STR } from "@tbnf/codegen";
import type { Place } from "../ir/ir.ts";
import { builtInFieldsOf, INT, type Type } from "../ir/types.ts";
import type { Code } from "../layout.ts";
import { bound, LOOSEST, type Printed, primary, printCall } from "./printed.ts";
import { isUnion, isWrapper, Subtypes } from "./subtypes.ts";
import { type NominalTypes, shown, type TypeOf } from "./types.ts";

type Named = TypeOf<"named">;
type WithItem = Type & { readonly item: Type };

/** The parameter of a conversion's method. */
const VALUE = primary("value");

/** How values are built, read and given another type. What needs its operand twice becomes a method. */
export abstract class NominalConversions<Types extends NominalTypes = NominalTypes> {
  readonly methods: Code[] = [];
  protected readonly types: Types;
  readonly #subtypes: Subtypes;
  readonly #known = new Map<string, string>();

  constructor(types: Types) {
    this.types = types;
    this.#subtypes = new Subtypes(types);
  }

  abstract cast(value: Printed, type: Type): Printed;
  /** For a variable that is assigned before it is read. */
  abstract unset(type: Type): Printed;
  /** An optional without a value, or no match. */
  abstract absent(type: Type): Printed;
  abstract record(type: Named, partOf: (type: Type, name: string, index: number) => string): Printed;
  abstract tuple(type: TypeOf<"tuple">, partOf: (type: Type, index: number) => string): Printed;
  abstract list(type: WithItem, items: readonly string[]): Printed;
  /** What the arguments follow in a call of the function. */
  abstract callee(value: Printed, type: TypeOf<"function">): string;
  abstract isNull(value: Printed, type: Type, holds?: boolean): Printed;
  abstract failed(value: Printed, type: Type, holds?: boolean): Printed;
  abstract matched(value: Printed, type: TypeOf<"result">): Printed;
  /** The result that has the value. */
  protected abstract match(value: Printed, type: TypeOf<"result">): Printed;
  /** The value of an optional that has one. */
  protected abstract present(value: Printed, type: WithItem): Printed;
  /** The optional that has the value. */
  protected abstract some(value: Printed, type: WithItem): Printed;
  /** What follows the dot. A spelling is given for the fields of the grammar's types. */
  protected abstract accessor(owner: Type, name: string | number, spelling?: string): string;
  /** What comes before a lambda's value. */
  protected abstract arrow(parameters: readonly { readonly name: string; readonly type: Type }[]): string;
  protected abstract nameMethod(wish: string): string;
  /** Its parameter is `value`, and its body an expression or statements. */
  protected abstract method(name: string, from: Type, to: Type, body: string | Code): Code;
  /** The body of a method that gives `arm` for the leaf that its parameter is. */
  protected abstract byLeaf(
    leaves: readonly Named[],
    arm: (value: Printed, type: Named) => Printed,
    union: Type,
  ): string | Code;
  /** The body of a method that converts each item of its parameter. */
  protected abstract byItem(from: WithItem, to: WithItem, change: (item: Printed) => Printed): Code;

  /** From one type of number to another. */
  protected coerce(value: Printed, _from: Type, to: Type): Printed {
    return this.cast(value, to);
  }

  /** An object, a token or a position, from its parts in order. */
  construct(type: Type, parts: readonly Printed[]): Printed {
    return printCall(`new ${this.types.of(type)}`, parts);
  }

  /** Reads a field, given its `accessor`. */
  protected select(value: Printed, _owner: Type, accessor: string): Printed {
    return primary(`${bound(value)}.${accessor}`);
  }

  protected callMethod(name: string, value: Printed): Printed {
    return primary(`${name}(${value[0]})`);
  }

  /** The checker or a test has shown that the value is one of the other type. */
  convert(value: Printed, source: Type, target: Type): Printed {
    const { types } = this;
    const [from, to] = [shown(source), shown(target)];
    if (from === to || types.of(from) === types.of(to) || this.#subtypes.isUpcast(from, to)) return value;
    const method = (body: () => string | Code): Printed => this.#call("convert", value, from, to, body);
    if (from.kind === "never") return method(() => this.byLeaf([], (it) => it, from));
    if (to.kind === "result") {
      if (from.kind !== "result") return this.match(this.convert(value, from, to.value), to);
      if (types.isNeverNull(to.value) && this.#subtypes.isUpcast(shown(from.value), shown(to.value))) return value;
      return method(() => {
        const matched = this.convert(this.matched(VALUE, from), from.value, to);
        return `${this.failed(VALUE, from)[0]} ? ${this.absent(to)[0]} : ${matched[0]}`;
      });
    }
    const leaf = isUnion(to) && !isUnion(from, false) ? this.#subtypes.leafFor(from, to) : undefined;
    if (leaf) return this.convert(value, from, leaf);
    if (isWrapper(from, types) && !(to.kind === "optional" && this.#subtypes.isSame(from, to.item))) {
      const [inner, type] = this.#read(value, from, "value");
      return this.convert(inner, type, to);
    }
    if (isWrapper(to, types)) return this.record(to, (type) => this.convert(value, from, type)[0]);
    if (from.kind === "optional") {
      const present = (it: Printed): Printed => this.convert(this.present(it, from), from.item, to);
      if (to.kind !== "optional") return present(value);
      return method(() => `${this.isNull(VALUE, from)[0]} ? ${this.absent(to)[0]} : ${present(VALUE)[0]}`);
    }
    if (to.kind === "optional") return this.some(this.convert(value, from, to.item), to);
    if (isUnion(from)) {
      const leaves = this.#subtypes.leavesOf(from).filter((it) => this.#subtypes.fits(it, to));
      if (leaves.length > 0 && leaves.every((it) => this.#subtypes.isSame(it, to) || this.#subtypes.isUpcast(it, to)))
        return this.cast(value, to);
      return method(() => this.byLeaf(leaves, (it, type) => this.convert(it, type, to), from));
    }
    if (from.kind === "named" && to.kind === "named" && to.definition.kind === "record")
      return method(() => this.record(to, (type, name) => this.field(VALUE, from, name, type)[0])[0]);
    if ((from.kind === "list" || from.kind === "vector") && (to.kind === "list" || to.kind === "vector"))
      return method(() => this.byItem(from, to, (item) => this.convert(item, from.item, to.item)));
    if (from.kind === "tuple" && to.kind === "tuple")
      return method(() => this.tuple(to, (type, at) => this.field(VALUE, from, at, type)[0])[0]);
    if (from.kind === "function" && to.kind === "function")
      return method(() => this.lambda(this.callee(VALUE, from), from, to)[0]);
    return this.coerce(value, from, to);
  }

  /** A function of the type `to` that calls one of the type `from`. */
  lambda(
    callee: string,
    from: TypeOf<"function">,
    to: TypeOf<"function">,
    nameOf: (index: number) => string = (index) => `arg${index}`,
  ): Printed {
    const inputs = to.parameters.map(({ type }, index) => ({ name: nameOf(index), type }));
    const args = inputs.map(
      ({ name, type }, at) => this.convert(primary(name), type, from.parameters[at]?.type ?? type)[0],
    );
    const result = this.convert(primary(`${callee}(${args.join(", ")})`), from.result, to.result);
    return [`${this.arrow(inputs)} ${result[0]}`, LOOSEST];
  }

  /** The field at the type that is wanted. */
  field(value: Printed, owner: Type, name: string | number, wanted: Type): Printed {
    const type = shown(owner);
    if (isUnion(type)) {
      const read = (): string | Code =>
        this.byLeaf(this.#subtypes.leavesOf(type), (it, leaf) => this.field(it, leaf, name, wanted), type);
      return this.#call(`${name} of`, value, type, wanted, read);
    }
    if (isWrapper(type, this.types)) return this.field(...this.#read(value, type, "value"), name, wanted);
    return this.convert(...this.#read(value, type, name), wanted);
  }

  /** The type that it is declared with. The owner of a field that is assigned is no union. */
  typeOfPlace(place: Place): Type {
    const [owner] = place.operands;
    return place.kind === "field" && owner ? this.#read(VALUE, shown(owner.type), place.name)[1] : place.type;
  }

  #read(value: Printed, owner: Type, name: string | number): [Printed, Type] {
    const at = (type: Type, spelling?: string): [Printed, Type] => [
      this.select(value, owner, this.accessor(owner, name, spelling)),
      type,
    ];
    if (typeof name === "number") return at((owner.kind === "tuple" && owner.items[name]) || INT);
    const field = owner.kind === "named" && this.types.fieldsOf(owner).find((it) => it.name === name);
    if (field) return at(field.type, field.spelling);
    if (name === "value" && owner.kind === "support" && owner.value)
      return at(owner.name === "RuleResult" ? { kind: "result", value: owner.value } : owner.value);
    return at(builtInFieldsOf(owner).find((it) => it.name === name)?.type ?? (name === "error" ? STR : INT));
  }

  /** The method gets its name before its body, which may call it. */
  #call(wish: string, value: Printed, from: Type, to: Type, body: () => string | Code): Printed {
    const key = `${wish} ${from.kind} ${this.types.identityOf(from)} ${to.kind} ${this.types.identityOf(to)}`;
    let name = this.#known.get(key);
    if (name === undefined) {
      name = this.nameMethod(wish);
      this.#known.set(key, name);
      const own = body();
      this.methods.push(this.method(name, from, to, own));
    }
    return this.callMethod(name, value);
  }
}
