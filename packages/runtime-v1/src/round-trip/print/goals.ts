import { remembered } from "../../remembered.ts";
import { type Blueprint, blueprintForms, type Pattern, type RuleForm, ruleAt } from "../blueprint.ts";
import { Costs, PLAIN_PRICES } from "../costs.ts";
import { type ArmStep, certainFieldsOf, compileArm, type PutStep, slotsWithin } from "./arm-paths.ts";
import { Binding, isOpaquePattern, sortOfValue } from "./binding.ts";
import { PathSearch } from "./path-search.ts";

const ANY_SORT = "<any>";
/** The text of an extern whose value is dropped can only be guessed, so any other way is better. */
const EXTERN_COST = 1000;

export interface PrintArm {
  readonly rule: RuleForm;
  readonly pattern: Pattern;
  readonly start: ArmStep;
  readonly puts: readonly PutStep[];
  readonly slots: ReadonlySet<number>;
  readonly isOpaque: boolean;
  /** The slots that it cannot do without. */
  readonly needs: readonly number[];
  /** Whether a rule that it stores can have the value null. Worked out when first needed. */
  takesNull: boolean | null;
  readonly level: number;
  readonly operandLevel: number;
  /** The ways through the arm that only pass on the value of a rule that it calls. */
  readonly hops: Hop[];
}

export interface Hop {
  readonly rule: RuleForm;
  readonly steps: readonly PutStep[];
  readonly hole: PutStep;
  /** Of the text that it adds, such as parentheses. */
  readonly cost: number;
}

/** An arm that builds values, and the hops by which a goal gets to it. */
export interface Candidate {
  readonly route: readonly Hop[];
  readonly cost: number;
  readonly goal: Goal;
  readonly arm: PrintArm;
}

/** A rule in a place where only operators of `lowest` and above may stand, before an operator of level `follower`. */
export interface Goal {
  readonly rule: number;
  readonly lowest: number;
  readonly follower: number;
  /** By sort of value, cheapest first. Made when first needed. */
  candidates: Map<string, Candidate[]> | null;
}

/** The rules of a grammar turned round: from a value to the arms that could have built it. */
export class Goals {
  readonly blueprint: Blueprint;
  readonly costs: Costs;
  private readonly plain: readonly Goal[];
  private readonly ranked = new Map<number, Goal>();
  private readonly arms = new Map<number, readonly PrintArm[]>();

  constructor(blueprint: Blueprint) {
    this.blueprint = blueprint;
    this.costs = new Costs(blueprint, {
      ...PLAIN_PRICES,
      ofRule: ({ yields }) => (yields === "extern" ? EXTERN_COST : null),
    });
    this.plain = blueprint.rules.map((_, rule) => ({ rule, lowest: 0, follower: -1, candidates: null }));
  }

  of(rule: number, lowest = 0, follower = -1): Goal {
    const plain = lowest === 0 && follower < 0 ? this.plain[rule] : undefined;
    const key = (rule * 4096 + lowest) * 4096 + follower + 1;
    return plain ?? remembered(this.ranked, key, () => ({ rule, lowest, follower, candidates: null }));
  }

  /** The goal for what a step of the arm calls, or null if it calls nothing. */
  within(goal: Goal, arm: PrintArm, { form }: PutStep): Goal | null {
    if (form?.kind !== "call") return null;
    if (form.side === "left") return this.of(form.rule, goal.lowest, arm.level);
    return form.side === "right" ? this.of(form.rule, arm.operandLevel, goal.follower) : this.of(form.rule);
  }

  candidatesFor(goal: Goal, value: unknown): readonly Candidate[] {
    const candidates = this.candidatesOf(goal);
    return candidates.get(sortOfValue(value)) ?? candidates.get(ANY_SORT) ?? [];
  }

  takesNull(arm: PrintArm): boolean {
    arm.takesNull ??= arm.puts.some(
      ({ slot, form }) => slot >= 0 && form?.kind === "call" && this.candidatesFor(this.of(form.rule), null).length > 0,
    );
    return arm.takesNull;
  }

  candidatesOf(goal: Goal): ReadonlyMap<string, readonly Candidate[]> {
    goal.candidates ??= this.survey(goal);
    return goal.candidates;
  }

