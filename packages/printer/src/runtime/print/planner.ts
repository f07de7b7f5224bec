import { isRecord, lastOf, remembered } from "@tbnf/runtime";
import type { RuntimeExpr, RuntimeExprOf } from "../exprs.ts";
import { type RuleParser, ruleAt, type ValuePattern } from "../grammar.ts";
import { Matcher, matchesFragment } from "../matcher.ts";
import type { TokenSpacer } from "../spacer.ts";
import type { ArmOption, PutState } from "./arm-states.ts";
import { Binding, type ListView, TokenText } from "./binding.ts";
import { type Candidate, type Goal, type Goals, hasSignOf, isHole, type PrintArm } from "./goals.ts";
import type { SourceOffsets } from "./offsets.ts";
import { type ItemFilter, PathSearch } from "./path-search.ts";

/** How one value is written, apart from the values within it. */
export interface PrintPlan {
  readonly candidate: Candidate;
  /** A way through its arm, with the value for each state. */
  readonly states: readonly PutState[];
  readonly values: readonly unknown[];
}

/** What one call of `print` works with. */
export interface PrintSetting {
  readonly goals: Goals;
  readonly parse: RuleParser;
  readonly tokens: TokenSpacer | null;
  readonly offsets: SourceOffsets;
  hasHook(rule: string): boolean;
}

/** Deeper values are planned first, from an empty stack. */
const DEEPEST_PLANNING = 150;
const PATHS_OF_AN_ARM = 4;

/** The search for one value's plan. Making its parts afresh for each value would cost more than the search does. */
class PlanSearch implements ItemFilter {
  readonly binding: Binding;
  readonly paths: PathSearch;
  candidate: Candidate | null = null;
  /** How many more plans to pass over. */
  toSkip = 0;
  checksGuards = true;
  hasMetGuard = false;
  hasMetHints = false;
  private readonly planner: Planner;

  constructor(planner: Planner) {
    this.planner = planner;
    this.binding = new Binding(planner.views);
    this.paths = new PathSearch(this.binding, this);
  }

  admits(state: PutState, item: unknown): boolean {
    const { candidate, planner } = this;
    if (!candidate) return false;
    const isForbidden = state.guards.length > 0 && this.checksGuards && this.isForbidden(state, item);
    if (isForbidden) this.hasMetGuard = true;
    return !isForbidden && planner.admits(candidate, state, item);
  }

  /** Whether the item is a text that a lookahead before the state refuses, as one that needs an escape is. */
  private isForbidden({ expr, guards }: PutState, item: unknown): boolean {
    const { grammar } = this.planner.setting.goals;
    if (typeof item !== "string" || (expr?.kind === "call" && ruleAt(grammar, expr.rule).yields !== "text"))
      return false;
    const matcher = new Matcher(grammar, item, null, true);
    return guards.some((guard) => matcher.match(guard, 0) > 0);
  }
}

class DeferredPlan {
  readonly goal: Goal;
  readonly value: unknown;

  constructor(goal: Goal, value: unknown) {
    this.goal = goal;
    this.value = value;
  }
}

export class CyclicValue extends Error {}

/**
 * Chooses the arms for values. A greedy planner takes the first arm that fits a value's own fields, which is nearly
 * always right. An exhaustive one makes sure that all within the value can then be written too.
 */
export class Planner {
  readonly views = new Map<unknown, ListView>();
  readonly setting: PrintSetting;
  private readonly isExhaustive: boolean;
  private readonly plans = new Map<Goal, Map<unknown, PrintPlan | null>>();
  private depth = 0;
  /** One for each depth. */
  private readonly searches: PlanSearch[] = [];

  constructor(setting: PrintSetting, isExhaustive: boolean) {
    this.setting = setting;
    this.isExhaustive = isExhaustive;
  }

  plan(goal: Goal, value: unknown): PrintPlan | null {
    if (!this.isExhaustive) return this.search(goal, value, 0);
    const pending = [new DeferredPlan(goal, value)];
    for (let next = lastOf(pending); next; next = lastOf(pending)) {
      try {
        this.depth = 0;
        this.recall(next.goal, next.value);
        pending.pop();
      } catch (error) {
        if (!(error instanceof DeferredPlan)) throw error;
        if (pending.some((it) => it.goal === error.goal && it.value === error.value)) throw new CyclicValue();
        pending.push(error);
      }
    }
    return this.recall(goal, value);
  }

  /** Other plans than the best: the next few paths through its arm, and those of other candidates. */
  alternative(goal: Goal, value: unknown, rank: number): PrintPlan | null {
    for (;;) {
      try {
        this.depth = 0;
        return this.search(goal, value, rank);
      } catch (error) {
        if (!(error instanceof DeferredPlan)) throw error;
        this.plan(error.goal, error.value);
      }
    }
  }

  /** Whether a state of the candidate's arm can write the item. */
  admits({ goal, arm }: Candidate, state: PutState, item: unknown): boolean {
    const { expr } = state;
    const inner = this.setting.goals.within(goal, arm, state);
    if (arm.rule.yields === "text" && !this.isExhaustive) return typeof item === "string";
    if (!inner) return expr === null || this.matches(expr, item);
    if (isHole(arm.pattern, state)) return false;
    if (this.isExhaustive) return this.recall(inner, item) !== null;
    const candidates = this.setting.goals.candidatesFor(inner, item);
    // Strings may be operators, which tell the arms of one constructor apart.
    const isConstant = typeof item === "string" && candidates.every(buildsConstant);
    return isConstant ? this.recall(inner, item) !== null : candidates.length > 0;
  }

