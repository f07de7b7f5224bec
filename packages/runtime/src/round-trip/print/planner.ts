import { type Form, type Pattern, type RuleParser, remembered, ruleAt } from "../blueprint.ts";
import { isRecord } from "../compare.ts";
import type { TokenLexis } from "../lexis.ts";
import { Matcher } from "../matcher.ts";
import { type ArmPath, PathSearch, type PutStep } from "./arm-paths.ts";
import { Binding, type ListView, TokenText } from "./binding.ts";
import { type Candidate, type Goal, type Goals, isHole, type PrintArm } from "./goals.ts";

/** How one value is written, apart from the values within it. */
export interface PrintPlan extends ArmPath {
  readonly candidate: Candidate;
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

interface PlanQuest {
  /** How many more plans to pass over. */
  toSkip: number;
  heedsGuards: boolean;
  hasMetGuard: boolean;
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
    const isConstant = typeof item === "string" && candidates.every((it) => it.arm.pattern.kind === "constant");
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
    const quest = { toSkip: rank, heedsGuards: true, hasMetGuard: false };
    const plan = this.searchArms(goal, value, quest);
    if (plan || !quest.hasMetGuard) return plan;
    quest.heedsGuards = false;
    return this.searchArms(goal, value, quest);
  }

  private searchArms(goal: Goal, value: unknown, quest: PlanQuest): PrintPlan | null {
    const { goals } = this.setting;
    const isOrdered = goals.blueprint.positionKeys !== null;
    let pattern: Pattern | null = null;
    let binding: Binding | null = null;
    for (const candidate of goals.candidatesFor(goal, value)) {
      const { arm } = candidate;
      if (arm.pattern !== pattern) {
        pattern = arm.pattern;
        binding = new Binding(this.views);
        if (!binding.bind(pattern, value, null)) binding = null;
      }
      if (!binding) continue;
      if (arm.isOpaque) {
        const isHooked = [...candidate.route, arm].some(({ rule }) => this.setting.hasHook(rule.name));
        const isOwnText =
          arm.rule.yields === "extern" && typeof value === "string" && this.isOwnText(arm.rule.name, value);
        if ((isHooked || isOwnText) && quest.toSkip-- === 0) return { candidate, steps: [], values: [] };
      } else if (this.couldTake(arm, binding)) {
        const takesNull = goals.takesNull(arm);
        const admits = (step: PutStep, item: unknown): boolean => {
          const isBarred = quest.heedsGuards && step.guards.length > 0 && this.isBarred(arm, step, item);
          quest.hasMetGuard ||= isBarred;
          return !isBarred && this.admits(candidate, step, item);
        };
        const paths = new PathSearch(binding, { admits, isOrdered, takesNull });
        let path = paths.from(arm.start);
        for (let tried = 1; path; path = tried++ < PATHS_OF_AN_ARM ? paths.another() : null) {
          if (quest.toSkip-- === 0) return { candidate, steps: path.steps, values: path.values };
        }
      }
    }
    return null;
  }

  /** Whether the item is a text that a lookahead before the step refuses, as one that needs an escape is. */
  private isBarred({ rule }: PrintArm, { form, guards }: PutStep, item: unknown): boolean {
    const { blueprint } = this.setting.goals;
    if (typeof item !== "string" || (form?.kind === "call" && ruleAt(blueprint, form.rule).yields !== "text"))
      return false;
    const matcher = new Matcher(blueprint, item, null, true);
    return guards.some((guard) => matcher.match(guard, 0, rule.skips) > 0);
  }

  private couldTake(arm: PrintArm, { filled, queues }: Binding): boolean {
    for (const slot of filled) if (!arm.slots.has(slot)) return false;
    for (const slot of arm.needs) if (!queues[slot]?.length) return this.setting.goals.takesNull(arm);
    return true;
  }

  /** Whether an extern gives back the very text that it reads. */
  private isOwnText(rule: string, text: string): boolean {
    const result = this.isThorough ? this.setting.parse(rule, text, false) : null;
    return !result || (result.ok && result.value === text);
  }

  private matches(form: Form, item: unknown, skips: boolean): boolean {
    const { goals, tokens, parse } = this.setting;
    if (form.kind === "literal") return item === form.text;
    if (form.kind !== "token") {
      if (typeof item !== "string") return false;
      return new Matcher(goals.blueprint, item, parse, true).match(form, 0, skips) === item.length;
    }
    if (!isRecord(item) || typeof item.text !== "string") return false;
    const isTyped = !(item instanceof TokenText);
    if (isTyped && form.kinds.includes(String(item.kind)) === form.negated) return false;
    if (isTyped && !this.isThorough) return true;
    const isWanted = (kind: string): boolean => form.kinds.includes(kind) !== form.negated;
    const { lexer } = goals.blueprint;
    if (lexer?.hasExterns || (!this.isThorough && lexer?.openKinds.some(isWanted))) return true;
    return tokens?.isToken(item.text, isTyped ? (kind) => kind === item.kind : isWanted) ?? false;
  }
}
