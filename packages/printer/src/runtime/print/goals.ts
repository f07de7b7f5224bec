import { isRecord, remembered } from "@tbnf/runtime";
import { Costs } from "../costs.ts";
import { exprBuilders, fieldsWithin, type RuntimeExpr } from "../exprs.ts";
import {
  hintSlotOf,
  patternBuilders,
  type RuntimeGrammar,
  type RuntimeRule,
  ruleAt,
  type ValuePattern,
} from "../grammar.ts";
import { type ArmOption, type ArmState, compileArm, type PutState } from "./arm-states.ts";
import { Binding, isOpaquePattern, sortOfValue } from "./binding.ts";
import { type Follower, Followers, takesFollower } from "./followers.ts";
import { PathSearch } from "./path-search.ts";

const ANY_SORT = "<any>";
/** The text of an extern whose value is dropped can only be guessed, so any other way is better. */
const EXTERN_COST = 1000;

export interface PrintArm extends Pick<ArmOption, "start" | "own" | "needs"> {
  readonly rule: RuntimeRule;
  readonly pattern: ValuePattern;
  readonly puts: readonly PutState[];
  /** The arm for a value without hints, in which their literals are like any other. Null if it stores none. */
  readonly unhinted: ArmOption | null;
  readonly isOpaque: boolean;
  /** Whether a rule that it stores can have the value null. Worked out when first needed. */
  takesNull: boolean | null;
  readonly level: number;
  readonly operandLevel: number;
  /** For an operator, a key of its node and the texts that it can hold, which tell it from others of that name. */
  readonly signs: { readonly key: string; readonly texts: ReadonlySet<unknown> } | null;
  /** The ways through the arm that only pass on the value of a rule that it calls. */
  readonly hops: Hop[];
}

interface Hop {
  readonly rule: RuntimeRule;
  readonly states: readonly PutState[];
  readonly hole: PutState;
  /** Of the text that it adds, such as parentheses. */
  readonly cost: number;
}

/** An arm that builds values, and the hops by which a goal gets to it. */
export interface Candidate {
  readonly route: readonly Hop[];
  /** The goal at which each hop starts. */
  readonly stops: readonly Goal[];
  readonly goal: Goal;
  readonly arm: PrintArm;
}

/** A rule in a place where only operators of `lowest` and above may stand, before an operator of level `follower`. */
export interface Goal {
  readonly rule: number;
  readonly lowest: number;
  readonly follower: number;
  /** Takes the place of those two in an operator table, whose levels are rules. */
  readonly before: Follower | null;
  /** The goals of those states whose follower has been worked out. */
  readonly inner: Map<PutState, Goal>;
  /** By sort of value, cheapest first. Made when first needed. */
  candidates: Map<string, Candidate[]> | null;
}

/** The rules of a grammar turned round: from a value to the arms that could have built it. */
export class Goals {
  readonly grammar: RuntimeGrammar;
  readonly costs: Costs;
  private readonly plain: readonly Goal[];
  private readonly ranked = new Map<number, Goal>();
  private readonly followers: Followers;
  private readonly followed = new Map<Follower, Map<number, Goal>>();
  private readonly arms = new Map<number, readonly PrintArm[]>();

  constructor(grammar: RuntimeGrammar) {
    this.grammar = grammar;
    this.costs = new Costs(grammar, { ofRule: ({ yields }) => (yields === "extern" ? EXTERN_COST : null) });
    this.plain = grammar.rules.map((_, rule) => goalOf(rule, 0, -1, null));
    this.followers = new Followers(grammar, (rule) =>
      this.armsOf(rule)
        .flatMap(({ puts }) => puts)
        .flatMap(({ expr, slot, next }) => (expr?.kind === "call" && slot >= 0 && next === null ? expr.rule : [])),
    );
  }

