import type { CellSite } from "./cells.ts";
import type { Instruction, Routine } from "./char-instructions.ts";
import type { DescentGuide, Passage } from "./descents.ts";
import { NOTHING } from "./repairs.ts";
import { MODE_SYNTAX } from "./tables.ts";

/** Follows instructions as far as two characters settle them: the one at the start, where no whitespace is, and the next token's. */
export class CharDescentGuide implements DescentGuide {
  private readonly instructions: readonly Instruction[];
  private readonly routines: readonly Routine[];

  constructor(instructions: readonly Instruction[], routines: readonly Routine[]) {
    this.instructions = instructions;
    this.routines = routines;
  }

  innerOf(routine: number, first: number): number | null {
    const own = this.routines[routine];
    if (!isPlainRoutine(own) || own.isChecked) return null;
    for (let at = own.start, instruction = this.instructions[at]; instruction; instruction = this.instructions[at]) {
      const { operation, argument, set } = instruction;
      if (operation === "call")
        return isPlainRoutine(this.routines[argument]) && !instruction.isOnside ? argument : null;
      if (operation !== "try" && operation !== "guard") break;
      at = set?.ascii[first] === 0 ? argument : at + 1;
    }
    return null;
  }

  passageOf(routine: number, first: number, next: number, known: ReadonlyMap<number, Passage>): Passage | null {
    const choices: [at: number, wrappers: Passage["wrappers"]][] = [];
    // Null until the innermost call's text has been consumed.
    let wrappers: readonly CellSite[] | null = null;
    let looksAtNext = false;
    for (
      let at = this.routines[routine]?.start ?? 0, instruction = this.instructions[at];
      instruction;
      instruction = this.instructions[at]
    ) {
      const { operation, argument, set, skips, literal, classes, site } = instruction;
      if (operation === "return") return wrappers && { wrappers, looksAtNext };
      if (operation === "commit") {
        choices.pop();
        at = argument;
        continue;
      }
      if (wrappers !== null && !skips) return null;
      const code: number = wrappers === null ? first : next;
      looksAtNext ||= wrappers !== null;
      if (operation === "try" || operation === "guard") {
        const isRuledOut = set?.ascii[code] === 0;
        if (!isRuledOut && operation === "try") choices.push([argument, wrappers]);
        at = isRuledOut ? argument : at + 1;
        continue;
      }
      const isKnown: boolean = operation === "call" && wrappers === null && !instruction.isOnside;
      const called: Passage | undefined = isKnown ? known.get(argument) : undefined;
      looksAtNext ||= called?.looksAtNext === true;
      if (called?.wrappers) {
        [at, wrappers] = [at + 1, [...called.wrappers, site]];
        continue;
      }
      const differs = classes ? classes[0]?.ascii[code] === 0 : literal !== "" && literal.charCodeAt(0) !== code;
      if (!called && !(operation === "literal" && differs)) return null;
      const choice = choices.pop();
      if (!choice) return { wrappers: null, looksAtNext };
      [at, wrappers] = choice;
    }
    return null;
  }
}

/** Words have their own mode, and left recursion that grows a seed needs every frame. */
function isPlainRoutine(routine: Routine | undefined): routine is Routine {
  return routine?.mode === MODE_SYNTAX && routine.cycle === NOTHING && !routine.isLocal;
}
