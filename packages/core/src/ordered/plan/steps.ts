import type { CharSet } from "../../model/char-set.ts";
import type { Expr, ExprOf } from "../../model/expr.ts";
import type { Rule } from "../../model/grammar.ts";
import type { Member, NodeShape, Slot } from "../../shapes/shape.ts";
import { canRefuse } from "../stops.ts";

/** What an error lists when a step fails. Null where the failure is not worth recording. */
export type Expected = readonly string[] | null;

/** `value` builds the rule's value; `match` only finds where it ends. */
export type Mode = "value" | "match";

export interface Destination {
  readonly slot: Slot;
  readonly member: Member;
}

interface Variants {
  skip: object;
  /**
   * Goes on only if the next code unit is one that the following steps can start with.
   * Only plain steps have `skipsFirst`, with which it tests the unit after any whitespace, and still does not move.
   */
  guard: { units: CharSet; expected: Expected; skipsFirst?: boolean };
  /** One code point from each set, and then none from `notBefore`. Fails at its own start. */
  chars: { sets: readonly CharSet[]; notBefore: CharSet; expected: Expected; source: Expr };
  /** A pattern. The body records no failure, and this fails at its own start. */
  atom: { body: Step; expected: Expected; source: ExprOf<"pattern"> };
  /** One code unit, which a guard has tested. */
  unit: object;
  end: { expected: Expected };
  call: { rule: string; mode: Mode; into: readonly Destination[]; silent: boolean; expected: Expected };
  /** In a left-recursive loop, the value so far. */
  seed: { into: readonly Destination[] };
  /** Stores `constant`, or the text that the body matches. With `trimmed`, that lies between its `content` steps. */
  capture: { body: Step; into: readonly Destination[]; constant: string | null; trimmed: boolean; source: Expr };
  /** Keeps the text that the body matches, as a capture would find it, for the `same` steps after it in the rule. */
  remember: { body: Step; field: string; trimmed: boolean };
  /** An error expects that text, unless `silent`. */
  same: { field: string; silent: boolean };
  /** `inputs` are the fields that the code reads. */
  test: { source: ExprOf<"test">; inputs: readonly Slot[]; skipsFirst: boolean; expected: Expected };
  /** What the body consumes counts towards trimmed spans. */
  content: { body: Step };
  /** Only plain steps have a `source`. They hold one step for each of its parts, and are never flattened. */
  sequence: { steps: readonly Step[]; source?: ExprOf<"sequence"> };
  choice: { arms: readonly Step[]; source?: ExprOf<"choice"> };
  optional: { body: Step };
  /** `mayStall`: a round can succeed without consuming, which then ends the loop. */
  repeat: { body: Step; min: 0 | 1; mayStall: boolean; memoized: boolean };
  count: { body: Step; min: number; max: number };
  /**
   * A failure is reported past any whitespace when `skipsFirst`. With `muffles`, final errors within it only fail.
   * With `retells`, a body that has failed is run again, and its failures are then recorded.
   */
  lookahead: {
    body: Step;
    negated: boolean;
    skipsFirst: boolean;
    muffles: boolean;
    retells: boolean;
    expected: Expected;
  };
  /** A failure of the body is a final error. `expected` is what it starts with. */
  commit: { body: Step; label: string | null; skipsFirst: boolean; expected: readonly string[] };
  /**
   * The body under the margin of a `layout` expression. Unless that is `free`, whitespace has been skipped, and this
   * first tests the column. `expected` is for a line that is not aligned.
   */
  layout: { body: Step; margin: ExprOf<"layout">["margin"]; silent: boolean; expected: Expected };
  /** A token, which fails if it is first on its line and not right of the margin. One that `mayBeEmpty` always can be. */
  onside: { body: Step; mayBeEmpty: boolean; expected: Expected };
  /** Within the body, `skip` steps use this one of the grammar's whitespace rules. */
  skipping: { body: Step; whitespace: number };
  /** Like a positive lookahead, but failures within it are recorded. */
  probe: { body: Step };
  /** A top-level arm: fills its own slots, then gives the rule's value. */
  outcome: { body: Step; slots: readonly Slot[]; result: Result; via: readonly Destination[] };
}

export type StepOf<Kind extends keyof Variants> = { readonly kind: Kind } & Readonly<Variants[Kind]>;
export type Step = { [Kind in keyof Variants]: StepOf<Kind> }[keyof Variants];

