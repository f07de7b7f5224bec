import {
  type ArgumentValue,
  CHAIN_CORNER,
  CHAIN_NOT_CORNER,
  INVALID_KIND,
  NET_DECIDE,
  NET_END,
  NET_SET,
  NET_TEST,
  NET_TOKEN,
  ROLE_CORNER,
  remembered,
} from "@tbnf/runtime";
import type { Facts } from "../facts/facts.ts";
import type { HookName, TokenExpr } from "../model/expr.ts";
import type { Numbering } from "./numbering.ts";
import { call, decide, emit, FAIL, makeState, mark, type Routine, type State } from "./states.ts";

type Part<Kind extends TokenExpr["kind"]> = Extract<TokenExpr, { kind: Kind }>;

/** What a rule has been called with. Each set of arguments has routines of its own, so the search need not know of them. */
export type Arguments = Readonly<Record<string, ArgumentValue>>;

export interface PredicateUse {
  readonly hook: HookName;
  readonly args: Arguments;
}

/** What the parts of the network have in common. */
export interface NetworkContext {
  readonly facts: Facts;
  readonly kinds: Numbering<string>;
  readonly sets: Numbering<readonly number[]>;
  readonly predicates: Numbering<PredicateUse>;
  /** Of the rule that is being built. */
  readonly args: Arguments;
  routineOf(rule: string, args: Arguments): Routine;
  /** Matches the rule without a token. */
  emptyRoutineOf(rule: string, args: Arguments): Routine;
  /** Counts one piece of the network that is built for the rule. Throws past the limit. */
  spend(rule: string): void;
}

/** How a rule may be called where no token has been matched yet. */
export type CallLimit = (rule: string) => "freely" | "empty" | "never";

/** The left corner to look for, and how other rules may be called before and after it. */
export interface Corner {
  readonly rule: string;
  readonly before: CallLimit;
  readonly after: CallLimit;
}

export const NO_LIMIT: CallLimit = () => "freely";

/**
 * Turns the expressions of one rule into states, from right to left. Every path leaves the marks that a reader of the
 * expression expects: the arm of a choice, and 1 or 0 for whether an optional part or another iteration is there.
 */
export class ExpressionStates {
  readonly #context: NetworkContext;
  readonly #rule: string;
  readonly #operands: ReadonlyMap<TokenExpr, Routine>;
  readonly #built = new Map<State, Map<TokenExpr, State>>();
  readonly #rounds = new Map<State, Map<CallLimit, State>>();
  readonly #heads = new Map<State, Map<TokenExpr, State>>();

  /** `operands` gives the calls that go to another routine than their rule's own. */
  constructor(context: NetworkContext, rule: string, operands: ReadonlyMap<TokenExpr, Routine> = new Map()) {
    this.#context = context;
    this.#rule = rule;
    this.#operands = operands;
  }

