import { allStepsOf, type Step, type StepOf } from "@tbnf/core";
import { INDENTED_BLOCK } from "@tbnf/runtime";
import type { Realignment } from "../runtime/tables.ts";
import type { InstructionList } from "./instruction-list.ts";

/** Opens the scope of a margin, writes the body, and closes the scope. */
export function writeLayout(
  out: InstructionList,
  { margin, expected }: StepOf<"layout">,
  skips: boolean,
  writeBody: () => void,
): void {
  let block: number | null = null;
  if (margin === "free") out.add("free");
  else if (margin === "aligned") out.add("align", { skips, terminal: { expected: expected ?? [], layout: "align" } });
  else block = out.add("indent", { skips, terminal: { expected: [INDENTED_BLOCK], layout: "indent" } });
  writeBody();
  out.add("restore");
  out.patch(block);
}

/** In a block's loop: where recovery has inserted one of these, the lines in that wrong column count as the block's. */
export function writeMisplacedLines(
  out: InstructionList,
  aligned: Step,
  kinds: readonly Realignment[],
  head: number,
  routine: number,
): void {
  const skips = allStepsOf(aligned)[1]?.kind === "skip";
  const lines = (next: number): void => {
    out.add("call", { argument: routine });
    out.add("restore");
    out.add("again", { argument: next });
  };
  for (const layout of kinds) {
    // No character passes this guard, but a repair does.
    const test = out.add("try", { skips, set: [] });
    out.add("realign", { skips, argument: Number(layout === "innermost"), terminal: { expected: [], layout } });
    if (layout !== "orphaned") lines(head);
    else {
      lines(out.here + 3);
      const stray = out.add("try", { argument: head });
      out.add("stray", { skips });
      lines(stray);
    }
    out.patch(test);
  }
}

export function isAlignedLine(round: Step): boolean {
  const last = round.kind === "sequence" ? round.steps.at(-1) : round;
  return last?.kind === "layout" && last.margin === "aligned";
}