  /** Each goal is reached by its cheapest route, and once more by a dearer one, in case that is misread. */
  private survey(root: Goal): Map<string, Candidate[]> {
    const found: Candidate[] = [];
    const reached = new Map<Goal, number[]>();
    const pending = [{ goal: root, route: [] as Hop[], cost: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { goal, route, cost } = next;
      const costs = remembered(reached, goal, () => []);
      if (costs.length === 2 || costs[0] === cost) continue;
      costs.push(cost);
      const onward: typeof pending = [];
      for (const arm of this.armsOf(goal.rule)) {
        const isTooLoose = arm.level >= 0 && arm.level < goal.lowest;
        if (isTooLoose || (arm.operandLevel >= 0 && arm.operandLevel <= goal.follower)) continue;
        found.push({ route, cost, goal, arm });
        for (const hop of arm.hops) {
          onward.push({
            goal: this.within(goal, arm, hop.hole) ?? goal,
            route: [...route, hop],
            cost: cost + hop.cost,
          });
        }
      }
      pending.push(...onward.reverse());
      pending.sort((a, b) => b.cost - a.cost);
    }
    found.sort((a, b) => Number(a.arm.isOpaque) - Number(b.arm.isOpaque));
    const sorts = found.map(({ arm }) => sortsBuiltBy(arm));
    const bySort = new Map(sorts.flat().map((sort): [string, Candidate[]] => [sort, []]));
    found.forEach((candidate, at) => {
      const own = sorts[at] ?? [];
      for (const sort of own.includes(ANY_SORT) ? bySort.keys() : new Set(own)) bySort.get(sort)?.push(candidate);
    });
    return bySort;
  }

  private armsOf(number: number): readonly PrintArm[] {
    return remembered(this.arms, number, () => {
      const rule = ruleAt(this.blueprint, number);
      const { field, seq, call } = blueprintForms;
      // The text of a rule is one piece, which the rule as a whole must match.
      const forms =
        rule.yields === "value" ? rule.arms : [rule.yields === "text" ? field(0, seq(call(number))) : seq()];
      return forms.map((form, at) => {
        const puts: PutStep[] = [];
        const start = compileArm(form, this.costs, puts);
        const pattern = rule.patterns[at] ?? rule.patterns[0] ?? blueprintForms.opaque();
        const [level, operandLevel] = rule.levels[at] ?? [-1, -1];
        const hops = puts.filter((step) => isHole(pattern, step)).flatMap((it) => this.hop(rule, pattern, start, it));
        const isOpaque = isOpaquePattern(pattern);
        const needs = certainFieldsOf(form).map(({ slot }) => slot);
        return {
          rule,
          pattern,
          start,
          puts,
          slots: slotsWithin(form),
          needs,
          takesNull: null,
          isOpaque,
          level,
          operandLevel,
          hops,
        };
      });
    });
  }

  private hop(rule: RuleForm, pattern: Pattern, start: ArmStep, hole: PutStep): Hop[] {
    const binding = new Binding(new Map());
    binding.bind(pattern, true, null);
    const search = new PathSearch(binding, { admits: (step) => step === hole }, false);
    if (!search.begin(start, false)) return [];
    const steps = search.listSteps();
    const cost = steps.reduce((sum, step) => sum + (step === hole || !step.form ? 0 : this.costs.of(step.form)), 0);
    return Number.isFinite(cost) ? [{ rule, steps, hole, cost: Math.floor(cost) }] : [];
  }
}

/** Whether the step gives the arm's whole value by calling a rule. */
export function isHole(pattern: Pattern, { form, slot, wrapper }: PutStep): boolean {
  return pattern.kind === "slot" && pattern.arity !== "many" && slot >= 0 && form?.kind === "call" && wrapper === null;
}

function sortsBuiltBy({ pattern, puts }: PrintArm): string[] {
  switch (pattern.kind) {
    case "slot": {
      if (pattern.arity === "many") return ["<list>"];
      const own = puts.filter((step) => step.slot >= 0 && !isHole(pattern, step));
      const sorts = own.map(({ form, wrapper }) => wrapper ?? (form?.kind === "token" ? "<other>" : "<string>"));
      return pattern.arity === "optional" ? [...sorts, "<null>"] : sorts;
    }
    case "text":
      return ["<string>"];
    case "constant":
      return [sortOfValue(pattern.value)];
    case "object":
      return [pattern.tag ?? "<other>"];
    case "list":
      return ["<list>"];
    case "ignored":
    case "opaque":
      return [ANY_SORT];
  }
}
