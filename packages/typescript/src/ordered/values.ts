import {
  allStepsOf,
  OWN_VALUE,
  type Result,
  type Slot,
  type Step,
  type StepOf,
  stepsBeforeFailure,
  type Target,
} from "@tbnf/core";
import type { NamePool } from "../module/names.ts";
import { quote } from "../module/syntax.ts";
import { assign, define, defineMutable, effect, type Flow, onlyIf } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";

/** The locals that hold where the content of a trimmed span starts and ends, or -1 while it has none. */
export interface Measure {
  readonly from: string;
  readonly to: string;
}

/** Code for the ends of a span, and for it as a `Position`. */
export interface SpanCode {
  readonly text: string;
  readonly position: string;
}

/** The span of what a rule has matched so far. */
export interface RuleSpan {
  upTo(end: string): SpanCode;
  /** Those that measure it, if it is trimmed. */
  readonly locals: readonly string[];
  /** Tells the caller what they hold. */
  readonly handOn: readonly Flow[];
}

export function plainSpan(from: string, to: string): SpanCode {
  return {
    text: `input.slice(${from}, ${to})`,
    position: `{ ${from === "start" ? "start" : `start: ${from}`}, ${to === "end" ? "end" : `end: ${to}`} }`,
  };
}

/** A span without content is empty, at `start`. Slicing from -1 to -1 gives no text. */
export function trimmedSpan({ from, to }: Measure, start: string): SpanCode {
  return { text: `input.slice(${from}, ${to})`, position: `spanOf(${from}, ${to}, ${start})` };
}

/** Writes the locals that collect values in one function, and undoes them when an attempt fails. */
export class Values {
  readonly measures: Measure[] = [];
  /** By slot name, for the current outcome. */
  #variables = new Map<string, string>();
  /** Slots that one step on the outcome's main line fills, so that a constant declared there will do. */
  #direct = new Set<string>();
  #feedsAction = false;
  readonly #parts: ParserParts;
  readonly #locals: NamePool;

  constructor(parts: ParserParts, locals: NamePool) {
    this.#parts = parts;
    this.#locals = locals;
  }

