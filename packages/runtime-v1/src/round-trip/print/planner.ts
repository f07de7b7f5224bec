import { remembered } from "../../remembered.ts";
import { type Form, type Pattern, type RuleParser, ruleAt } from "../blueprint.ts";
import { isRecord } from "../compare.ts";
import type { TokenLexis } from "../lexis.ts";
import { Matcher } from "../matcher.ts";
import type { PutStep } from "./arm-paths.ts";
import { Binding, type ListView, TokenText } from "./binding.ts";
import { type Candidate, type Goal, type Goals, isHole, type PrintArm } from "./goals.ts";
import { type PathJudge, PathSearch } from "./path-search.ts";

/** How one value is written, apart from the values within it. */
export interface PrintPlan {
  readonly candidate: Candidate;
  /** A way through its arm, with the value for each step. */
  readonly steps: readonly PutStep[];
  readonly values: readonly unknown[];
}

/** What one call of `print` works with. */
export interface PrintSetting {
  readonly goals: Goals;
  readonly parse: RuleParser;
  readonly tokens: TokenLexis | null;
  hasHook(rule: string): boolean;
}

/** Deeper values are planned first, from an empty stack. */
const DEEPEST_PLANNING = 150;
const PATHS_OF_AN_ARM = 4;

/** The search for one value's plan. Making its parts afresh for each value would cost more than the search does. */
class PlanQuest implements PathJudge {
  readonly binding: Binding;
  readonly paths: PathSearch;
  candidate: Candidate | null = null;
  /** How many more plans to pass over. */
  toSkip = 0;
  heedsGuards = true;
  hasMetGuard = false;
  private readonly planner: Planner;

  constructor(planner: Planner) {
    this.planner = planner;
    this.binding = new Binding(planner.views);
    this.paths = new PathSearch(this.binding, this, planner.setting.goals.blueprint.positionKeys !== null);
  }

  admits(step: PutStep, item: unknown): boolean {
    const { candidate, planner } = this;
    if (!candidate) return false;
    const isBarred = step.guards.length > 0 && this.heedsGuards && this.isBarred(candidate.arm, step, item);
    if (isBarred) this.hasMetGuard = true;
    return !isBarred && planner.admits(candidate, step, item);
  }

  /** Whether the item is a text that a lookahead before the step refuses, as one that needs an escape is. */
  private isBarred({ rule }: PrintArm, { form, guards }: PutStep, item: unknown): boolean {
    const { blueprint } = this.planner.setting.goals;
    if (typeof item !== "string" || (form?.kind === "call" && ruleAt(blueprint, form.rule).yields !== "text"))
      return false;
    const matcher = new Matcher(blueprint, item, null, true);
    return guards.some((guard) => matcher.match(guard, 0, rule.skips) > 0);
  }
}

class Postponed {
  readonly goal: Goal;
  readonly value: unknown;

  constructor(goal: Goal, value: unknown) {
    this.goal = goal;
    this.value = value;
  }
}

export class CyclicValue extends Error {}

/**
 * Chooses the arms for values. A hasty planner takes the first arm that fits a value's own fields, which is nearly always
 * right. A thorough one makes sure that all within the value can then be written too.
 */
export class Planner {
  readonly views = new Map<unknown, ListView>();
  readonly setting: PrintSetting;
  private readonly isThorough: boolean;
  private readonly plans = new Map<Goal, Map<unknown, PrintPlan | null>>();
  private depth = 0;
  /** One for each depth. */
  private readonly quests: PlanQuest[] = [];

  constructor(setting: PrintSetting, isThorough: boolean) {
    this.setting = setting;
    this.isThorough = isThorough;
  }

