import { CHAIN_STOP, NET_CLOSE, NET_DECIDE, NET_OPEN, ROLE_CHAIN_END, ROLE_GROWTH, remembered } from "@tbnf/runtime";
import { componentsOf } from "../graph.ts";
import type { TokenExpr } from "../model/expr.ts";
import type { Rule } from "../model/grammar.ts";
import { armsOf } from "../model/traverse.ts";
import { type CallLimit, ExpressionStates, type NetworkContext, NO_LIMIT } from "./expressions.ts";
import { type Operator, operatorOf } from "./operators.ts";
import {
  call,
  decide,
  emit,
  FAIL,
  makeRoutine,
  makeState,
  mark,
  markNode,
  type Routine,
  reachesExitEmpty,
  type State,
} from "./states.ts";

export interface ChainContext extends NetworkContext {
  readonly numbers: ReadonlyMap<string, number>;
  defer(isNullable: boolean, build: (exit: State) => State): Routine;
}

interface Arm extends Operator<TokenExpr> {
  readonly rule: Rule<TokenExpr>;
  readonly number: number;
  readonly leftCalls: ReadonlySet<string>;
}

/** One way to match a node of a chain. */
interface Link {
  readonly arm: Arm;
  readonly routine: Routine;
}

/** The rule that a chain must end in, the weakest of its operators that it may use, and what follows it. */
interface Goal {
  readonly rule: string;
  readonly level: number;
  readonly exit: State;
  readonly states: Map<string, State>;
}

/**
 * Removes the left recursion of one cycle of rules. A match is a chain: first a seed, which is an arm that does not
 * start with a rule of the cycle, and then greedily any arms that start with the node before, their left corner.
 */
export class Chains {
  readonly #context: ChainContext;
  readonly #arms: ReadonlyMap<string, readonly Arm[]>;
  readonly #seeds = new Map<Arm, Routine>();
  readonly #growths = new Map<string, readonly Link[]>();
  readonly #levels = new Map<string, Routine>();
  readonly #effectiveLevels = new Map<string, Map<number, number>>();
  readonly #emptyCycles = new Map<boolean, ReadonlyMap<string, readonly string[]>>();
  readonly #distances = new Map<string, ReadonlyMap<string, number>>();