  declare({ slots, body, result }: StepOf<"outcome">): Flow[] {
    this.#feedsAction = result.kind === "action";
    const { types } = this.#parts.context;
    this.#variables = new Map(slots.map(({ name }) => [name, this.#locals.fresh(name === OWN_VALUE ? "value" : name)]));
    this.#direct = new Set(
      mainLine(body)
        .flatMap(targetsOf)
        .flatMap(({ slot }) => (slot.arity === "one" ? [slot.name] : [])),
    );
    return slots.flatMap((slot) => {
      const name = this.#variableOf(slot.name);
      if (slot.arity === "many") return [defineMutable(name, "[]", types.ofSlot(slot))];
      return this.#direct.has(slot.name)
        ? []
        : [defineMutable(name, slot.arity === "optional" ? "null" : null, types.ofSlot(slot))];
    });
  }

  /** The constant that a call's result can go straight into, if there is one. */
  directVariable([target, other]: readonly Target[]): string | null {
    if (!target || other || !this.#direct.has(target.slot.name)) return null;
    const isBare = this.#parts.context.types.store(target.slot, target.member, "value", "position") === "value";
    return isBare ? this.#variableOf(target.slot.name) : null;
  }

  store(into: readonly Target[], value: string, position: string): Flow[] {
    const { types } = this.#parts.context;
    return into.flatMap(({ slot, member }) => {
      const name = this.#variableOf(slot.name);
      const stored = types.store(slot, member, value, position);
      if (slot.arity === "many") return assign(name, `appended(${name}, ${stored})`);
      // What does not depend on the offset can wait until the result is built.
      if (!this.#feedsAction && this.#direct.has(slot.name) && !/\b(pos|end|content(From|To)|grown)\b/.test(stored)) {
        this.#variables.set(slot.name, stored);
        return [];
      }
      return this.#direct.has(slot.name) ? define(name, stored, types.ofItem(slot)) : assign(name, stored);
    });
  }

  result({ result, via }: StepOf<"outcome">, span: SpanCode): string {
    const { types } = this.#parts.context;
    return via.reduce(
      (value, { slot, member }) => types.store(slot, member, value, span.position),
      this.#ownValue(result, span),
    );
  }

  #ownValue(result: Result, span: SpanCode): string {
    const { types, actions } = this.#parts.context;
    const { hasPosition, tag } = result.rule;
    switch (result.kind) {
      case "node":
        return this.#parts.counted(
          types.node(result.node, (slot) => this.#valueOf(slot), hasPosition ? span.position : null),
        );
      case "alias":
        return this.#valueOf(result.slot);
      case "text": {
        const text = result.constant === null ? span.text : quote(result.constant);
        return hasPosition ? `{ $type: ${quote(tag)}, value: ${text}, position: ${span.position} }` : text;
      }
      case "action":
        return actions.expression(result.action, (name) => this.#variableOf(name), span.position);
    }
  }

  /** The slot may be absent from this arm. */
  #valueOf(slot: Slot): string {
    return this.#variables.get(slot.name) ?? (slot.arity === "many" ? "[]" : "null");
  }

  #variableOf(slot: string): string {
    return this.#variables.get(slot) ?? slot;
  }

  /** Starts the span of the function's own rule, at `start`. */
  openSpan(isTrimmed: boolean, out: Flow[]): RuleSpan {
    out.push(define("start", "pos"));
    if (!isTrimmed) return { upTo: (end) => plainSpan("start", end), locals: [], handOn: [] };
    const measure = this.openMeasure(out);
    return {
      upTo: () => trimmedSpan(measure, "start"),
      locals: [measure.from, measure.to],
      handOn: [effect(`contentFrom = ${measure.from};`), effect(`contentTo = ${measure.to};`)],
    };
  }

  openMeasure(out: Flow[]): Measure {
    const measure = { from: this.#locals.fresh("first"), to: this.#locals.fresh("last") };
    this.measures.push(measure);
    out.push(defineMutable(measure.from, "-1"), defineMutable(measure.to, "-1"));
    return measure;
  }

  addContent(test: string, from: string, to: string): Flow[] {
    return onlyIf(
      test,
      this.measures.flatMap((it) => [assign(it.from, `${it.from} < 0 ? ${from} : ${it.from}`), assign(it.to, to)]),
    );
  }

  /** What to do before an attempt, and after it has failed, so that it leaves nothing behind. */
  checkpoint(attempt: Step): { save: Flow[]; undo: Flow[] } {
    const done = stepsBeforeFailure(attempt);
    const save: Flow[] = [];
    const undo: Flow[] = [];
    const keep = (place: string, wish: string, restore: (saved: string) => Flow): void => {
      const saved = this.#locals.fresh(wish);
      save.push(define(saved, place, "number"));
      undo.push(restore(saved));
    };
    if (done.some(({ kind }) => kind === "content")) {
      for (const name of this.measures.flatMap(({ from, to }) => [from, to]))
        keep(name, `${name}Before`, (saved) => assign(name, saved));
    }
    // An outcome's locals go out of scope with it.
    if (allStepsOf(attempt).some(({ kind }) => kind === "outcome")) return { save, undo };
    for (const slot of new Map(done.flatMap(targetsOf).map(({ slot }) => [slot.name, slot])).values()) {
      const name = this.#variableOf(slot.name);
      if (slot.arity === "optional") undo.push(assign(name, "null"));
      if (slot.arity === "many")
        keep(`${name}.length`, `${name}Count`, (saved) => effect(`${name}.length = ${saved};`));
    }
    return { save, undo };
  }
}

function targetsOf(step: Step): readonly Target[] {
  return "into" in step ? step.into : [];
}

function mainLine(step: Step): Step[] {
  return step.kind === "sequence"
    ? step.steps.flatMap(mainLine)
    : step.kind === "content"
      ? mainLine(step.body)
      : [step];
}
