import { braced, type Code, listed, type Type } from "@tbnf/native";
import {
  bound,
  EQUALITY,
  NominalConversions,
  PRIMARY,
  type Printed,
  primary,
  RELATION,
  type TypeOf,
  UNARY,
  type WithItem,
} from "@tbnf/native/nominal";
import { CASES, cast } from "./syntax.ts";
import { isInts, type TypePrinter } from "./types.ts";

type Named = TypeOf<"named">;

const called = (callee: string, args: readonly string[]): Printed => primary(listed(`${callee}(`, args, ")", ""));

/** An optional without a value is null, and so is no match. A value that may be null itself is within a `Match`. */
export class Conversions extends NominalConversions<TypePrinter> {
  cast(value: Printed, type: Type): Printed {
    return cast(this.types.of(type), value);
  }

  unset(type: Type): Printed {
    return primary(!this.types.isPrimitive(type) ? "null" : this.types.of(type) === "boolean" ? "false" : "0");
  }

  absent(): Printed {
    return primary("null");
  }

  /** A number as it is written, at any type of number. */
  number(value: number, isFloat: boolean, type: Type): Printed {
    const [name, double] = [this.types.of(type), this.types.jdk("Double")];
    const digits = isFloat ? `${Object.is(value, -0) ? "-0" : value}`.replace(/^-?\d+$/, "$&.0") : `${BigInt(value)}`;
    const text = Number.isFinite(value) ? digits : `${double}.${value < 0 ? "NEGATIVE" : "POSITIVE"}_INFINITY`;
    const binds = text.startsWith("-") ? UNARY : PRIMARY;
    const isInt = !isFloat && (value | 0) === value;
    if (isFloat ? name === "double" : isInt && name === "int") return [text, binds];
    const literal: Printed = [isFloat || (isInt && name !== "long") ? text : `${text}L`, binds];
    return name === "long" && !isFloat ? literal : this.#numberAt(literal, type);
  }

  record(type: Named, partOf: (type: Type, name: string, index: number) => string): Printed {
    const parts = this.types.fieldsOf(type).map((it, index) => partOf(it.type, it.name, index));
    return called(`new ${this.types.of(type)}`, parts);
  }

  tuple(type: TypeOf<"tuple">, partOf: (type: Type, index: number) => string): Printed {
    return called(`new ${this.types.of(type)}`, type.items.map(partOf));
  }

  list(type: WithItem, items: readonly string[]): Printed {
    const { types } = this;
    if (isInts(type))
      return items.length > 0 ? called(`${types.of(type)}.of`, items) : called(`new ${types.of(type)}`, []);
    const [item, isUsers] = [types.boxed(type.item), type.kind === "list" && types.usersList !== null];
    const name = isUsers ? types.of(type) : `${types.jdk("ArrayList")}<${item}>`;
    if (items.length === 0) return primary(`new ${name}()`);
    // A lone null would be taken for the array of all the arguments.
    const args = items.join() === "null" ? [`(${item}) null`] : items;
    const built = called(`${types.names.private("Pass")}.<${item}>listOf`, args);
    return isUsers ? called(`new ${name}`, [built[0]]) : built;
  }

  callee(value: Printed, { parameters }: TypeOf<"function">): string {
    return `${bound(value)}.${parameters.length === 0 ? "get" : "apply"}`;
  }

  isNull(value: Printed, _type?: Type, holds = true): Printed {
    return [`${bound(value, RELATION + 1)} ${holds ? "==" : "!="} null`, EQUALITY];
  }

  failed(value: Printed, type: Type, holds = true): Printed {
    return this.isNull(value, type, holds);
  }

  matched(value: Printed, type: TypeOf<"result">): Printed {
    return this.types.isNeverNull(type.value) ? value : primary(`${bound(value)}.value()`);
  }

  arrow(parameters: readonly { readonly name: string }[]): string {
    const names = parameters.map(({ name }) => name).join(", ");
    return parameters.length === 1 ? `${names} ->` : `(${names}) ->`;
  }

  protected match(value: Printed, type: TypeOf<"result">): Printed {
    if (!this.types.isNeverNull(type.value)) return called(`new ${this.types.of(type)}`, [value[0]]);
    return this.some(value, { kind: "optional", item: type.value });
  }

  protected present(value: Printed): Printed {
    return value;
  }

  /** `?:` unboxes one of its values if the other is not boxed. */
  protected some(value: Printed, { item }: WithItem): Printed {
    return this.types.isPrimitive(item) ? called(`${this.types.boxed(item)}.valueOf`, [value[0]]) : value;
  }

  /** The value may be in a box, which a cast can only widen. */
  protected override coerce(value: Printed, from: Type, to: Type): Printed {
    const [source, target] = [this.types.of(from), this.types.of(to)];
    const isWidened = source === "int" && /^(long|float|double)$/.test(target);
    if (isWidened || !this.types.isPrimitive(to)) return this.#numberAt(value, to);
    return primary(`${bound(this.some(value, { kind: "optional", item: from }))}.${target}Value()`);
  }

  protected accessor(owner: Type, name: string | number, spelling?: string): string {
    const own = spelling ?? (typeof name === "number" ? `item${name + 1}` : CASES.camel(name));
    return owner.kind === "support" && owner.name === "RuleResult" ? own : `${own}()`;
  }

  protected nameMethod(wish: string): string {
    return this.types.names.member(wish);
  }

  protected override callMethod(name: string, value: Printed): Printed {
    return super.callMethod(`${this.types.names.private("Conversions")}.${name}`, value);
  }

  protected method(name: string, from: Type, to: Type, body: string | Code): Code {
    const head = `static ${this.types.of(to)} ${name}(${this.types.of(from)} value)`;
    return braced(head, typeof body === "string" ? [`return ${body};`] : body);
  }

  protected byLeaf(leaves: readonly Named[], arm: (value: Printed, type: Named) => Printed): Code {
    return [
      ...leaves.map((it) => `if (value instanceof ${this.types.of(it)} it) return ${arm(primary("it"), it)[0]};`),
      `throw new ${this.types.jdk("AssertionError")}();`,
    ];
  }

  protected byItem(from: WithItem, to: WithItem, change: (item: Printed) => Printed): Code {
    return [
      `var items = ${this.list(to, [])[0]};`,
      `for (${this.types.of(from.item)} item : value) items.add(${change(primary("item"))[0]});`,
      "return items;",
    ];
  }

  #numberAt(value: Printed, type: Type): Printed {
    const isClass = type.kind === "primitive" && /^(int|float)$/.test(type.name) && !this.types.isPrimitive(type);
    return isClass ? called(`${this.types.of(type)}.valueOf`, [value[0]]) : this.cast(value, type);
  }
}
