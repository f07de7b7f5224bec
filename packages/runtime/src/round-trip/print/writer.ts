import { type Form, type RuleForm, remembered, ruleAt } from "../blueprint.ts";
import { isRecord } from "../compare.ts";
import { plainestChar } from "../costs.ts";
import { type Joiner, OPERAND_ROLE, roleOfLiteral } from "../joiner.ts";
import type { PutStep } from "./arm-paths.ts";
import { TokenText } from "./binding.ts";
import type { Goal, Goals } from "./goals.ts";
import { CyclicValue, type PrintPlan } from "./planner.ts";

/** Where a value stands in the text, by the joiner's chunks. */
export interface PrintVisit {
  readonly goal: Goal;
  readonly value: unknown;
  readonly plan: PrintPlan;
  readonly parent: PrintVisit | null;
  /** The step of the parent's arm that it fills. */
  readonly step: PutStep | null;
  readonly start: number;
  end: number;
}

/** One rule that is being written: a hop of the plan's route, or after those its arm. */
interface PrintFrame {
  readonly visit: PrintVisit;
  readonly hop: number;
  readonly rule: RuleForm;
  readonly steps: readonly PutStep[];
  at: number;
  /** If the rule has a hook, the chunk at which each step starts. */
  readonly marks: number[] | null;
}

export interface WriterHost {
  plan(goal: Goal, value: unknown, parent: PrintVisit | null, step: PutStep | null): PrintPlan | null;
  hasHook(rule: string): boolean;
  /** `parts` gives the text of each step, and is null where the grammar alone gives no text. */
  callHook(rule: RuleForm, visit: PrintVisit, parts: (() => string[]) | null): string | undefined;
  /** A value whose text only a hook could give, and none did. */
  lacksText(visit: PrintVisit): never;
  /** If given, it collects a visit for each value. */
  readonly visits: PrintVisit[] | null;
}

/** Writes the parts of a grammar that stand for themselves. */
export class Speller {
  private readonly goals: Goals;
  private readonly spellings: ReadonlyMap<string, string>;
  private readonly openKinds: ReadonlySet<unknown>;
  private readonly roles = new Map<Form, Map<string, number>>();

  constructor(goals: Goals) {
    this.goals = goals;
    this.spellings = new Map(goals.blueprint.lexer?.spellings);
    this.openKinds = new Set(goals.blueprint.lexer?.openKinds);
  }

  /** Writes what a field stores of a literal, a token or other text. */
  stored(form: Form, item: unknown, joiner: Joiner): void {
    if (form.kind !== "token" || !isRecord(item)) joiner.put(String(item), this.roleOf(form, String(item)));
    else {
      const [text, kind] = [String(item.text), String(item instanceof TokenText ? form.kinds[0] : item.kind)];
      joiner.putToken(text, this.openKinds.has(kind) ? OPERAND_ROLE : this.roleOf(form, text), kind);
    }
  }

  /** Writes the shortest match of a form whose text no value keeps. */
  shortest(form: Form | undefined, skips: boolean, joiner: Joiner): void {
    const { costs, blueprint } = this.goals;
    if (!form || form.kind === "lookahead" || form.kind === "end") return;
    if (form.kind === "sequence") for (const item of form.items) this.shortest(item, skips, joiner);
    else if ("items" in form) this.shortest(costs.cheapest(form.items), skips, joiner);
    else if ("body" in form)
      this.shortest(form.kind === "field" || form.min > 0 ? form.body : undefined, skips, joiner);
    else {
      if (skips || (form.kind === "call" && form.rule === blueprint.chars?.whitespace)) joiner.gap();
      if (form.kind === "literal") joiner.put(form.text, this.roleOf(form, form.text));
      else if (form.kind === "chars") joiner.put(plainestChar(form.ranges), OPERAND_ROLE);
      else if (form.kind === "token") {
        const kind = form.negated
          ? [...this.spellings.keys()].find((it) => !form.kinds.includes(it))
          : form.kinds.find((it) => this.spellings.has(it));
        const text = this.spellings.get(kind ?? "") ?? "";
        joiner.putToken(text, this.openKinds.has(kind) ? OPERAND_ROLE : this.roleOf(form, text), kind ?? "");
      } else if (Number.isFinite(costs.of(form))) {
        const rule = ruleAt(blueprint, form.rule);
        joiner.enter(rule);
        this.shortest(costs.cheapest(rule.arms), rule.skips, joiner);
      }
    }
  }

