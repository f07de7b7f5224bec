import type { Type } from "@tbnf/native";
import { bound, isUnion, isWrapper, type Printed, primary, Subtypes, shown, type TypeOf } from "@tbnf/native/nominal";
import { snake } from "./names.ts";
import { functionOf } from "./parts.ts";
import { KEYWORDS } from "./reserved.ts";
import {
  annotated,
  applied,
  ITEM,
  lambda,
  letIn,
  matched,
  NONE,
  record,
  selected,
  tuple,
  UNIT,
  UNREACHABLE,
  VALUE,
} from "./syntax.ts";
import type { Toplevel } from "./toplevel.ts";
import type { CaseAt, TypePrinter } from "./types.ts";

type Named = TypeOf<"named">;
type Arm = readonly [pattern: string, value: Printed];

/** How values are built, read and given another type. What must bind a name is a function, so it captures none. */
export class Conversions {
  readonly #types: TypePrinter;
  readonly #toplevel: Toplevel;
  readonly #subtypes: Subtypes;

  constructor(types: TypePrinter, toplevel: Toplevel) {
    this.#types = types;
    this.#toplevel = toplevel;
    this.#subtypes = new Subtypes(types);
  }

  record(type: Named, partOf: (type: Type, name: string, index: number) => Printed): Printed {
    const fields = this.#types.fieldsOf(type).map((it, at) => [it.spelling, partOf(it.type, it.name, at)] as const);
    const home = this.#homeOf(type);
    if (home) return this.#construct(home.own, home.union, record(fields));
    return fields.length > 0 ? annotated(record(fields), this.#types.of(type)) : UNIT;
  }

