import { isRecord, lastOf } from "@tbnf/runtime";
import type { RuntimeExpr } from "../exprs.ts";
import type { RuntimeRule } from "../grammar.ts";
import { type Joiner, OPERAND_ROLE } from "../joiner.ts";
import type { PutState } from "./arm-states.ts";
import { TokenText } from "./binding.ts";
import type { Goal, Goals } from "./goals.ts";
import { CyclicValue, type PrintPlan } from "./planner.ts";
import type { Spelling, Spellings } from "./spellings.ts";

/** Where a value stands in the text, by the joiner's chunks. */
export interface PrintVisit {
  readonly goal: Goal;
  readonly value: unknown;
  readonly plan: PrintPlan;
  readonly parent: PrintVisit | null;
  /** The state of the parent's arm that it fills. */
  readonly state: PutState | null;
  readonly start: number;
  end: number;
}

/** Where a part stands that no value keeps, and that has several spellings. */
export interface PrintFiller {
  readonly visit: PrintVisit;
  readonly state: PutState;
  readonly expr: RuntimeExpr;
  readonly chunk: number;
}

/** One rule that is being written: a hop of the plan's route, or after those its arm. */
interface PrintFrame {
  readonly visit: PrintVisit;
  readonly hop: number;
  readonly rule: RuntimeRule;
  readonly states: readonly PutState[];
  at: number;
  /** If the rule has a hook, the chunk at which each literal and sub-rule starts. */
  readonly marks: number[] | null;
}

export interface WriterHost {
  plan(goal: Goal, value: unknown, state: PutState | null): PrintPlan | null;
  spell(expr: RuntimeExpr, visit: PrintVisit, state: PutState, chunk: number): Spelling;
  hasHook(rule: string): boolean;
  /** `parts` gives the text of each state, and is null where the grammar alone gives no text. */
  callHook(rule: RuntimeRule, visit: PrintVisit, parts: (() => string[]) | null, indent: string): string | undefined;
  /** A value whose text only a hook could give, and none did. */
  lacksText(visit: PrintVisit): never;
  /** If given, it collects a visit for each value. */
  readonly visits: PrintVisit[] | null;
}

/** Writes a value by its plans, with a stack of its own. False if some part has no plan. */
export function writeValue(
  goals: Goals,
  spellings: Spellings,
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

  function begin(goal: Goal, value: unknown, parent: PrintVisit | null, state: PutState | null): boolean {
    const plan = host.plan(goal, value, state);
    if (!plan) return false;
    const visit = { goal, value, plan, parent, state, start: here(), end: 0 };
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
    const { candidate, states } = visit.plan;
    for (let hop = from; ; hop++) {
      const through = candidate.route[hop];
      const { rule } = through ?? candidate.arm;
      // Of the levels that a value passes through, the last stands for the table.
      const next = through && (candidate.route[hop + 1] ?? candidate.arm).rule;
      const marks = host.hasHook(rule.name) && next?.part !== "level" ? [] : null;
      joiner.enter(rule);
      if (!through || marks || through.states.length > 1) {
        frames.push({ visit, hop, rule, states: through?.states ?? states, at: 0, marks });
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
      const text = host.callHook(rule, visit, textless ? null : parts, joiner.indentation());
      if (text !== undefined) {
        joiner.replace(marks[0] ?? here(), text);
        textless = null;
      }
    }
    const isLastChance =
      lastOf(frames)?.visit !== visit || !route.slice(0, hop).some((it) => host.hasHook(it.rule.name));
    if (textless && isLastChance) {
      if (arm.rule.yields !== "extern" || typeof visit.value !== "string") host.lacksText(visit);
      joiner.put(String(visit.value), OPERAND_ROLE);
      textless = null;
    }
    visit.end = here();
  }

  function writeStored(expr: RuntimeExpr, item: unknown): void {
    const { speller } = spellings;
    if (expr.kind !== "token" || !isRecord(item)) speller.put(expr, String(item), null, joiner);
    else speller.put(expr, String(item.text), String(item instanceof TokenText ? expr.kinds[0] : item.kind), joiner);
  }

  if (!begin(root, whole, null, null)) return false;
  for (let frame = lastOf(frames); frame; frame = frames[frames.length - 1]) {
    const { visit, rule } = frame;
    const state = frame.states[frame.at++];
    if (!state) {
      frames.pop();
      finish(frame);
      continue;
    }
    frame.marks?.push(here());
    if (!state.expr) continue;
    if (state.slot < 0) {
      for (const part of host.spell(state.expr, visit, state, here())) {
        frame.marks?.push(here());
        spellings.write(part, rule.skips, joiner);
      }
      continue;
    }
    if (rule.skips) joiner.gap();
    const { candidate, values } = visit.plan;
    if (frame.hop < candidate.route.length) descend(visit, frame.hop + 1);
    else {
      const inner = goals.within(candidate.goal, candidate.arm, state);
      if (!inner) writeStored(state.expr, values[frame.at - 1]);
      else if (!begin(inner, values[frame.at - 1], visit, state)) return false;
    }
  }
  return true;
}