  private roleOf(form: Form, text: string): number {
    if (form.kind !== "literal" && form.kind !== "token") return OPERAND_ROLE;
    const roles = this.roles.get(form) ?? remembered(this.roles, form, () => new Map());
    const role = roles.get(text) ?? roleOfLiteral(text, form.place);
    if (roles.size < 64) roles.set(text, role);
    return role;
  }
}

/** Writes a value by its plans, with a stack of its own. False if some part has no plan. */
export function writeValue(
  goals: Goals,
  speller: Speller,
  host: WriterHost,
  joiner: Joiner,
  root: Goal,
  whole: unknown,
): boolean {
  const frames: PrintFrame[] = [];
  const here = (): number => joiner.chunks?.length ?? 0;
  let nextCycleCheck = 1024;
  // The opaque value whose text is still to come from a hook.
  let textless: PrintVisit | null = null;

  function begin(goal: Goal, value: unknown, parent: PrintVisit | null, step: PutStep | null): boolean {
    const plan = host.plan(goal, value, parent, step);
    if (!plan) return false;
    const visit = { goal, value, plan, parent, step, start: here(), end: 0 };
    host.visits?.push(visit);
    descend(visit, 0);
    if (frames.length >= nextCycleCheck) {
      nextCycleCheck *= 2;
      const values = [...new Set(frames.map((it) => it.visit))].map((it) => it.value).filter(isRecord);
      if (new Set(values).size < values.length) throw new CyclicValue();
    }
    return true;
  }

  function descend(visit: PrintVisit, from: number): void {
    const { candidate, steps } = visit.plan;
    for (let hop = from; ; hop++) {
      const through = candidate.route[hop];
      const { rule } = through ?? candidate.arm;
      const marks = host.hasHook(rule.name) ? [] : null;
      joiner.enter(rule);
      if (!through || marks || through.steps.length > 1) {
        frames.push({ visit, hop, rule, steps: through?.steps ?? steps, at: 0, marks });
        return;
      }
      if (rule.skips) joiner.gap();
    }
  }

  function finish({ visit, hop, rule, marks }: PrintFrame): void {
    const { route, arm } = visit.plan.candidate;
    if (hop === route.length && arm.isOpaque) textless = visit;
    if (marks) {
      const ends = [...marks.slice(1), here()];
      const parts = (): string[] => marks.map((mark, at) => joiner.slice(mark, ends[at] ?? mark)).filter(Boolean);
      const text = host.callHook(rule, visit, textless ? null : parts);
      if (text !== undefined) {
        joiner.replace(marks[0] ?? here(), text);
        textless = null;
      }
    }
    const isLastChance =
      frames.at(-1)?.visit !== visit || !route.slice(0, hop).some((it) => host.hasHook(it.rule.name));
    if (textless && isLastChance) {
      if (arm.rule.yields !== "extern" || typeof visit.value !== "string") host.lacksText(visit);
      joiner.put(String(visit.value), OPERAND_ROLE);
      textless = null;
    }
    visit.end = here();
  }

  if (!begin(root, whole, null, null)) return false;
  for (let frame = frames.at(-1); frame; frame = frames[frames.length - 1]) {
    const { visit, rule } = frame;
    const step = frame.steps[frame.at++];
    if (!step) {
      frames.pop();
      finish(frame);
      continue;
    }
    frame.marks?.push(here());
    if (!step.form) continue;
    if (step.slot < 0) {
      speller.shortest(step.form, rule.skips, joiner);
      continue;
    }
    if (rule.skips) joiner.gap();
    const { candidate, values } = visit.plan;
    if (frame.hop < candidate.route.length) descend(visit, frame.hop + 1);
    else {
      const inner = goals.within(candidate.goal, candidate.arm, step);
      if (!inner) speller.stored(step.form, values[frame.at - 1], joiner);
      else if (!begin(inner, values[frame.at - 1], visit, step)) return false;
    }
  }
  return true;
}
