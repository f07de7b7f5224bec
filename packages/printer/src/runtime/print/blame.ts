import { isRecord, type ValuePath } from "@tbnf/runtime";
import { type RuntimeRule, ruleAt } from "../grammar.ts";
import type { PutState } from "./arm-states.ts";
import { Binding, plainValue } from "./binding.ts";
import { type Candidate, type Goal, hasSignOf } from "./goals.ts";
import { Planner } from "./planner.ts";
import { describeValue, PrintError } from "./print-error.ts";

/** A part of a value that cannot be written where it stands. */
interface Culprit {
  readonly path: ValuePath;
  readonly value: unknown;
  readonly state: PutState | undefined;
  readonly goal: Goal | null;
}

/** Says which part of a value keeps an exhaustive planner from finding a plan, and why. */
export function blame(exhaustive: Planner, root: Goal, whole: unknown): PrintError {
  const { goals } = exhaustive.setting;
  const greedy = new Planner(exhaustive.setting, false);
  const path: ValuePath = [];
  const fault = (value: unknown, reason: string): PrintError => new PrintError(path, plainValue(value), reason);

  function culpritIn(candidate: Candidate, value: unknown, states: readonly PutState[] | null): Culprit | null {
    const binding = new Binding(exhaustive.views);
    if (!binding.bind(candidate.arm.pattern, value, [])) return null;
    for (const items of binding.listFilled()) {
      const fields = (states ?? candidate.arm.puts).filter((state) => state.slot === items.slot);
      for (let at = 0; at < items.size; at++) {
        const item = items.at(at);
        const suspects = (states ? fields.slice(at, at + 1) : fields).flatMap((state): Culprit[] => {
          const place = {
            state,
            goal: goals.within(candidate.goal, candidate.arm, state),
            path: items.paths?.[at] ?? [],
          };
          if (state.wrapper === null) return [{ ...place, value: item }];
          return isRecord(item) && item.$type === state.wrapper
            ? [{ ...place, value: item.value, path: [...place.path, "value"] }]
            : [];
        });
        const isFine = ({ goal, state, value }: Culprit): boolean =>
          goal
            ? exhaustive.plan(goal, value) !== null
            : state !== undefined && exhaustive.admits(candidate, state, value);
        if (fields.length === 0 || suspects.some(isFine)) continue;
        const likeliest = suspects.find(({ goal, value }) => goal && goals.candidatesFor(goal, value).length > 0);
        const areAlike = suspects.every(({ goal }) => goal && goal.rule === suspects[0]?.goal?.rule);
        const stray = { path: items.paths?.[at] ?? [], value: item, state: undefined, goal: null };
        return likeliest ?? (areAlike || suspects.length === 1 ? (suspects[at] ?? suspects[0]) : undefined) ?? stray;
      }
    }
    return null;
  }

  for (let goal = root, value = whole; ; ) {
    const candidates = goals.candidatesFor(goal, value);
    const { name, table } = ruleAt(goals.grammar, goal.rule);
    const anywhere = goals.of(table < 0 ? goal.rule : table);
    const [first] = candidates;
    if (!first) {
      const isLoose = goals.candidatesFor(anywhere, value).length > 0;
      return fault(value, isLoose ? tooLoose(value, name) : `${describeValue(value)} is not a value of ${name}`);
    }
    const fitting = candidates.filter(
      ({ arm }) => hasSignOf(arm, value) && new Binding(exhaustive.views).bind(arm.pattern, value, null),
    );
    const plan = greedy.plan(goal, value);
    const culprits = plan
      ? [culpritIn(plan.candidate, value, plan.states)]
      : fitting.map((candidate) => culpritIn(candidate, value, null));
    const [culprit] = culprits;
    const opaque = fitting.find(({ arm }) => arm.isOpaque)?.arm.rule;
    if (!culprit || culprits.some((other) => `${other?.path}` !== `${culprit.path}`)) {
      if (opaque) return missingHook(path, value, opaque);
      if (greedy.plan(anywhere, value) && !plan) return fault(value, tooLoose(value, name));
      return fault(value, `no arm of ${first.arm.rule.name} fits ${describeValue(value)}${describeFields(value)}`);
    }
    path.push(...culprit.path);
    const { rule } = (plan?.candidate ?? fitting[0] ?? first).arm;
    if (!culprit.goal) {
      const expr = culprit.state?.expr;
      const shown = describeValue(culprit.value);
      if (expr?.kind === "token" && expr.kinds.length === 1 && !expr.negated) {
        return fault(culprit.value, `${shown} is not read as one ${expr.kinds[0]} token`);
      }
      return fault(
        culprit.value,
        rule.yields === "text" ? `${rule.name} does not match ${shown}` : `${rule.name} cannot have ${shown} here`,
      );
    }
    [goal, value] = [culprit.goal, culprit.value];
  }
}

export function missingHook(path: ValuePath, value: unknown, { name, yields }: RuntimeRule): PrintError {
  const why = yields === "extern" ? `${name} is an extern rule` : `an action of ${name} cannot be undone`;
  return new PrintError(
    path,
    plainValue(value),
    `${why}, so a hook in the option \`rules\` must give its text`,
    "needs-hook",
  );
}

function tooLoose(value: unknown, rule: string): string {
  return `${describeValue(value)} binds too loosely to stand here, and ${rule} has no brackets that leave no trace in the tree`;
}

function describeFields(value: unknown): string {
  if (!isRecord(value) || Array.isArray(plainValue(value))) return "";
  const fields = Object.entries(value).filter(([key]) => key !== "$type" && key !== "position");
  const shown = fields.length > 6 ? fields.filter(([, part]) => part !== null).slice(0, 12) : fields;
  return shown.length > 0 ? ` (${shown.map(([key, part]) => `${key}: ${describeValue(part)}`).join(", ")})` : "";
}