/** How an outcome makes a value. It then passes through each alias in `via`. */
export type Result = { readonly rule: Rule } & (
  | { readonly kind: "node"; readonly node: NodeShape }
  | { readonly kind: "alias"; readonly slot: Slot }
  | { readonly kind: "text"; readonly constant: string | null }
  | { readonly kind: "action"; readonly action: ExprOf<"action">; readonly slots: readonly Slot[] }
);

export function sequence(...steps: readonly (Step | null)[]): Step {
  const flat = steps.flatMap((step) =>
    step === null ? [] : step.kind === "sequence" && !step.source ? step.steps : [step],
  );
  return flat.length === 1 && flat[0] ? flat[0] : { kind: "sequence", steps: flat };
}

export function choice(arms: readonly Step[]): Step {
  const flat = arms.flatMap(stepArmsOf);
  return flat.length === 1 && flat[0] ? flat[0] : { kind: "choice", arms: flat };
}

export function stepArmsOf(step: Step): readonly Step[] {
  return step.kind === "choice" ? step.arms : [step];
}

/** Of its own accord, either with nothing done or `late`, or when any or all of the steps within it do. */
type Failing = "never" | "itself" | "late" | "with-any" | "with-all";

/** The steps directly within a step, and when it fails. */
function flowOf(step: Step): { substeps: readonly Step[]; fails: Failing } {
  switch (step.kind) {
    case "skip":
    case "unit":
    case "seed":
      return { substeps: [], fails: "never" };
    case "guard":
    case "chars":
    case "end":
    case "call":
    case "same":
    case "test":
      return { substeps: [], fails: "itself" };
    case "sequence":
      return { substeps: step.steps, fails: "with-any" };
    case "capture":
    case "content":
    case "atom":
    case "remember":
    case "commit":
    case "skipping":
      return { substeps: [step.body], fails: "with-any" };
    case "outcome": {
      const mayRefuse = step.result.kind === "action" && canRefuse(step.result.action);
      return { substeps: [step.body], fails: mayRefuse ? "late" : "with-any" };
    }
    case "layout":
    case "onside":
      return { substeps: [step.body], fails: "late" };
    case "count":
      return { substeps: [step.body], fails: step.min === 0 ? "never" : "late" };
    case "choice":
      return { substeps: step.arms, fails: "with-all" };
    case "optional":
      return { substeps: [step.body], fails: "never" };
    case "repeat":
      return { substeps: [step.body], fails: step.min === 1 ? "itself" : "never" };
    case "lookahead":
    case "probe":
      return { substeps: [step.body], fails: "itself" };
  }
}

/** The step and all within it. */
export function allStepsOf(step: Step, found: Step[] = []): Step[] {
  found.push(step);
  for (const substep of flowOf(step).substeps) allStepsOf(substep, found);
  return found;
}

export function canFail(step: Step): boolean {
  const { substeps, fails } = flowOf(step);
  if (fails === "with-any") return substeps.some(canFail);
  return fails === "with-all" ? substeps.every(canFail) : fails !== "never";
}

/** The steps that may have taken effect by the time that the step fails. Choices and loops undo their own. */
export function stepsBeforeFailure(step: Step): Step[] {
  const { substeps, fails } = flowOf(step);
  if (fails === "late") return allStepsOf(step);
  const lastRisk = fails === "with-any" ? substeps.findLastIndex(canFail) : -1;
  const risky = substeps[lastRisk];
  if (!risky) return [];
  return [...substeps.slice(0, lastRisk).flatMap((done) => allStepsOf(done)), ...stepsBeforeFailure(risky)];
}

export function splitGuard(arm: Step): [guard: StepOf<"guard"> | null, rest: Step] {
  const [first, ...rest] = arm.kind === "sequence" ? arm.steps : [arm];
  return first?.kind === "guard" ? [first, sequence(...rest)] : [null, arm];
}

/** The steps that run whenever this one matches. */
export function mainLineOf(step: Step): Step[] {
  const { substeps, fails } = flowOf(step);
  const runsAll = fails === "with-any" || (fails === "late" && step.kind !== "count");
  return [step, ...(runsAll ? substeps.flatMap(mainLineOf) : [])];
}
