import { type Expression, expressionsWithin, type Statement, type Variable } from "@tbnf/native";
import { type Printed, primary, shown } from "@tbnf/native/nominal";
import { recordType } from "./definitions.ts";
import { bound, type Flow, opened } from "./flow.ts";
import { localListOf, refsOf, wideRunsOf } from "./rewrites.ts";
import { applied, infix, NONE, record, UNIT } from "./syntax.ts";
import { mayHaveFields, type TypePrinter } from "./types.ts";
import { zeroOf } from "./zeros.ts";

/** One `let` or pattern of a local. */
export interface Binding {
  readonly name: string;
  /** What the name stands for: the value, the content of its `Some`, a `ref`, or a `ref` to an option of it. */
  readonly holds: "value" | "content" | "ref" | "late ref";
  /** The record of which it is a field, in place of a `ref` of its own. */
  readonly record?: string | undefined;
  reads: number;
  /** Of content, a name for the whole option, once that is read too. */
  whole?: string;
}

/** The variables of a wide rule. The compiler would take minutes to find registers for them, so a record holds them. */
interface Slots {
  readonly name: string;
  readonly fields: { readonly name: string; readonly type: string; readonly initial: Printed }[];
}

type Bindings = ReadonlyMap<Variable, Binding>;

/** A statement, which is given what follows it. Only then is it known whether that reads the name that it binds. */
export type Wrap = (rest: Flow) => Flow;

/** How the locals of a function are held, and which are in scope. */
export class Locals {
  readonly fresh: (wish: string) => string;
  readonly #types: TypePrinter;
  readonly #names = new Map<Variable, string>();
  readonly #refs = new Set<Variable>();
  readonly #slots = new Map<Variable, Slots>();
  readonly #reversed = new Set<Variable>();
  #bindings = new Map<Variable, Binding>();

  constructor(types: TypePrinter, fresh: (wish: string) => string) {
    this.#types = types;
    this.fresh = fresh;
  }

  /** For the body of the function, and of each lambda in it. */
  plan(statements: readonly Statement[], inputs: readonly Variable[]): void {
    for (const it of refsOf(statements, inputs)) this.#refs.add(it);
    for (const run of wideRunsOf(statements, this.#refs)) {
      const slots: Slots = { name: this.fresh("slots"), fields: [] };
      for (const it of run) this.#slots.set(it, slots);
    }
    for (const it of expressionsWithin(statements)) {
      const list = it.kind === "primitive" && /^(appended|truncate)$/.test(it.primitive) && localListOf(it.operands[0]);
      if (list) this.#reversed.add(list);
    }
  }

  isRef(variable: Variable): boolean {
    return this.#refs.has(variable);
  }

  /** Whether its name stands for its value, so that a pattern can bind it again. */
  isPlain(variable: Variable): boolean {
    return this.#bindings.get(variable)?.holds === "value";
  }

  /** Whether it is a list that grows, and so has its last item first. */
  isReversed(variable: Variable): boolean {
    return this.#reversed.has(variable);
  }

  /** As it is held, so a list may be reversed. */
  read(variable: Variable): Printed {
    const own = this.#bindings.get(variable);
    if (!own) throw new Error(`${variable.name} is read before it has a value`);
    if (own.holds === "value" && this.#types.isUnit(variable.type)) return UNIT;
    if (own.holds === "content") {
      own.whole ??= this.fresh("matched");
      return primary(own.whole);
    }
    own.reads++;
    const value = primary(own.holds === "value" ? own.name : own.record ? `${own.record}.${own.name}` : `!${own.name}`);
    return own.holds === "late ref" ? applied("Option.get", value) : value;
  }

  /** The name that a `match` has given to what the option holds. */
  contentOf(value: Expression): Printed | null {
    const own = value.kind === "variable" ? this.#bindings.get(value.variable) : undefined;
    const type = shown(value.type);
    if (own?.holds !== "content") return null;
    if (this.#types.isUnit(type.kind === "result" ? type.value : "item" in type ? type.item : type)) return UNIT;
    own.reads++;
    return primary(own.name);
  }

  bind(variable: Variable, holds: Binding["holds"]): Binding {
    const name = this.#names.get(variable) ?? this.fresh(variable.name);
    const own = { name, holds, record: this.#slots.get(variable)?.name, reads: 0 };
    this.#names.set(variable, name);
    this.#bindings.set(variable, own);
    return own;
  }

  /** For printing later what belongs here. */
  snapshot(): Bindings {
    return new Map(this.#bindings);
  }

  /** Runs `print` in a scope of its own. */
  within<Result>(print: () => Result, bindings: Bindings = this.#bindings): Result {
    const outer = this.#bindings;
    this.#bindings = new Map(bindings);
    const result = print();
    this.#bindings = outer;
    return result;
  }

  declare(variable: Variable, value: Printed | null, hasKnownType: boolean): Wrap {
    const types = this.#types;
    const isRef = this.#refs.has(variable);
    if (!value && !isRef) return (rest) => rest;
    const initial = value ?? zeroOf(variable.type, types);
    const own = this.bind(variable, !isRef ? "value" : initial ? "ref" : "late ref");
    const [slots, held] = [this.#slots.get(variable), `${types.of(variable.type)}${initial ? "" : " option"}`];
    if (slots) {
      const isFirst = slots.fields.push({ name: own.name, type: held, initial: initial ?? NONE }) === 1;
      return (rest) => (isFirst ? withSlots(slots, rest) : rest);
    }
    const isKnown = hasKnownType || !mayHaveFields(variable.type);
    const type = isKnown ? "" : ` : ${held}${isRef ? " ref" : ""}`;
    const [text] = isRef ? applied("ref", initial ?? NONE) : (initial ?? UNIT);
    return (rest) => {
      const isOnlyMatched =
        own.reads === 1 && !type && rest.joins.length === 0 && rest.lines[0] === `match ${own.name} with`;
      if (isOnlyMatched && !text.includes("\n"))
        return { ...rest, lines: [`match ${text} with`, ...rest.lines.slice(1)] };
      return bound(patternOf(own) + type, text, rest);
    };
  }

  assign(variable: Variable, stored: Printed): Printed {
    const own = this.#bindings.get(variable);
    if (!own) throw new Error(`${variable.name} is not declared`);
    own.reads++;
    const held = own.holds === "late ref" ? applied("Some", stored) : stored;
    if (own.record) return infix("<-", primary(`${own.record}.${own.name}`), held);
    return held[0] === `!${own.name} + 1` ? applied("incr", primary(own.name)) : infix(":=", primary(own.name), held);
  }
}

function withSlots({ name, fields }: Slots, rest: Flow): Flow {
  const type = recordType(fields.map((it) => `mutable ${it.name} : ${it.type}`));
  const [initial] = record(fields.map((it) => [it.name, it.initial]));
  return opened(`type t = ${type}`, bound(`${name} : t`, initial, rest));
}

export function patternOf({ name, holds, reads, whole }: Binding): string {
  if (holds !== "content") return reads > 0 ? name : `_${name}`;
  return `Some ${reads > 0 ? name : "_"}${whole ? ` as ${whole}` : ""}`;
}