  plan(goal: Goal, value: unknown): PrintPlan | null {
    if (!this.isThorough) return this.search(goal, value, 0);
    const pending = [new Postponed(goal, value)];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      try {
        this.depth = 0;
        this.recall(next.goal, next.value);
        pending.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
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
        if (!(error instanceof Postponed)) throw error;
        this.plan(error.goal, error.value);
      }
    }
  }

  /** Whether a step of the candidate's arm can write the item. */
  admits({ goal, arm }: Candidate, step: PutStep, item: unknown): boolean {
    const { form } = step;
    const inner = this.setting.goals.within(goal, arm, step);
    if (arm.rule.yields === "text" && !this.isThorough) return typeof item === "string";
    if (!inner) return form === null || this.matches(form, item, arm.rule.skips && arm.rule.yields === "value");
    if (isHole(arm.pattern, step)) return false;
    if (this.isThorough) return this.recall(inner, item) !== null;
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
      throw new Postponed(goal, value);
    this.depth++;
    const plan = this.search(goal, value, 0);
    this.depth--;
    plans.set(value, plan);
    return plan;
  }

  /** The plan that has `rank` better ones. Those that put a text where a lookahead seems to forbid it come last. */
  private search(goal: Goal, value: unknown, rank: number): PrintPlan | null {
    const quest = this.quests[this.depth] ?? new PlanQuest(this);
    this.quests[this.depth] = quest;
    quest.toSkip = rank;
    quest.heedsGuards = true;
    quest.hasMetGuard = false;
    const plan = this.searchArms(goal, value, quest);
    if (plan || !quest.hasMetGuard) return plan;
    quest.heedsGuards = false;
    return this.searchArms(goal, value, quest);
  }

  private searchArms(goal: Goal, value: unknown, quest: PlanQuest): PrintPlan | null {
    const { goals } = this.setting;
    const { binding, paths } = quest;
    let pattern: Pattern | null = null;
    let fits = false;
    for (const candidate of goals.candidatesFor(goal, value)) {
      const { arm } = candidate;
      if (arm.pattern !== pattern) {
        pattern = arm.pattern;
        fits = binding.bind(pattern, value, null);
      }
      if (!fits) continue;
      if (arm.isOpaque) {
        const isHooked = [...candidate.route, arm].some(({ rule }) => this.setting.hasHook(rule.name));
        const isOwnText =
          arm.rule.yields === "extern" && typeof value === "string" && this.isOwnText(arm.rule.name, value);
        if ((isHooked || isOwnText) && quest.toSkip-- === 0) return { candidate, steps: [], values: [] };
      } else if (this.couldTake(arm, binding)) {
        quest.candidate = candidate;
        let isFound = paths.begin(arm.start, goals.takesNull(arm));
        for (let tried = 1; isFound; isFound = tried++ < PATHS_OF_AN_ARM && paths.another()) {
          if (quest.toSkip-- === 0) return { candidate, steps: paths.listSteps(), values: paths.listValues() };
        }
      }
    }
    return null;
  }

  private couldTake(arm: PrintArm, binding: Binding): boolean {
    for (let at = 0; at < binding.filledCount; at++) if (!arm.slots.has(binding.filled[at]?.slot ?? -1)) return false;
    for (const slot of arm.needs) if (binding.itemsOf(slot).size === 0) return this.setting.goals.takesNull(arm);
    return true;
  }

  /** Whether an extern gives back the very text that it reads. */
  private isOwnText(rule: string, text: string): boolean {
    const result = this.isThorough ? this.setting.parse(rule, text, false) : null;
    return !result || (result.ok && result.value === text);
  }

  private matches(form: Form, item: unknown, skips: boolean): boolean {
    const { goals, parse } = this.setting;
    if (form.kind === "literal") return item === form.text;
    if (form.kind !== "token") {
      if (typeof item !== "string") return false;
      return new Matcher(goals.blueprint, item, parse, true).match(form, 0, skips) === item.length;
    }
    if (!isRecord(item) || typeof item.text !== "string") return false;
    const isTyped = !(item instanceof TokenText);
    if (isTyped && (typeof item.kind !== "string" || form.kinds.includes(item.kind) === form.negated)) return false;
    return (isTyped && !this.isThorough) || this.isReadBack(form, item.text, isTyped ? item.kind : null);
  }

  /** Whether the lexer makes a token for the form of the text: one of this kind, or with null of any. */
  private isReadBack(form: Form & { kind: "token" }, text: string, given: unknown): boolean {
    const { goals, tokens } = this.setting;
    const isWanted = (kind: string): boolean =>
      given === null ? form.kinds.includes(kind) !== form.negated : kind === given;
    const { lexer } = goals.blueprint;
    if (lexer?.hasExterns || (!this.isThorough && lexer?.openKinds.some(isWanted))) return true;
    return tokens?.isToken(text, isWanted) ?? false;
  }
}

function buildsConstant({ arm }: Candidate): boolean {
  return arm.pattern.kind === "constant";
}
