import { braced, type Code, indent, listed, type Type } from "@tbnf/native";
import {
  bound,
  EQUALITY,
  isUnion,
  LOOSEST,
  NominalConversions,
  type Printed,
  primary,
  printCall,
  shown,
  type TypeOf,
  UNARY,
  type WithItem,
} from "@tbnf/native/nominal";
import { type Definitions, linksFirst } from "./definitions.ts";
import type { Externs } from "./externs.ts";
import type { Helpers } from "./helpers.ts";
import { CASES, INTEGER_TYPE, REAL_TYPE } from "./names.ts";
import { declared, type TypePrinter } from "./types.ts";

type Named = TypeOf<"named">;

export const STATE: Printed = primary("p");

export const cast = (type: string, value: Printed): Printed => [`(${type})${bound(value, UNARY)}`, UNARY];

export const compound = (type: string, parts: readonly string[]): Printed =>
  primary(listed(`(${type}){`, parts.length > 0 ? parts : ["0"], "}"));

const macro = (name: string, head: readonly (string | number)[], parts: readonly string[]): Printed =>
  primary(listed(`${name}(`, [head.join(", "), ...(parts.length > 0 ? parts : ["0"])], ")", ""));

export class Conversions extends NominalConversions<TypePrinter> {
  /** The engine's optionals are in its heap, and the grammar's in the arena of the result. */
  isInEngine = false;
  readonly #definitions: Definitions;
  readonly #helpers: Helpers;
  readonly #externs: Externs;

  constructor(types: TypePrinter, definitions: Definitions, helpers: Helpers, externs: Externs) {
    super(types);
    this.#definitions = definitions;
    this.#helpers = helpers;
    this.#externs = externs;
  }