  constructor(cycle: readonly Rule<TokenExpr>[], context: ChainContext) {
    this.#context = context;
    const armsOfRule = (rule: Rule<TokenExpr>): Arm[] =>
      armsOf(rule.body).map((_, number) => {
        const operator = operatorOf(rule, number);
        const leftCalls = new Set(context.facts.leftCallsIn(operator.expr).map((it) => it.rule));
        return { ...operator, rule, number, leftCalls };
      });
    const numberOf = ({ name }: Rule): number => context.numbers.get(name) ?? 0;
    this.#arms = new Map(
      cycle.toSorted((a, b) => numberOf(a) - numberOf(b)).map((rule) => [rule.name, armsOfRule(rule)]),
    );
  }

  start(rule: string, level: number, exit: State): State {
    const goal = { rule, level, exit, states: new Map<string, State>() };
    const marks = this.#seedsOf(rule).map((link) => this.#take(link, goal, true, link.arm.rule.name));
    return this.#decide(marks, rule);
  }

  #decide(marks: readonly State[], rule: string): State {
    const expr = this.#arms.get(rule)?.[0]?.rule.body;
    return expr ? decide(marks, { rule, expr }) : FAIL;
  }

  /** In the order in which a descent from the rule would meet them. */
  #seedsOf(goal: string): Link[] {
    const links: Link[] = [];
    const visited = new Set<string>();
    const limit = this.#limit("never");
    const visit = (rule: string): void => {
      if (visited.has(rule)) return;
      visited.add(rule);
      for (const arm of this.#arms.get(rule) ?? []) {
        for (const callee of arm.leftCalls) visit(callee);
        const build = (): Routine =>
          this.#node(arm, false, (states, end) => states.leftmost(arm.expr, end, end, limit));
        links.push({ arm, routine: remembered(this.#seeds, arm, build) });
      }
    };
    visit(goal);
    return links;
  }

  /**
   * The arms that can start with a node of the rule. The corner of a node is its child in the cycle that holds its first
   * token. Failing that it is the first such child, and then the others before any token must be empty too.
   */
  #growthsOf(rule: string, isEmpty: boolean): readonly Link[] {
    return remembered(this.#growths, `${isEmpty} ${rule}`, () => {
      const corner = {
        rule,
        before: this.#limit(isEmpty ? "never" : "empty"),
        after: isEmpty ? this.#limit("empty") : NO_LIMIT,
      };
      const arms = [...this.#arms.values()].flatMap((list) => list.toSorted((a, b) => +b.isBinary - +a.isBinary));
      return arms
        .filter((arm) => arm.leftCalls.has(rule))
        .map((arm) => ({
          arm,
          routine: this.#node(arm, true, (states, end) => states.withCorner(arm.expr, FAIL, end, end, corner)),
        }));
    });
  }

  #limit(withinCycle: "empty" | "never"): CallLimit {
    return (rule) => (this.#arms.has(rule) ? withinCycle : "freely");
  }

  #node(arm: Arm, hasCorner: boolean, body: (states: ExpressionStates, end: State) => State): Routine {
    const { rule, operand, operandLevel } = arm;
    const operands = new Map(operand && operandLevel > 0 ? [[operand, this.#atLevel(rule.name, operandLevel)]] : []);
    const routine = makeRoutine(false);
    const start = body(new ExpressionStates(this.#context, rule.name, operands), emit(NET_CLOSE, 0, routine.exit));
    const marked = rule.body.kind === "choice" ? mark(arm.number, start) : start;
    routine.start = emit(NET_OPEN, this.#context.numbers.get(rule.name) ?? 0, marked, hasCorner ? ROLE_GROWTH : 0);
    routine.isNullable = reachesExitEmpty(routine);
    return routine;
  }

  /** The rule without the operators below a level. Levels that allow the same operators share a routine. */
  #atLevel(rule: string, wanted: number): Routine {
    const level = this.#effectiveLevel(rule, wanted);
    if (level === 0) return this.#context.routineOf(rule, this.#context.args);
    const { defer, facts } = this.#context;
    const build = (): Routine => defer(facts.emptyRanks.has(rule), (exit) => this.start(rule, level, exit));
    return remembered(this.#levels, `${level} ${rule}`, build);
  }

  #effectiveLevel(rule: string, level: number): number {
    const known = remembered(this.#effectiveLevels, rule, () => new Map<number, number>());
    return remembered(known, level, () =>
      (this.#arms.get(rule) ?? []).reduce((most, arm) => (arm.level < level ? Math.max(most, arm.level + 1) : most), 0),
    );
  }

  /** The mark that adds the link to the chain. `origin` is null if the link must match a token. */
  #take({ arm, routine }: Link, goal: Goal, isEmpty: boolean, origin: string | null): State {
    this.#context.spend(goal.rule);
    if (routine.start === FAIL) return FAIL;
    const { name } = arm.rule;
    const number = this.#context.numbers.get(name) ?? 0;
    if (name === goal.rule && this.#operandTakesAll(arm, goal.level))
      return markNode(number, true, call(routine, goal.exit));
    const ifEmpty = routine.isNullable && origin !== null ? this.#after(name, goal, isEmpty, origin) : FAIL;
    return markNode(number, false, call(routine, this.#after(name, goal, false, name), ifEmpty));
  }

  /** Whether the arm ends in a call that can grow in every way that the chain could. That call is then a tail call. */
  #operandTakesAll({ rule, endsWithOperand, operandLevel, beforeOperand }: Arm, level: number): boolean {
    const consumes = beforeOperand.some((item) => !this.#context.facts.isNullable(item));
    return endsWithOperand && consumes && this.#effectiveLevel(rule.name, operandLevel) <= level;
  }

  /** The decision after a node of the rule. `origin` is where the chain entered the cycle of empty links that it is in. */
  #after(rule: string, goal: Goal, isEmpty: boolean, origin: string): State {
    const key = `${isEmpty} ${this.#context.numbers.get(rule)} ${origin}`;
    const known = goal.states.get(key);
    if (known) return known;
    this.#context.spend(goal.rule);
    const expr = this.#arms.get(rule)?.[0]?.rule.body;
    const state = makeState(NET_DECIDE, { source: expr ? { rule, expr } : null });
    goal.states.set(key, state);
    const marks = this.#growthsOf(rule, isEmpty)
      .filter(({ arm }) => arm.rule.name !== goal.rule || arm.level >= goal.level)
      .map((link) => this.#take(link, goal, isEmpty, this.#originAfter(origin, rule, link.arm.rule.name, isEmpty)));
    if (rule === goal.rule) marks.push(mark(CHAIN_STOP, goal.exit, ROLE_CHAIN_END));
    state.marks = marks.filter((alternative) => alternative !== FAIL);
    return state;
  }

  /** Within a cycle of links that match nothing, only shortest ways are taken, so that none is taken for ever. */
  #originAfter(origin: string, from: string, to: string, isEmpty: boolean): string | null {
    const emptyLinks = (rule: string): string[] =>
      this.#growthsOf(rule, isEmpty).flatMap(({ arm, routine }) => (routine.isNullable ? arm.rule.name : []));
    const cycles = remembered(this.#emptyCycles, isEmpty, () => {
      return new Map(
        componentsOf(this.#arms.keys(), emptyLinks).flatMap((cycle) => cycle.map((rule) => [rule, cycle])),
      );
    });
    if (cycles.get(from) !== cycles.get(to)) return to;
    const distances = remembered(this.#distances, `${isEmpty} ${origin}`, () => {
      const found = new Map([[origin, 0]]);
      for (const [rule, distance] of found)
        for (const next of emptyLinks(rule)) remembered(found, next, () => distance + 1);
      return found;
    });
    return distances.get(to) === (distances.get(from) ?? 0) + 1 ? origin : null;
  }
}