  plain(expr: TokenExpr, next: State): State {
    if (next === FAIL || !this.#context.facts.isProductive(expr)) return FAIL;
    const built = remembered(this.#built, next, () => new Map<TokenExpr, State>());
    return remembered(built, expr, () => this.#build(expr, next, next, NO_LIMIT));
  }

  /** For a place where no token has been matched yet. `next` follows if the expression matches one. */
  leftmost(expr: TokenExpr, ifEmpty: State, next: State, limit: CallLimit): State {
    const { facts } = this.#context;
    const isNullable = facts.isNullable(expr);
    if (!facts.isProductive(expr) || (next === FAIL && (!isNullable || ifEmpty === FAIL))) return FAIL;
    const isFree = limit === NO_LIMIT || facts.leftCallsIn(expr).every(({ rule }) => limit(rule) === "freely");
    if (isFree && (!isNullable || ifEmpty === next)) return this.plain(expr, next);
    this.#context.spend(this.#rule);
    return this.#build(expr, ifEmpty, next, limit);
  }

  #build(expr: TokenExpr, ifEmpty: State, next: State, limit: CallLimit): State {
    switch (expr.kind) {
      case "call": {
        const allowed = limit(expr.rule);
        if (allowed === "freely" && next !== FAIL) return call(this.#calleeOf(expr), next, ifEmpty);
        const mayBeEmpty = allowed !== "never" && this.#context.facts.isNullable(expr);
        return mayBeEmpty ? call(this.#context.emptyRoutineOf(expr.rule, this.#argumentsOf(expr)), ifEmpty) : FAIL;
      }
      case "sequence": {
        let [empty, rest] = [ifEmpty, next];
        for (const item of expr.items.toReversed())
          [empty, rest] = [this.leftmost(item, empty, rest, limit), this.plain(item, rest)];
        return empty;
      }
      case "choice":
        return this.#choose(expr, (arm) => this.leftmost(arm, ifEmpty, next, limit));
      case "optional":
        return this.#enter(expr, this.leftmost(expr.body, ifEmpty, next, limit), ifEmpty);
      case "repeat": {
        const head = this.#headOf(expr, next);
        const isPlain = ifEmpty === next && limit === NO_LIMIT;
        const loop = isPlain ? head : this.#enter(expr, this.#round(expr, head, limit), ifEmpty);
        return expr.min === 0 ? loop : this.leftmost(expr.body, loop, head, limit);
      }
      case "field":
      case "action":
      case "arm":
        return this.leftmost(expr.body, ifEmpty, next, limit);
      case "token":
        return this.#token(expr, next);
      case "end":
        return emit(NET_END, 0, ifEmpty);
      case "predicate":
        if (typeof expr.test === "boolean") return expr.test ? ifEmpty : FAIL;
        return emit(NET_TEST, this.#context.predicates.of({ hook: expr.test, args: this.#context.args }), ifEmpty);
    }
  }

  /**
   * For the paths on which the first thing matched is the corner, which has been matched already. `ifUnmet` follows an
   * empty match without the corner, `ifEmpty` one with the corner and no token after it, and `next` all others.
   */
  withCorner(expr: TokenExpr, ifUnmet: State, ifEmpty: State, next: State, corner: Corner): State {
    const { facts } = this.#context;
    if (!facts.leftCallsIn(expr).some(({ rule }) => rule === corner.rule))
      return this.leftmost(expr, ifUnmet, FAIL, corner.before);
    this.#context.spend(this.#rule);
    switch (expr.kind) {
      case "call": {
        const passed = this.leftmost(expr, ifUnmet, FAIL, corner.before);
        return decide([mark(CHAIN_CORNER, ifEmpty, ROLE_CORNER), mark(CHAIN_NOT_CORNER, passed)], {
          rule: this.#rule,
          expr,
        });
      }
      case "sequence": {
        let [unmet, empty, rest] = [ifUnmet, ifEmpty, next];
        for (const item of expr.items.toReversed()) {
          unmet = this.withCorner(item, unmet, empty, rest, corner);
          empty = this.leftmost(item, empty, rest, corner.after);
          rest = this.plain(item, rest);
        }
        return unmet;
      }
      case "choice":
        return this.#choose(expr, (arm) => this.withCorner(arm, ifUnmet, ifEmpty, next, corner));
      case "optional":
        return this.#enter(expr, this.withCorner(expr.body, ifUnmet, ifEmpty, next, corner), ifUnmet);
      case "repeat": {
        const head = this.#headOf(expr, next);
        const met = this.#enter(expr, this.#round(expr, head, corner.after), ifEmpty);
        // The corner is then in the first round, and building that twice would double the work at each level of loops.
        if (expr.min === 1 && !facts.isNullable(expr.body)) return this.withCorner(expr.body, FAIL, met, head, corner);
        const loop = this.#enter(expr, this.withCorner(expr.body, FAIL, met, head, corner), ifUnmet);
        return expr.min === 0 ? loop : this.withCorner(expr.body, loop, met, head, corner);
      }
      case "field":
      case "action":
      case "arm":
        return this.withCorner(expr.body, ifUnmet, ifEmpty, next, corner);
      case "token":
      case "end":
      case "predicate":
        return FAIL;
    }
  }

  #token({ kinds: names, negated }: Part<"token">, next: State): State {
    const { kinds, sets } = this.#context;
    const named = new Set(names.map((name) => kinds.of(name)));
    const members = negated
      ? [...kinds.items.keys()].filter((kind) => kind > INVALID_KIND && !named.has(kind))
      : [...named];
    return members.length === 1 ? emit(NET_TOKEN, members[0] ?? 0, next) : emit(NET_SET, sets.of(members), next);
  }

  #calleeOf(expr: Part<"call">): Routine {
    return this.#operands.get(expr) ?? this.#context.routineOf(expr.rule, this.#argumentsOf(expr));
  }

  #argumentsOf({ passes = [] }: Part<"call">): Arguments {
    const { args } = this.#context;
    return Object.fromEntries(
      passes.flatMap((it) => {
        const value = "value" in it ? it.value : Object.hasOwn(args, it.parameter) ? args[it.parameter] : undefined;
        return value === undefined ? [] : [[it.name, value]];
      }),
    );
  }

  #choose(expr: Part<"choice">, startOf: (arm: TokenExpr) => State): State {
    const marks = expr.arms.map((arm, number) => mark(number, startOf(arm)));
    return decide(marks, { rule: this.#rule, expr });
  }

  #enter(expr: Part<"optional" | "repeat">, inside: State, outside: State): State {
    return decide(enteringMarks(expr, inside, outside), { rule: this.#rule, expr });
  }

  /** An iteration that must match a token. */
  #round(expr: Part<"repeat">, head: State, limit: CallLimit): State {
    if (head === FAIL) return FAIL;
    const rounds = remembered(this.#rounds, head, () => new Map<CallLimit, State>());
    return remembered(rounds, limit, () => this.leftmost(expr.body, FAIL, head, limit));
  }

  /** The decision between iterations. */
  #headOf(expr: Part<"repeat">, next: State): State {
    if (next === FAIL) return FAIL;
    const heads = remembered(this.#heads, next, () => new Map<TokenExpr, State>());
    return remembered(heads, expr, () => {
      const head = makeState(NET_DECIDE, { source: { rule: this.#rule, expr } });
      head.marks = enteringMarks(expr, this.#round(expr, head, NO_LIMIT), next).filter((it) => it !== FAIL);
      return head;
    });
  }
}

function enteringMarks({ greedy }: { greedy: boolean }, inside: State, outside: State): State[] {
  return greedy ? [mark(1, inside), mark(0, outside)] : [mark(0, outside), mark(1, inside)];
}