  private recall(goal: Goal, value: unknown): PrintPlan | null {
    const plans = remembered(this.plans, goal, () => new Map());
    const known = plans.get(value);
    if (known !== undefined) return known;
    if (this.depth > DEEPEST_PLANNING && isRecord(value) && !(value instanceof TokenText))
      throw new DeferredPlan(goal, value);
    this.depth++;
    const plan = this.search(goal, value, 0);
    this.depth--;
    plans.set(value, plan);
    return plan;
  }

  /**
   * The plan that has `rank` better ones. The best write the value as it was parsed. An edit may have left none such,
   * so next come those in another order than its offsets, and then those that pass over its hints.
   */
  private search(goal: Goal, value: unknown, rank: number): PrintPlan | null {
    const search = this.searches[this.depth] ?? new PlanSearch(this);
    this.searches[this.depth] = search;
    const { binding, paths } = search;
    search.toSkip = rank;
    paths.insistsOnOrder = binding.takesHints = true;
    paths.hasMetDisorder = search.hasMetHints = false;
    let plan = this.searchGuarded(goal, value, search);
    paths.insistsOnOrder = false;
    if (!plan && paths.hasMetDisorder) plan = this.searchGuarded(goal, value, search);
    if (plan || !search.hasMetHints) return plan;
    binding.takesHints = false;
    return this.searchGuarded(goal, value, search);
  }

  /** Plans that put a text where a lookahead seems to forbid it come last. */
  private searchGuarded(goal: Goal, value: unknown, search: PlanSearch): PrintPlan | null {
    search.checksGuards = true;
    search.hasMetGuard = false;
    const plan = this.searchArms(goal, value, search);
    if (plan || !search.hasMetGuard) return plan;
    search.checksGuards = false;
    return this.searchArms(goal, value, search);
  }

  private searchArms(goal: Goal, value: unknown, search: PlanSearch): PrintPlan | null {
    const { goals, offsets } = this.setting;
    const { binding, paths } = search;
    let pattern: ValuePattern | null = null;
    let fits = false;
    for (const candidate of goals.candidatesFor(goal, value)) {
      const { arm } = candidate;
      if (!hasSignOf(arm, value)) continue;
      if (arm.pattern !== pattern) {
        pattern = arm.pattern;
        fits = binding.bind(pattern, value, null);
      }
      if (!fits) continue;
      if (binding.hasHints) search.hasMetHints = true;
      const way = (!binding.hasHints && arm.unhinted) || arm;
      if (arm.isOpaque) {
        const isHooked = [...candidate.route, arm].some(({ rule }) => this.setting.hasHook(rule.name));
        const isOwnText =
          arm.rule.yields === "extern" && typeof value === "string" && this.isOwnText(arm.rule.name, value);
        if ((isHooked || isOwnText) && search.toSkip-- === 0) return { candidate, states: [], values: [] };
      } else if (this.couldTake(arm, way, binding)) {
        search.candidate = candidate;
        let isFound = paths.begin(way.start, goals.takesNull(arm), arm.rule.interleaves ? offsets : null);
        for (let tried = 1; isFound; isFound = tried++ < PATHS_OF_AN_ARM && paths.another()) {
          if (search.toSkip-- === 0) return { candidate, states: paths.listStates(), values: paths.listValues() };
        }
      }
    }
    return null;
  }

  private couldTake(arm: PrintArm, { own, needs }: Pick<ArmOption, "own" | "needs">, binding: Binding): boolean {
    for (let at = 0; at < binding.filledCount; at++) if (!own.has(binding.filled[at]?.slot ?? -1)) return false;
    for (const slot of needs) if (binding.itemsOf(slot).size === 0) return this.setting.goals.takesNull(arm);
    return true;
  }

  /** Whether an extern gives back the very text that it reads. */
  private isOwnText(rule: string, text: string): boolean {
    const result = this.isExhaustive ? this.setting.parse(rule, text, false) : null;
    return !result || (result.ok && result.value === text);
  }

  private matches(expr: RuntimeExpr, item: unknown): boolean {
    const { goals, parse } = this.setting;
    if (expr.kind === "literal") return item === expr.text;
    if (expr.kind !== "token") return matchesFragment(goals.grammar, expr, item, parse);
    if (!isRecord(item) || typeof item.text !== "string") return false;
    const isTyped = !(item instanceof TokenText);
    if (isTyped && (typeof item.kind !== "string" || expr.kinds.includes(item.kind) === expr.negated)) return false;
    return (isTyped && !this.isExhaustive) || this.isReadBack(expr, item.text, isTyped ? item.kind : null);
  }

  /** Whether the lexer reads the text as a token that fits: one of this kind, or with null of any. */
  private isReadBack(expr: RuntimeExprOf<"token">, text: string, given: unknown): boolean {
    const { goals, tokens } = this.setting;
    const isWanted = (kind: string): boolean =>
      given === null ? expr.kinds.includes(kind) !== expr.negated : kind === given;
    const { lexer } = goals.grammar;
    if (lexer?.hasExterns || (!this.isExhaustive && lexer?.openKinds.some(isWanted))) return true;
    return tokens?.isToken(text, isWanted) ?? false;
  }
}

function buildsConstant({ arm }: Candidate): boolean {
  return arm.pattern.kind === "constant";
}