  of(rule: number, lowest = 0, follower = -1): Goal {
    const plain = lowest === 0 && follower < 0 ? this.plain[rule] : undefined;
    const key = (rule * 4096 + lowest) * 4096 + follower + 1;
    return plain ?? remembered(this.ranked, key, () => goalOf(rule, lowest, follower, null));
  }

  /** The goal for what a state of the arm calls, or null if it calls nothing. */
  within(goal: Goal, arm: PrintArm, state: PutState): Goal | null {
    const { expr } = state;
    if (expr?.kind !== "call") return null;
    if (state.next === null ? goal.before !== null : state === arm.start && arm.rule.level > 0) {
      return this.inTable(goal, arm, state, expr.rule);
    }
    if (expr.side === "left") return this.of(expr.rule, goal.lowest, arm.level);
    return expr.side === "right" ? this.of(expr.rule, arm.operandLevel, goal.follower) : this.of(expr.rule);
  }

  candidatesFor(goal: Goal, value: unknown): readonly Candidate[] {
    const candidates = this.candidatesOf(goal);
    return candidates.get(sortOfValue(value)) ?? candidates.get(ANY_SORT) ?? [];
  }

  takesNull(arm: PrintArm): boolean {
    arm.takesNull ??= arm.puts.some(
      ({ slot, expr }) => slot >= 0 && expr?.kind === "call" && this.candidatesFor(this.of(expr.rule), null).length > 0,
    );
    return arm.takesNull;
  }

  candidatesOf(goal: Goal): ReadonlyMap<string, readonly Candidate[]> {
    goal.candidates ??= this.findCandidates(goal);
    return goal.candidates;
  }

  /** For a call that is the left operand of a table's operator, or the last part of a value that has a follower. */
  private inTable(goal: Goal, arm: PrintArm, state: PutState, rule: number): Goal {
    const known = goal.inner.get(state);
    if (known) return known;
    const { followers } = this;
    const before =
      state.next === null && goal.before
        ? followers.ofLastPart(rule, arm.rule, goal.before)
        : followers.ofLeftOperand(arm.rule);
    const goals = before && remembered(this.followed, before, () => new Map<number, Goal>());
    const inner = goals ? remembered(goals, rule, () => goalOf(rule, 0, -1, before)) : this.of(rule);
    goal.inner.set(state, inner);
    return inner;
  }

