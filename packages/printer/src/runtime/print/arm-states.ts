import type { Costs } from "../costs.ts";
import { edgesOf, fieldsWithin, isAssertion, type RuntimeExpr, type RuntimeExprOf } from "../exprs.ts";

/** Writes `expr` with an item of `slot`, or if that is -1, in its usual spelling. Without one it only takes the item. */
export interface PutState {
  readonly kind: "put";
  readonly expr: RuntimeExpr | null;
  readonly slot: number;
  readonly wrapper: string | null;
  /** The negative lookaheads just before it. */
  readonly guards: RuntimeExpr[];
  readonly next: ArmState;
}

/** A way on from a fork, or a whole arm. */
export interface ArmOption {
  readonly start: ArmState;
  /** The slots that the option itself can take from, and those that can be taken from in it or after it. */
  readonly own: ReadonlySet<number>;
  readonly reach: ReadonlySet<number>;
  /** The slots that it cannot do without. */
  readonly needs: readonly number[];
  readonly cost: number;
}

export interface ForkState {
  readonly kind: "fork";
  readonly id: number;
  readonly options: ArmOption[];
  /** For a loop, the option that leaves it. */
  readonly exit: ArmState | undefined;
  /** For a loop whose rounds are counted, how many it may have. */
  readonly count: { readonly min: number; readonly max: number } | null;
}

/** Counts a round of the loop with this `id`, or on leaving it, forgets the count. */
export interface TallyState {
  readonly kind: "tally";
  readonly id: number;
  readonly leaves: boolean;
  readonly next: ArmState;
}

/** An arm as a graph. Null is its end. */
export type ArmState = PutState | ForkState | TallyState | null;

export function slotsWithin(expr: RuntimeExpr): Set<number> {
  return new Set(fieldsWithin([expr]).map(({ slot }) => slot));
}

/** The fields that every match of the expression goes through, in order. */
export function certainFieldsOf(expr: RuntimeExpr): RuntimeExprOf<"field">[] {
  if (expr.kind === "field") return [expr];
  if (expr.kind === "repeat") return expr.min > 0 ? certainFieldsOf(expr.body) : [];
  if (expr.kind === "scope") return certainFieldsOf(expr.body);
  return expr.kind === "sequence" ? expr.items.flatMap(certainFieldsOf) : [];
}

/** Whether its rounds must be counted, as those of `[a]`, `{a}` and `{a}+` need not. */
export function isCounted({ min, max }: RuntimeExprOf<"repeat">): boolean {
  return min > 1 || (Number.isFinite(max) && (max > 1 || min > 0));
}

/** All states that write or take something are added to `puts`. */
export function compileArm(arm: RuntimeExpr, costs: Costs, puts: PutState[]): ArmOption {
  let forks = 0;
  const put = (expr: RuntimeExpr | null, slot: number, wrapper: string | null, next: ArmState): PutState => {
    const state: PutState = { kind: "put", expr, slot, wrapper, guards: [], next };
    puts.unshift(state);
    return state;
  };
  function option(expr: RuntimeExpr, next: ArmState, later: ReadonlySet<number>): ArmOption {
    const own = slotsWithin(expr);
    return {
      start: build(expr, next, later),
      own,
      reach: new Set([...own, ...later]),
      needs: certainFieldsOf(expr).map(({ slot }) => slot),
      cost: costs.of(expr),
    };
  }
  function build(expr: RuntimeExpr, next: ArmState, later: ReadonlySet<number>): ArmState {
    if ((expr.kind === "choice" || expr.kind === "repeat") && slotsWithin(expr).size === 0) {
      return put(expr, -1, null, next);
    }
    if (isAssertion(expr)) return next;
    switch (expr.kind) {
      case "field":
        if (expr.body.kind === "field") return put(null, expr.slot, null, build(expr.body, next, later));
        return put(expr.body, expr.slot, expr.wrapper, next);
      case "sequence": {
        let [state, reach] = [next, later];
        for (const item of [...expr.items].reverse()) {
          // What follows the sequence may be reached in other ways too.
          if (item.kind === "lookahead" && item.negated && state !== next && state?.kind === "put")
            state.guards.push(item.body);
          state = build(item, state, reach);
          reach = new Set([...slotsWithin(item), ...reach]);
        }
        return state;
      }
      case "choice":
        return {
          kind: "fork",
          id: forks++,
          options: expr.items.map((it) => option(it, next, later)),
          exit: undefined,
          count: null,
        };
      case "repeat": {
        if (isCounted(expr)) return counted(expr, next, later);
        const loops = expr.max > 1;
        const fork: ForkState = { kind: "fork", id: forks++, options: [], exit: loops ? next : undefined, count: null };
        const again = new Set([...slotsWithin(expr.body), ...later]);
        const round = loops ? option(expr.body, fork, again) : option(expr.body, next, later);
        fork.options.push({ start: next, own: new Set(), reach: later, needs: [], cost: 0 }, round);
        return expr.min > 0 ? round.start : fork;
      }
      case "scope": {
        const [open, close] = edgesOf(expr);
        return put(open, -1, null, build(expr.body, put(close, -1, null, next), later));
      }
      case "edge":
      case "same":
      case "literal":
      case "chars":
      case "token":
      case "call":
        return put(expr, -1, null, next);
    }
  }
  function counted({ body, min, max }: RuntimeExprOf<"repeat">, next: ArmState, later: ReadonlySet<number>): ArmState {
    const id = forks++;
    const exit: TallyState = { kind: "tally", id, leaves: true, next };
    const fork: ForkState = { kind: "fork", id, options: [], exit, count: { min, max } };
    const round = option(body, fork, new Set([...slotsWithin(body), ...later]));
    fork.options.push(
      { start: exit, own: new Set(), reach: later, needs: [], cost: 0 },
      { ...round, start: { kind: "tally", id, leaves: false, next: round.start } },
    );
    return fork;
  }
  return option(arm, null, new Set());
}
