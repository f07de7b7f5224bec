import { type Form, formsWithin } from "../blueprint.ts";
import type { Costs } from "../costs.ts";

/** Writes `form`: with an item of `slot`, or if that is -1, in its usual spelling. Without a form it only takes the item. */
export interface PutStep {
  readonly kind: "put";
  readonly form: Form | null;
  readonly slot: number;
  readonly wrapper: string | null;
  /** The negative lookaheads just before it. */
  readonly guards: Form[];
  readonly next: ArmStep;
}

export interface ForkOption {
  readonly step: ArmStep;
  /** The slots that the option itself can take from, and those that can be taken from in it or after it. */
  readonly own: ReadonlySet<number>;
  readonly reach: ReadonlySet<number>;
  /** The slots that it cannot do without. */
  readonly needs: readonly number[];
  readonly cost: number;
}

export interface ForkStep {
  readonly kind: "fork";
  readonly id: number;
  readonly options: ForkOption[];
  /** For a loop, the option that leaves it. */
  readonly exit: ArmStep | undefined;
}

/** An arm as a graph. Null is its end. */
export type ArmStep = PutStep | ForkStep | null;

export function slotsWithin(form: Form): Set<number> {
  return new Set(formsWithin(form).flatMap((it) => (it.kind === "field" ? [it.slot] : [])));
}

/** The fields that every match of the form goes through, in order. */
export function certainFieldsOf(form: Form): (Form & { kind: "field" })[] {
  if (form.kind === "field") return [form];
  if (form.kind === "repeat") return form.min > 0 ? certainFieldsOf(form.body) : [];
  return form.kind === "sequence" ? form.items.flatMap(certainFieldsOf) : [];
}

/** The first step of the arm. All that write or take something are added to `puts`. */
export function compileArm(arm: Form, costs: Costs, puts: PutStep[]): ArmStep {
  let forks = 0;
  const put = (form: Form | null, slot: number, wrapper: string | null, next: ArmStep): PutStep => {
    const step: PutStep = { kind: "put", form, slot, wrapper, guards: [], next };
    puts.unshift(step);
    return step;
  };
  function option(form: Form, next: ArmStep, later: ReadonlySet<number>): ForkOption {
    const own = slotsWithin(form);
    return {
      step: build(form, next, later),
      own,
      reach: new Set([...own, ...later]),
      needs: certainFieldsOf(form).map(({ slot }) => slot),
      cost: costs.of(form),
    };
  }
  function build(form: Form, next: ArmStep, later: ReadonlySet<number>): ArmStep {
    if ((form.kind === "choice" || form.kind === "repeat") && slotsWithin(form).size === 0) {
      return put(form, -1, null, next);
    }
    switch (form.kind) {
      case "field":
        if (form.body.kind === "field") return put(null, form.slot, null, build(form.body, next, later));
        return put(form.body, form.slot, form.wrapper, next);
      case "sequence": {
        let [step, reach] = [next, later];
        for (const item of [...form.items].reverse()) {
          // What follows the sequence may be reached in other ways too.
          if (item.kind === "lookahead" && item.negated && step !== next && step?.kind === "put")
            step.guards.push(item.body);
          step = build(item, step, reach);
          reach = new Set([...slotsWithin(item), ...reach]);
        }
        return step;
      }
      case "choice":
        return { kind: "fork", id: forks++, options: form.items.map((it) => option(it, next, later)), exit: undefined };
      case "repeat": {
        const loops = form.max > 1;
        const fork: ForkStep = { kind: "fork", id: forks++, options: [], exit: loops ? next : undefined };
        const again = new Set([...slotsWithin(form.body), ...later]);
        const round = loops ? option(form.body, fork, again) : option(form.body, next, later);
        fork.options.push({ step: next, own: new Set(), reach: later, needs: [], cost: 0 }, round);
        return form.min > 0 ? round.step : fork;
      }
      case "lookahead":
      case "end":
        return next;
      case "literal":
      case "chars":
      case "token":
      case "call":
        return put(form, -1, null, next);
    }
  }
  return build(arm, null, new Set());
}