  /** Each goal is reached by its cheapest route, and once more by a dearer one, in case that is misread. */
  private findCandidates(root: Goal): Map<string, Candidate[]> {
    const found: Candidate[] = [];
    const reached = new Map<Goal, number[]>();
    const pending: { goal: Goal; route: Hop[]; stops: Goal[]; cost: number }[] = [
      { goal: root, route: [], stops: [], cost: 0 },
    ];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { goal, route, stops, cost } = next;
      const costs = remembered(reached, goal, () => []);
      if (costs.length === 2 || costs[0] === cost) continue;
      if (goal.before && takesFollower(ruleAt(this.grammar, goal.rule), goal.before)) continue;
      costs.push(cost);
      const onward: typeof pending = [];
      for (const arm of this.armsOf(goal.rule)) {
        const isTooLoose = arm.level >= 0 && arm.level < goal.lowest;
        if (isTooLoose || (arm.operandLevel >= 0 && arm.operandLevel <= goal.follower)) continue;
        found.push({ route, stops, goal, arm });
        for (const hop of arm.hops) {
          const inner = this.within(goal, arm, hop.hole) ?? goal;
          onward.push({ goal: inner, route: [...route, hop], stops: [...stops, goal], cost: cost + hop.cost });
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

  armsOf(number: number): readonly PrintArm[] {
    return remembered(this.arms, number, () => {
      const rule = ruleAt(this.grammar, number);
      const { field, sequence, call } = exprBuilders;
      // The text of a rule is one piece, which the rule as a whole must match.
      const exprs =
        rule.yields === "value"
          ? rule.arms
          : [rule.yields === "text" ? field(0, sequence([call(number)])) : sequence([])];
      return exprs.map((expr, at) => {
        const puts: PutState[] = [];
        const { start, own, needs } = compileArm(expr, this.costs, puts);
        const pattern = rule.patterns[at] ?? rule.patterns[0] ?? patternBuilders.opaque();
        const [level, operandLevel] = rule.levels[at] ?? [-1, -1];
        const hops = puts.filter((it) => isHole(pattern, it)).flatMap((it) => this.hop(rule, pattern, start, it));
        const isOpaque = isOpaquePattern(pattern);
        const signs = rule.level < 0 ? null : signsOf(expr, pattern);
        const hints = hintSlotOf(pattern);
        const unhinted = own.has(hints) ? compileArm(withoutSlot(hints, expr), this.costs, []) : null;
        // Spreading the option would give arms many hidden classes, which slows printing by a tenth.
        return {
          start,
          own,
          needs,
          rule,
          pattern,
          puts,
          unhinted,
          takesNull: null,
          isOpaque,
          level,
          operandLevel,
          signs,
          hops,
        };
      });
    });
  }

  private hop(rule: RuntimeRule, pattern: ValuePattern, start: ArmState, hole: PutState): Hop[] {
    const binding = new Binding(new Map());
    binding.bind(pattern, true, null);
    const search = new PathSearch(binding, { admits: (state) => state === hole });
    if (!search.begin(start, false)) return [];
    const states = search.listStates();
    const added = states.flatMap((state) => (state === hole ? [] : (state.expr ?? [])));
    const cost = this.costs.of(exprBuilders.sequence(added));
    return Number.isFinite(cost) ? [{ rule, states, hole, cost: Math.floor(cost) }] : [];
  }
}

function withoutSlot(slot: number, expr: RuntimeExpr): RuntimeExpr {
  if (expr.kind === "field") return expr.slot === slot ? expr.body : expr;
  if ("items" in expr) return { ...expr, items: expr.items.map((item) => withoutSlot(slot, item)) };
  return "body" in expr ? { ...expr, body: withoutSlot(slot, expr.body) } : expr;
}

function goalOf(rule: number, lowest: number, follower: number, before: Follower | null): Goal {
  return { rule, lowest, follower, before, inner: new Map(), candidates: null };
}

/** Whether the state gives the arm's whole value by calling a rule. */
export function isHole(pattern: ValuePattern, { expr, slot, wrapper }: PutState): boolean {
  return pattern.kind === "slot" && pattern.arity !== "many" && slot >= 0 && expr?.kind === "call" && wrapper === null;
}

/** False for a node of the arm's name that has another operator. */
export function hasSignOf({ signs }: PrintArm, value: unknown): boolean {
  return signs === null || !isRecord(value) || signs.texts.has(value[signs.key] ?? null);
}

function signsOf(arm: RuntimeExpr, pattern: ValuePattern): PrintArm["signs"] {
  for (const [key, part] of pattern.kind === "object" ? pattern.fields : []) {
    if (part.kind !== "slot" || part.arity === "many") continue;
    const fields = fieldsWithin([arm]).filter(({ slot }) => slot === part.slot);
    const texts = fields.flatMap(({ body, wrapper }) => (body.kind === "literal" && wrapper === null ? body.text : []));
    if (texts.length > 0 && texts.length === fields.length)
      return { key, texts: new Set(part.arity === "one" ? texts : [...texts, null]) };
  }
  return null;
}

function sortsBuiltBy({ pattern, puts }: PrintArm): string[] {
  switch (pattern.kind) {
    case "slot": {
      if (pattern.arity === "many") return ["<list>"];
      const own = puts.filter((state) => state.slot >= 0 && !isHole(pattern, state));
      const sorts = own.map(({ expr, wrapper }) => wrapper ?? (expr?.kind === "token" ? "<other>" : "<string>"));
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
