import type { Slot } from "@tbnf/core";
import {
  ARM_POSITION,
  type Constructor,
  describeType,
  type ExternVariable,
  headOf,
  type Local,
  type Type,
  type TypedTerm,
} from "@tbnf/core";
import { patternBuilders, type ValuePattern } from "../runtime/grammar.ts";

const { constant, ignored, list, object, opaque, slot, text } = patternBuilders;

/** The key under which values hold a constructor's field. */
export type FieldNamer = (name: string, owner: Constructor) => string;

/** Numbers the slots that a pattern has holes for. */
export class SlotNumbers {
  readonly numbers = new Map<string, number>();

  hole({ name, arity }: Pick<Slot, "name" | "arity">): ValuePattern {
    return slot(this.of(name), arity);
  }

  of(name: string): number {
    const number = this.numbers.get(name) ?? this.numbers.size;
    this.numbers.set(name, number);
    return number;
  }
}

/** Reads an action backwards, as the shape of the values that it builds. */
export class ActionInverter {
  /** What keeps the action from being undone, in words. */
  readonly obstacles: string[] = [];
  readonly #slots: readonly Slot[];
  readonly #numbers: SlotNumbers;
  readonly #keyOf: FieldNamer;
  readonly #positionKeys: Set<string>;
  readonly #locals = new Map<Local, TypedTerm>();

  constructor(slots: readonly Slot[], numbers: SlotNumbers, keyOf: FieldNamer, positionKeys: Set<string>) {
    this.#slots = slots;
    this.#numbers = numbers;
    this.#keyOf = keyOf;
    this.#positionKeys = positionKeys;
  }

  invert(given: TypedTerm): ValuePattern {
    const term = this.#resolve(given);
    switch (term.kind) {
      case "constant":
        return constant(term.value);
      case "slot":
        return term === ARM_POSITION ? ignored() : this.#numbers.hole(this.#slotNamed(term.name));
      case "tuple":
      case "list":
        return list(term.items.map((item) => this.invert(item)));
      case "apply":
        return this.#application(this.#resolve(term.callee), term.args);
      case "member": {
        const owner = this.#resolve(term.object);
        const type = headOf(owner.type);
        const isToken = owner.kind === "slot" && type.kind === "primitive" && type.name === "token";
        return isToken && term.name === "text"
          ? text(this.#numbers.of(owner.name))
          : this.#giveUp(`reads .${term.name}`);
      }
      case "global":
        return this.#giveUp(`uses ${term.value.name}`);
      case "lambda":
      case "local":
      case "let":
        return this.#giveUp("makes a function");
    }
  }

  #resolve(term: TypedTerm): TypedTerm {
    if (term.kind === "let" && term.local) this.#locals.set(term.local, term.value);
    // A step before the value is there for its effects, which may well be on that value.
    if (term.kind === "let" && !term.local) this.obstacles.push("has states with effects");
    const meant = term.kind === "let" ? term.body : term.kind === "local" ? this.#locals.get(term.local) : undefined;
    return meant ? this.#resolve(meant) : term;
  }

  #slotNamed(name: string): Pick<Slot, "name" | "arity"> {
    return this.#slots.find((it) => it.name === name) ?? { name, arity: "one" };
  }

  #application(callee: TypedTerm, args: readonly TypedTerm[]): ValuePattern {
    if (callee.kind !== "global") return this.#giveUp("calls a function");
    const { value } = callee;
    if (value.kind === "extern") {
      const side = listSideOf(value);
      const [first, second] = side ? args.map((arg) => this.invert(arg)) : [];
      if (side === "empty") return list([]);
      if (!first || !second) return this.#giveUp(`calls ${value.name}`);
      return side === "end" ? list([], first, [second]) : list([first], second);
    }
    const fields = value.fields.flatMap(({ name }, at): [string, ValuePattern][] => {
      const [key, arg] = [this.#keyOf(name, value), args[at]];
      const pattern = arg ? this.invert(arg) : ignored();
      if (pattern.kind === "ignored") this.#positionKeys.add(key);
      return [[key, pattern]];
    });
    return object(value.kind === "case" ? value.name : null, fields);
  }

  #giveUp(obstacle: string): ValuePattern {
    this.obstacles.push(obstacle);
    return opaque();
  }
}

/**
 * Where an extern adds an item to a list, going by its type. Grammars have no other way to build lists. A wrong guess
 * does no harm, as printed text is parsed to check it.
 */
function listSideOf({ type }: ExternVariable): "start" | "end" | "empty" | null {
  const head = headOf(type);
  const result = head.kind === "function" ? headOf(head.result) : null;
  if (head.kind !== "function" || result?.kind !== "list") return null;
  const [first, second, third] = head.parameters.map((parameter) => parameter.type);
  if (!first) return headOf(result.item).kind === "parameter" ? "empty" : null;
  if (!second || third) return null;
  if (isSameType(first, result) && isSameType(second, result.item)) return "end";
  return isSameType(second, result) && isSameType(first, result.item) ? "start" : null;
}

function isSameType(a: Type, b: Type): boolean {
  return describeType(a) === describeType(b);
}
