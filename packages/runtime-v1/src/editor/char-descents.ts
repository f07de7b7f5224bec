import type { CellSite } from "./cells.ts";
import type { Routine, Step } from "./char-steps.ts";
import type { DescentGuide, Passage } from "./descents.ts";
import { NOTHING } from "./repairs.ts";
import { MODE_SYNTAX, STEP_CALL, STEP_COMMIT, STEP_GUARD, STEP_LITERAL, STEP_RETURN, STEP_TRY } from "./tables.ts";

/** Follows steps as far as two characters settle them: the one at the start, where no whitespace is, and the next token's. */
export class CharDescentGuide implements DescentGuide {
  private readonly steps: readonly Step[];
  private readonly routines: readonly Routine[];

  constructor(steps: readonly Step[], routines: readonly Routine[]) {
    this.steps = steps;
    this.routines = routines;
  }

  innerOf(routine: number, first: number): number | null {
    const own = this.routines[routine];
    if (!isPlainRoutine(own) || own.isChecked) return null;
    for (let at = own.start, step = this.steps[at]; step; step = this.steps[at]) {
      const { operation, argument, set } = step;
      if (operation === STEP_CALL) return isPlainRoutine(this.routines[argument]) ? argument : null;
      if (operation !== STEP_TRY && operation !== STEP_GUARD) break;
      at = set?.ascii[first] === 0 ? argument : at + 1;
    }
    return null;
  }

  passageOf(routine: number, first: number, next: number, known: ReadonlyMap<number, Passage>): Passage | null {
    const choices: [at: number, wrappers: Passage["wrappers"]][] = [];
    // Null until the innermost call's text has been consumed.
    let wrappers: readonly CellSite[] | null = null;
    let looksAtNext = false;
    for (let at = this.routines[routine]?.start ?? 0, step = this.steps[at]; step; step = this.steps[at]) {
      const { operation, argument, set, skips, literal, classes, site } = step;
      if (operation === STEP_RETURN) return wrappers && { wrappers, looksAtNext };
      if (operation === STEP_COMMIT) {
        choices.pop();
        at = argument;
        continue;
      }
      if (wrappers !== null && !skips) return null;
      const code: number = wrappers === null ? first : next;
      looksAtNext ||= wrappers !== null;
      if (operation === STEP_TRY || operation === STEP_GUARD) {
        const isRuledOut = set?.ascii[code] === 0;
        if (!isRuledOut && operation === STEP_TRY) choices.push([argument, wrappers]);
        at = isRuledOut ? argument : at + 1;
        continue;
      }
      const called: Passage | undefined =
        operation === STEP_CALL && wrappers === null ? known.get(argument) : undefined;
      looksAtNext ||= called?.looksAtNext === true;
      if (called?.wrappers) {
        [at, wrappers] = [at + 1, [...called.wrappers, site]];
        continue;
      }
      const differs = classes ? classes[0]?.ascii[code] === 0 : literal !== "" && literal.charCodeAt(0) !== code;
      if (!called && !(operation === STEP_LITERAL && differs)) return null;
      const choice = choices.pop();
      if (!choice) return { wrappers: null, looksAtNext };
      [at, wrappers] = choice;
    }
    return null;
  }
}

/** Words have their own mode, and left recursion that grows a seed needs every frame. */
function isPlainRoutine(routine: Routine | undefined): routine is Routine {
  return routine?.mode === MODE_SYNTAX && routine.cycle === NOTHING;
}
