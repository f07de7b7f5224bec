import {
  ARM_POSITION,
  type Constructor,
  describeType,
  type ExternVariable,
  headOf,
  LITERALS_FIELD,
  type Local,
  type Slot,
  type Type,
  type TypedTerm,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { patternBuilders, type ValuePattern } from "../runtime/grammar.ts";

const { constant, ignored, list, object, opaque, slot, text } = patternBuilders;

/** The key under which values hold a constructor's field. */
export type FieldNamer = (name: string, owner: Constructor) => string;

/** The slots of an arm. Those that its pattern has holes for are numbered, and the value does not keep the others. */
export class ArmSlots {
  readonly numbers = new Map<string, number>();
  readonly byName: ReadonlyMap<string, Slot>;

  constructor(slots: readonly Slot[]) {
    this.byName = new Map(slots.map((it) => [it.name, it]));
  }

  hole(name: string): ValuePattern {
    return slot(this.numberOf(name), name === LITERALS_FIELD ? "hints" : this.byName.get(name)?.arity);
  }

  numberOf(name: string): number {
    return remembered(this.numbers, name, () => this.numbers.size);
  }
}

/**
 * Reads an action backwards, as the pattern of the values that it builds. `obstacle` says in words what keeps it from
 * being undone. The keys under which it stores positions are added to `positionKeys`.
 */
export function invertAction(
  action: TypedTerm,
  slots: ArmSlots,
  keyOf: FieldNamer,
  positionKeys: Set<string>,
): { pattern: ValuePattern; obstacle: string | undefined } {
  const obstacles: string[] = [];
  const locals = new Map<Local, TypedTerm>();

  function invert(given: TypedTerm): ValuePattern {
    const term = resolve(given);
    switch (term.kind) {
      case "constant":
        return constant(term.value);
      case "slot":
        return term === ARM_POSITION ? ignored() : slots.hole(term.name);
      case "tuple":
      case "list":
        return list(term.items.map((item) => invert(item)));
      case "apply":
        return application(resolve(term.callee), term.args);
      case "member": {
        const owner = resolve(term.object);
        const type = headOf(owner.type);
        const isToken = owner.kind === "slot" && type.kind === "primitive" && type.name === "token";
        return isToken && term.name === "text" ? text(slots.numberOf(owner.name)) : giveUp(`reads .${term.name}`);
      }
      case "global":
        return giveUp(`uses ${term.value.name}`);
      case "code":
        return giveUp("is TypeScript");
      case "lambda":
      case "local":
      case "let":
        return giveUp("makes a function");
    }
  }

  function resolve(term: TypedTerm): TypedTerm {
    if (term.kind === "let" && term.local) locals.set(term.local, term.value);
    // A step before the value is there for its effects, which may well be on that value.
    if (term.kind === "let" && !term.local) obstacles.push("has steps with effects");
    const meant = term.kind === "let" ? term.body : term.kind === "local" ? locals.get(term.local) : undefined;
    return meant ? resolve(meant) : term;
  }

  function application(callee: TypedTerm, args: readonly TypedTerm[]): ValuePattern {
    if (callee.kind !== "global") return giveUp("calls a function");
    const { value } = callee;
    if (value.kind === "extern") {
      const side = listSideOf(value);
      const [first, second] = side ? args.map((arg) => invert(arg)) : [];
      if (side === "empty") return list([]);
      if (!first || !second) return giveUp(`calls ${value.name}`);
      return side === "end" ? list([], first, [second]) : list([first], second);
    }
    const fields = value.fields.flatMap(({ name }, at): [string, ValuePattern][] => {
      const [key, arg] = [keyOf(name, value), args[at]];
      const pattern = arg ? invert(arg) : ignored();
      if (pattern.kind === "ignored") positionKeys.add(key);
      return [[key, pattern]];
    });
    return object(value.kind === "case" ? value.name : null, fields);
  }

  function giveUp(obstacle: string): ValuePattern {
    obstacles.push(obstacle);
    return opaque();
  }

  return { pattern: invert(action), obstacle: obstacles[0] };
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
