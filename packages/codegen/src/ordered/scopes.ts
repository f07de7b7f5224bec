import type { Expected, StepOf } from "@tbnf/core";
import { INDENTED_BLOCK, NEW_LINE } from "@tbnf/runtime";
import { BOOL } from "../schema/types.ts";
import { all, assign, bind, call, compare, not, type Operand, operation, when } from "../tree/build.ts";
import type { Statement, Variable } from "../tree/tree.ts";
import type { ParserParts } from "./parser-parts.ts";
import { LINE_NOTES, MARGIN, POS, SKIPPED_FROM, WHITESPACE } from "./state.ts";
import type { Fail } from "./terminals.ts";

/** The steps that run another under some condition. `write` adds the statements of that body. */
export type ScopeStep = StepOf<"atom"> | StepOf<"commit"> | StepOf<"layout"> | StepOf<"onside"> | StepOf<"skipping">;

export function writeScope(
  step: ScopeStep,
  write: (fail: Fail) => void,
  fail: Fail,
  parts: ParserParts,
  out: Statement[],
): void {
  /** A way to fail that records the failure, and then runs the statements before it leaves. */
  const failingAfter =
    (statements: readonly Statement[]): Fail =>
    (expected, at) => [...parts.miss(expected, at), ...statements, ...fail(null)];

  /** The state is put back however the body is left, so to the body it is a parameter. */
  function writeWith(state: Variable, value: Operand, onChange: readonly Statement[] = []): void {
    const restore = [assign(state, bind(`${state.name}Before`, state, out)), ...onChange];
    out.push(assign(state, value), ...onChange);
    write(failingAfter(restore));
    out.push(...restore);
  }

  switch (step.kind) {
    case "atom": {
      const from = bind("from", POS, out);
      write(() => fail(step.expected, from));
      break;
    }
    case "commit": {
      const from = bind("from", POS, out);
      write(
        failingAfter([parts.stop(step.skipsFirst ? call(parts.skip, from) : from, step.expected, step.label ?? "")]),
      );
      break;
    }
    case "layout": {
      const recorded = (label: string): Expected => (step.silent ? null : [label]);
      if (step.margin === "indented")
        out.push(...when(not(operation("isIndented", BOOL, MARGIN, POS)), fail(recorded(INDENTED_BLOCK))));
      if (step.margin === "aligned") {
        out.push(...when(not(operation("startsLine", BOOL, POS)), fail(recorded(NEW_LINE))));
        const listens = step.silent ? false : parts.isListening;
        out.push(...when(not(operation("isAligned", BOOL, LINE_NOTES, listens, MARGIN, POS)), fail(step.expected)));
      }
      writeWith(MARGIN, step.margin === "free" ? -1 : POS);
      break;
    }
    case "onside": {
      const from = step.mayBeEmpty ? bind("from", POS, out) : POS;
      const isOffside = operation("isOffside", BOOL, MARGIN, from);
      if (!step.mayBeEmpty) out.push(...when(isOffside, fail(step.expected)));
      parts.isInToken = true;
      write(fail);
      parts.isInToken = false;
      if (step.mayBeEmpty) out.push(...when(all([compare(POS, ">", from), isOffside]), fail(step.expected, from)));
      break;
    }
    case "skipping":
      writeWith(WHITESPACE, step.whitespace, [assign(SKIPPED_FROM, -1)]);
      break;
    default:
      step satisfies never;
  }
}