  /** The checker or a test has shown that the value is one of the other type. */
  convert(value: Printed, source: Type, target: Type): Printed {
    const [types, subtypes] = [this.#types, this.#subtypes];
    const [from, to] = [shown(source), shown(target)];
    if (from === to || subtypes.isSame(from, to)) return value;
    if (from.kind === "named" && to.kind === "named") {
      const isHome = (one: Named, other: Named): boolean => types.variants.homeOf(one.definition) === other.definition;
      if (isHome(from, to) || isHome(to, from)) return value;
    }
    const by = (body: () => Printed): Printed => this.#call("convert", value, from, to, body);
    const mapped = (item: Type): Printed =>
      by(() =>
        matched(VALUE, [
          ["None", NONE],
          ["Some item", this.convert(ITEM, item, to)],
        ]),
      );
    if (from.kind === "never") return matched(annotated(value, types.of(from)), [["_", primary(".")]]);
    if (to.kind === "result")
      return from.kind === "result" ? mapped(from.value) : applied("Some", this.convert(value, from, to.value));
    if (from.kind === "optional" && subtypes.isSame(from.item, to)) return applied("Option.get", value);
    const own = isUnion(to) && this.#caseFor(from, to);
    if (own) return this.#construct(own, to, this.convert(value, from, own.type));
    if (isWrapper(from, types) && !(to.kind === "optional" && subtypes.isSame(from, to.item)))
      return this.field(value, from, "value", to);
    if (isWrapper(to, types)) return this.record(to, (type) => this.convert(value, from, type));
    if (from.kind === "optional")
      return to.kind === "optional" ? mapped(from.item) : this.convert(applied("Option.get", value), from.item, to);
    if (to.kind === "optional" && (!isUnion(from) || subtypes.fits(from, to.item)))
      return applied("Some", this.convert(value, from, to.item));
    if (isUnion(from))
      return by(() => this.#byCase(from, (it, type) => (this.#overlaps(type, to) ? this.convert(it, type, to) : null)));
    if (from.kind === "named" && to.kind === "named" && to.definition.kind === "record")
      return by(() => this.record(to, (type, name) => this.field(VALUE, from, name, type)));
    if ("item" in from && "item" in to) {
      const items = from.kind === "vector" ? applied("Vec.to_list", value) : value;
      const change = (): Printed => lambda([`(item : ${types.of(from.item)})`], this.convert(ITEM, from.item, to.item));
      const all = subtypes.isSame(from.item, to.item)
        ? items
        : applied("List.rev", applied("List.rev_map", change(), items));
      return to.kind === "vector" ? applied("Vec.of_list", all) : all;
    }
    if (from.kind === "tuple" && to.kind === "tuple")
      return by(() => tuple(to.items.map((type, at) => this.field(VALUE, from, at, type))));
    if (from.kind === "function" && to.kind === "function") return by(() => this.#adapter(from, to));
    return this.#number(value, from, to);
  }

  /** The field at the type that is wanted. The type of the value must be known where it stands. */
  field(value: Printed, source: Type, name: string | number, wanted: Type): Printed {
    const [types, owner] = [this.#types, shown(source)];
    const by = (body: () => Printed): Printed => this.#call(`${name} of`, value, owner, wanted, body);
    if (isUnion(owner)) return by(() => this.#byCase(owner, (it, type) => this.field(it, type, name, wanted)));
    if (owner.kind === "tuple") {
      const pattern = tuple(owner.items.map((_, at) => (at === name ? ITEM : primary("_"))))[0];
      return by(() => letIn(pattern, VALUE, this.convert(ITEM, owner.items[Number(name)] ?? wanted, wanted)));
    }
    if (owner.kind !== "named")
      return this.convert(supportField(value, owner, `${name}`), types.typeOfField(owner, name), wanted);
    const own = types.fieldsOf(owner).find((it) => it.name === name);
    if (!own) return this.field(selected(value, "value"), this.#subtypes.heldBy(owner), name, wanted);
    const read = (it: Printed): Printed =>
      this.convert(selected(it, types.label(owner, own.spelling)), own.type, wanted);
    const home = this.#homeOf(owner);
    return home ? by(() => this.#partial(home.union, [[`${home.own.name} item`, read(ITEM)]])) : read(value);
  }

  #homeOf({ definition, args }: Named): { union: Named; own: CaseAt } | null {
    const home = this.#types.variants.homeOf(definition);
    const union: Named | undefined = home && { kind: "named", definition: home, args };
    const own =
      union && this.#types.casesOf(union).find(({ type }) => type.kind === "named" && type.definition === definition);
    return union && own ? { union, own } : null;
  }

  #construct(own: CaseAt, union: Type, held: Printed): Printed {
    const { variants } = this.#types;
    const bare = own.holds === "nothing" ? primary(own.name) : applied(own.name, held);
    const whole = variants.isAmbiguous(own.case) ? annotated(bare, this.#types.of(union)) : bare;
    return own.holds === "nothing" && !/^(\(\)|\{\})$/.test(held[0]) ? letIn("()", held, whole) : whole;
  }

  /** The constructor that takes every value of the type. It is the nearest that has the type itself, if one has. */
  #caseFor(type: Type, union: Named): CaseAt | undefined {
    const cases = this.#types.casesOf(union);
    const { interfaces } = this.#types.names;
    const hasIt = ({ type: it }: CaseAt): boolean =>
      type.kind === "named" && isUnion(it, false) && interfaces.implements(type.definition, it.definition);
    return (
      cases.find((it) => this.#subtypes.isSame(type, it.type)) ??
      cases.find(hasIt) ??
      cases.find((it) => this.#subtypes.fits(type, it.type))
    );
  }

  #overlaps(source: Type, target: Type): boolean {
    const type = shown(source);
    if (!isUnion(type)) return this.#subtypes.fits(type, target);
    return this.#types.casesOf(type).some((it) => this.#overlaps(it.type, target));
  }

  /** `arm` gives null for a member that the value cannot be. */
  #byCase(union: Named, arm: (value: Printed, type: Type) => Printed | null): Printed {
    const arms = this.#types.casesOf(union).flatMap(({ name, type, holds }): Arm[] => {
      const isInline = type.kind === "named" && this.#types.variants.homeOf(type.definition);
      const result = arm(isInline ? VALUE : holds === "nothing" ? UNIT : ITEM, type);
      return result ? [[holds === "nothing" ? name : `${name} ${isInline ? "_" : "item"}`, result]] : [];
    });
    return this.#partial(union, arms);
  }

  #partial({ definition }: Named, arms: readonly Arm[]): Printed {
    const count = this.#types.variants.casesOf(definition).length;
    const otherwise: Arm = ["_", count > 0 ? UNREACHABLE : primary(".")];
    return matched(VALUE, count > 0 && arms.length === count ? arms : [...arms, otherwise]);
  }

  #adapter(from: TypeOf<"function">, to: TypeOf<"function">): Printed {
    const inputs = to.parameters.map(({ type }, at) => `(arg${at} : ${this.#types.of(type)})`);
    const args = to.parameters.map(({ type }, at) =>
      this.convert(primary(`arg${at}`), type, from.parameters[at]?.type ?? type),
    );
    return lambda(inputs, this.convert(applied(bound(VALUE), ...args), from.result, to.result));
  }

  /** The configuration may have given a module for either type. */
  #number(value: Printed, from: Type, to: Type): Printed {
    const [source = "", target = ""] = [from, to].map((it) => this.#types.of(it));
    if (source === target) return value;
    const isOwn = (name: string): boolean => name === "int" || name === "float";
    if (isOwn(source))
      return applied(
        `${target === "float" ? "Float" : target === "int" ? "Int" : target.slice(0, -2)}.of_${source}`,
        value,
      );
    const plain = to.kind === "int" || (to.kind === "primitive" && to.name === "int") ? "int" : "float";
    if (!source.endsWith(".t")) throw new Error(`no conversion leads from ${source} to ${target}`);
    const own = applied(`${source.slice(0, -2)}.to_${plain}`, value);
    return isOwn(target) ? own : applied(`${target.slice(0, -2)}.of_${plain}`, own);
  }

  #call(wish: string, value: Printed, from: Type, to: Type, body: () => Printed): Printed {
    const types = this.#types;
    const print = (): { text: string } => ({ text: functionOf(types.of(from), `: ${types.of(to)}`, body()) });
    return applied(
      this.#toplevel.use(`${wish} ${types.identityOf(from)} to ${types.identityOf(to)}`, wish, print),
      value,
    );
  }
}

export function labelOf(owner: Type, name: string): string {
  const label = KEYWORDS.has(name) ? `${name}_` : snake(name);
  return owner.kind === "support" && owner.name === "RuleResult" ? `Rule_result.${label}` : label;
}

/** Of a token, a position or a type of the support code. */
function supportField(value: Printed, owner: Type, name: string): Printed {
  if (name === "error") return applied("Result.get_error", value);
  const isPair = owner.kind === "support" && owner.name === "ExternResult";
  return isPair
    ? applied(name === "value" ? "fst" : "snd", applied("Result.get_ok", value))
    : selected(value, labelOf(owner, name));
}
