import { NET_CLOSE, NET_OPEN, type NetworkTables, remembered } from "@tbnf/runtime";
import type { Facts } from "../facts/facts.ts";
import { LIMITS, LimitReached } from "../limits.ts";
import { getRule, type TokenGrammar } from "../model/grammar.ts";
import { descendantsOf } from "../model/traverse.ts";
import { Chains } from "./chains.ts";
import {
  type Arguments,
  type CallLimit,
  ExpressionStates,
  type NetworkContext,
  type PredicateUse,
} from "./expressions.ts";
import { Numbering } from "./numbering.ts";
import {
  type DecisionSource,
  emit,
  FAIL,
  makeRoutine,
  markNode,
  type Routine,
  type State,
  serialize,
} from "./states.ts";

export function buildNetwork(
  grammar: TokenGrammar,
  facts: Facts,
  kinds: Numbering<string>,
  predicates: Numbering<PredicateUse>,
): { network: NetworkTables; decisions: Map<number, DecisionSource> } {
  const numbers = new Map(grammar.rules.map(({ name }, number) => [name, number]));
  const routines = new Map<string, Routine>();
  const emptyRoutines = new Map<string, Routine>();
  // Routines are filled in one after another, as a chain of calls can be longer than the stack.
  const pending: (() => void)[] = [];
  const defer = (isNullable: boolean, build: (exit: State) => State): Routine => {
    const routine = makeRoutine(isNullable);
    pending.push(() => {
      routine.start = build(routine.exit);
    });
    return routine;
  };
  const node = (rule: string, exit: State, body: (end: State) => State): State =>
    emit(NET_OPEN, numbers.get(rule) ?? 0, body(emit(NET_CLOSE, 0, exit)));

  let pieces = 0;
  const context: NetworkContext = {
    facts,
    kinds,
    predicates,
    sets: new Numbering(),
    args: {},
    routineOf: (rule, args) =>
      remembered(routines, keyOf(rule, args), () =>
        defer(facts.emptyRanks.has(rule), (exit) => build(rule, contextOf(rule, args), exit)),
      ),
    emptyRoutineOf: (rule, args) =>
      remembered(emptyRoutines, keyOf(rule, args), () =>
        defer(true, (exit) => buildEmpty(rule, contextOf(rule, args), exit)),
      ),
    spend(rule) {
      if (++pieces <= LIMITS.networkSize) return;
      const message = `the parser needs more than the limit of ${LIMITS.networkSize} states for the left recursion and loops of ${rule}`;
      const hint = "join operators of one precedence in one alternative, and keep left recursion within few rules";
      throw new LimitReached(getRule(grammar, rule).nameSpan, message, hint);
    },
  };
  const chainsOf = new Map<string, Chains>();

  function contextOf(rule: string, args: Arguments): NetworkContext {
    if (Object.keys(args).length === 0) return context;
    // Arguments multiply the copies of a rule.
    for (const _ of descendantsOf(getRule(grammar, rule).body)) context.spend(rule);
    return { ...context, args };
  }

  function build(rule: string, own: NetworkContext, exit: State): State {
    const cycle = facts.leftCycles.get(getRule(grammar, rule));
    if (cycle) {
      const chains = remembered(
        chainsOf,
        keyOf(cycle[0]?.name ?? rule, own.args),
        () =>
          new Chains(
            cycle.map(({ name }) => getRule(grammar, name)),
            { ...own, numbers, defer },
          ),
      );
      return chains.start(rule, 0, exit);
    }
    return node(rule, exit, (end) => new ExpressionStates(own, rule).plain(getRule(grammar, rule).body, end));
  }

  function buildEmpty(rule: string, own: NetworkContext, exit: State): State {
    const rank = (name: string): number => facts.emptyRanks.get(name) ?? Number.POSITIVE_INFINITY;
    const cycle = facts.leftCycles.get(getRule(grammar, rule));
    // An empty match that comes back to its own rule would go on for ever.
    const limit: CallLimit = (callee) =>
      cycle?.includes(getRule(grammar, callee)) && rank(callee) >= rank(rule) ? "never" : "empty";
    const states = new ExpressionStates(own, rule);
    const start = node(rule, exit, (end) => states.leftmost(getRule(grammar, rule).body, end, FAIL, limit));
    return cycle ? markNode(numbers.get(rule) ?? 0, true, start) : start;
  }

  const rules = grammar.rules.map(({ name }) => context.routineOf(name, {}));
  for (const fill of pending) fill();
  return serialize(rules, context.sets);
}

function keyOf(rule: string, args: Arguments): string {
  return Object.keys(args).length > 0 ? `${rule} ${JSON.stringify(args)}` : rule;
}
