import type { Place } from "../ir/ir.ts";
import type { Type } from "../ir/types.ts";
import type { Code } from "../layout.ts";
import { bound, LOOSEST, type Printed, primary, printCall } from "./printed.ts";
import { routeBetween } from "./routes.ts";
import { isUnion, isWrapper, Subtypes } from "./subtypes.ts";
import { type NominalTypes, shown, type TypeOf, type WithItem } from "./types.ts";

type Named = TypeOf<"named">;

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
    const [from, to] = [shown(source), shown(target)];
    const route = routeBetween(from, to, this.types, this.#subtypes);
    const method = (body: () => string | Code): Printed => this.#call("convert", value, from, to, body);
    const unless = (test: Printed, otherwise: Printed): string =>
      `${test[0]} ? ${this.absent(to)[0]} : ${otherwise[0]}`;
    const present = (it: Printed, type: WithItem): Printed => this.convert(this.present(it, type), type.item, to);
    switch (route.kind) {
      case "same":
      case "upcast":
        return value;
      case "absurd":
        return method(() => this.byLeaf([], (it) => it, from));
      case "match":
        return this.match(this.convert(value, from, route.to.value), route.to);
      case "rematch":
        return method(() => {
          const matched = this.convert(this.matched(VALUE, route.from), route.from.value, to);
          return unless(this.failed(VALUE, from), matched);
        });
      case "inject":
        return this.convert(value, from, route.leaf);
      case "unwrap":
        return this.convert(...this.#read(value, from, "value"), to);
      case "wrap":
        return this.record(route.to, (type) => this.convert(value, from, type)[0]);
      case "present":
        return present(value, route.from);
      case "map":
        return method(() => unless(this.isNull(VALUE, from), present(VALUE, route.from)));
      case "some":
        return this.some(this.convert(value, from, route.to.item), route.to);
      case "downcast":
        return this.cast(value, to);
      case "split":
        return method(() => this.byLeaf(route.leaves, (it, type) => this.convert(it, type, to), from));
      case "record":
        return method(() => this.record(route.to, (type, name) => this.field(VALUE, from, name, type)[0])[0]);
      case "items":
        return method(() =>
          this.byItem(route.from, route.to, (it) => this.convert(it, route.from.item, route.to.item)),
        );
      case "tuple":
        return method(() => this.tuple(route.to, (type, at) => this.field(VALUE, from, at, type)[0])[0]);
      case "function":
        return method(() => this.lambda(this.callee(VALUE, route.from), route.from, route.to)[0]);
      case "coerce":
        return this.coerce(value, from, to);
    }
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
    return place.kind === "field" && owner ? this.types.typeOfField(shown(owner.type), place.name) : place.type;
  }

  #read(value: Printed, owner: Type, name: string | number): [Printed, Type] {
    const spelling = owner.kind === "named" ? this.types.names.field(owner.definition, `${name}`) : undefined;
    return [this.select(value, owner, this.accessor(owner, name, spelling)), this.types.typeOfField(owner, name)];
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
