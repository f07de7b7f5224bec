import { isRecord } from "@tbnf/runtime";
import type { Form, RuleForm } from "../blueprint.ts";
import { type Joiner, OPERAND_ROLE } from "../joiner.ts";
import type { PutStep } from "./arm-paths.ts";
import type { Goal, Goals } from "./goals.ts";
import { CyclicValue, type PrintPlan } from "./planner.ts";
import type { Speller } from "./speller.ts";
import type { Spelling } from "./spellings.ts";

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

/** Where a part stands that no value keeps, and that has several spellings. */
export interface PrintFiller {
  readonly visit: PrintVisit;
  readonly step: PutStep;
  readonly form: Form;
  readonly chunk: number;
}

/** One rule that is being written: a hop of the plan's route, or after those its arm. */
interface PrintFrame {
  readonly visit: PrintVisit;
  readonly hop: number;
  readonly rule: RuleForm;
  readonly steps: readonly PutStep[];
  at: number;
  /** If the rule has a hook, the chunk at which each literal and sub-rule starts. */
  readonly marks: number[] | null;
}

export interface WriterHost {
  plan(goal: Goal, value: unknown, step: PutStep | null): PrintPlan | null;
  spell(form: Form, visit: PrintVisit, step: PutStep, chunk: number): Spelling;
  hasHook(rule: string): boolean;
  /** `parts` gives the text of each step, and is null where the grammar alone gives no text. */
  callHook(rule: RuleForm, visit: PrintVisit, parts: (() => string[]) | null): string | undefined;
  /** A value whose text only a hook could give, and none did. */
  lacksText(visit: PrintVisit): never;
  /** If given, it collects a visit for each value. */
  readonly visits: PrintVisit[] | null;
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
    const plan = host.plan(goal, value, step);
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
      for (const part of host.spell(step.form, visit, step, here())) {
        frame.marks?.push(here());
        speller.spelt(part, rule.skips, joiner);
      }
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