  /** Into a union a value gets its kind, and out of one it loses it. */
  override convert(value: Printed, source: Type, target: Type): Printed {
    const { subtypes } = this.types;
    const [from, to] = [shown(source), shown(target)];
    if (from.kind === "never" || this.types.of(from) === this.types.of(to)) return super.convert(value, from, to);
    const leaf = isUnion(to) && !isUnion(from, false) ? subtypes.leafFor(from, to) : undefined;
    if (leaf && to.kind === "named") {
      const { constant, member } = this.#definitions.variantOf(to, leaf);
      return compound(this.types.of(to), [constant, `{.${member} = ${this.convert(value, from, leaf)[0]}}`]);
    }
    if (!isUnion(from) || to.kind === "optional" || to.kind === "result") return super.convert(value, from, to);
    const [only, other] = subtypes.leavesOf(from).filter((it) => subtypes.fits(it, to));
    return only && !other ? this.convert(this.#member(value, from, only), only, to) : super.convert(value, from, to);
  }

  /** Every expression of C has a type of its own. */
  cast(value: Printed): Printed {
    return value;
  }

  protected override coerce(value: Printed, _from: Type, to: Type): Printed {
    return cast(this.types.of(to), value);
  }

  unset(type: Type): Printed {
    const name = this.types.of(type);
    if (this.types.isPointer(type)) return primary("NULL");
    if (name === "bool") return primary("false");
    return INTEGER_TYPE.test(name) || REAL_TYPE.test(name) ? primary("0") : compound(name, []);
  }

  absent(type: Type): Printed {
    return this.types.isText(type) ? primary("NO_TEXT") : this.unset(type);
  }

  record(type: Named, partOf: (type: Type, name: string, index: number) => string): Printed {
    const parts = this.types.fieldsOf(type).map((it, at) => [it.spelling, partOf(it.type, it.name, at)]);
    if (this.types.unwrapped(type) !== type) return [parts[0]?.[1] ?? "", LOOSEST];
    const fields = parts.map(([name, part]) => `.${name} = ${part}`);
    return macro("NEW", [this.types.struct(type)], fields);
  }

  override construct(type: Type, parts: readonly Printed[]): Printed {
    const texts = parts.map(([text]) => text);
    if (type.kind !== "object") return compound(this.types.of(type), texts);
    const fields = type.class.fields.map((it, at) => `.${this.types.names.of(it)} = ${texts[at]}`);
    const head = [this.types.struct(type), linksFirst(type.class.fields)[1]];
    return macro("NEW_BLOCK", head, [listed("{", fields.length > 0 ? fields : ["0"], "}")]);
  }

  tuple(type: TypeOf<"tuple">, partOf: (type: Type, index: number) => string): Printed {
    return compound(this.types.of(type), type.items.map(partOf));
  }

  list(type: WithItem, items: readonly string[]): Printed {
    const [item, count] = [this.types.of(type.item), `${items.length}`];
    if (type.kind === "vector") {
      const array = items.length > 0 ? compound(declared(item, "[]").replace(" [", "["), items)[0] : "NULL";
      return primary(`new_${this.#helpers.vector(type)}(p, ${array}, 0, ${count})`);
    }
    return compound(
      this.types.of(type),
      items.length > 0 ? [macro("ITEMS", [item, count], items)[0], count, count] : [],
    );
  }

  callee(value: Printed): string {
    return value[0];
  }

  /** A closure of another type, which holds the one that it calls. */
  override lambda(callee: string, from: TypeOf<"function">, to: TypeOf<"function">): Printed {
    const { types } = this;
    const name = types.names.helper(`adapt ${types.wordsFor(from)}`);
    const inputs = to.parameters.map(({ type }, at): [string, string] => [types.of(type), `arg${at + 1}`]);
    const args = to.parameters.map(({ type }, at) =>
      this.convert(primary(`arg${at + 1}`), type, from.parameters[at]?.type ?? type),
    );
    const inner = primary(`*(${types.of(from)} *)data`);
    const called = printCall(types.names.of(this.#helpers.caller(from)), [STATE, inner, ...args]);
    const body = [`return ${this.convert(called, from.result, to.result)[0]};`];
    this.#helpers.define(name, [["void *", "data"], ...inputs], to.result, body);
    return compound(types.of(to), [name, `${this.#helpers.box(from)}(p, ${callee})`]);
  }

  isNull(value: Printed, _type: Type, holds = true): Printed {
    return [`${bound(value, UNARY)} ${holds ? "==" : "!="} NULL`, EQUALITY];
  }

  failed(value: Printed, type: Type, holds = true): Printed {
    const { types } = this;
    if (types.isPointer(type)) return this.isNull(value, type, holds);
    if (types.isText(type)) return [`${bound(value)}.length ${holds ? "==" : "!="} SIZE_MAX`, EQUALITY];
    const flag = type.kind === "result" && types.isNeverNull(type.value) ? "kind" : "ok";
    return [`${holds ? "!" : ""}${bound(value)}.${flag}`, UNARY];
  }

  matched(value: Printed, type: TypeOf<"result">): Printed {
    return this.types.isNeverNull(type.value) ? value : primary(`${bound(value)}.value`);
  }

  protected match(value: Printed, type: TypeOf<"result">): Printed {
    return this.types.isNeverNull(type.value) ? value : compound(this.types.of(type), ["true", value[0]]);
  }

  protected present(value: Printed, type: WithItem): Printed {
    return this.types.isPointer(type.item) ? value : [`*${bound(value, UNARY)}`, UNARY];
  }

  protected some(value: Printed, { item }: WithItem): Printed {
    if (this.types.isPointer(item)) return value;
    if (this.isInEngine) return macro("NEW_BLOCK", [this.types.of(item), 0], [value[0]]);
    return printCall(this.#helpers.box(item), [STATE, value]);
  }

  protected accessor(owner: Type, name: string | number, spelling?: string): string {
    if (typeof name === "number") return `item${name + 1}`;
    return isExtern(owner) ? this.#externs.getter(owner, name) : (spelling ?? CASES.snake(name));
  }

  protected override select(value: Printed, owner: Type, accessor: string): Printed {
    if (isExtern(owner)) return printCall(accessor, [STATE, value]);
    if (this.types.unwrapped(owner) !== owner) return value;
    return primary(`${bound(value)}${this.types.isPointer(owner) ? "->" : "."}${accessor}`);
  }

  protected arrow(): string {
    throw new Error("a lambda of C is a function of the file");
  }

  protected nameMethod(wish: string): string {
    return this.types.names.helper(`${wish} value`);
  }

  protected override callMethod(name: string, value: Printed): Printed {
    return printCall(name, [STATE, value]);
  }

  protected method(name: string, from: Type, to: Type, body: string | Code): Code {
    // Only through a record can a conversion come back to itself.
    const guard = this.types.isRecord(to) && this.types.isRecord(from) ? ["check_stack(p);"] : [];
    const lines = typeof body === "string" ? [...guard, `return ${body};`] : body;
    this.#helpers.define(name, [[this.types.of(from), "value"]], to, lines);
    return [];
  }

  protected byLeaf(leaves: readonly Named[], arm: (value: Printed, type: Named) => Printed, union: Type): Code {
    if (leaves.length === 0 || union.kind !== "named") return ["abort();"];
    const arms = leaves.flatMap((it, at) => [
      at === leaves.length - 1 ? "default:" : `case ${this.#definitions.variantOf(union, it).constant}:`,
      ...indent([`return ${arm(this.#member(primary("value"), union, it), it)[0]};`]),
    ]);
    return ["switch (value.kind) {", ...arms, "}"];
  }

  protected byItem(from: WithItem, to: WithItem, change: (item: Printed) => Printed): Code {
    const [counter, count, items] =
      from.kind === "list" ? ["uint32_t", "value.count", "value.items"] : ["int", "value->length", "value->items"];
    const item = change(primary(`${items}[at]`));
    // The tokens of a rewrite are no part of the result.
    const push = this.push(primary("all"), to, item, to.item.kind === "support" ? "scratch" : "tree");
    return [
      "check_stack(p);",
      `${declared(this.types.of(to), "all")} = ${this.list(to, [])[0]};`,
      ...braced(`for (${counter} at = 0; at < ${count}; at++)`, [`${to.kind === "list" ? "all = " : ""}${push[0]};`]),
      "return all;",
    ];
  }

  /** Adds to a vector, or gives the longer list. */
  push(items: Printed, type: WithItem, item: Printed, arena: "tree" | "scratch"): Printed {
    if (type.kind === "vector") return printCall(`push_${this.#helpers.vector(type)}`, [STATE, items, item]);
    return printCall(this.#helpers.push(type), [STATE, primary(`&p->${arena}`), items, item]);
  }

  #member(value: Printed, union: Named, leaf: Named): Printed {
    return primary(`${bound(value)}.as.${this.#definitions.variantOf(union, leaf).member}`);
  }
}

function isExtern(type: Type): type is Named & { readonly isExtern: true } {
  return type.kind === "named" && type.definition.kind === "extern";
}
