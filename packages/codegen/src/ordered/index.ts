import { type Encoding, entryRules, planParser, wordingOfChars } from "@tbnf/core";
import type { Wording } from "@tbnf/runtime";
import type { LoweringContext } from "../context.ts";
import type { Routine } from "../tree/tree.ts";
import { ParserParts } from "./parser-parts.ts";
import { defineClimber } from "./precedence.ts";
import { defineProcedure } from "./procedures.ts";
import { defineInnerEntry } from "./seeds.ts";
import { defineSkip } from "./skip.ts";

/** Recursive descent over characters, with ordered choice. */
export interface OrderedCode {
  readonly kind: "ordered";
  readonly routines: readonly Routine[];
  /** By rule name. `skip` passes the whitespace before and after the match, unless the rule skips none. */
  readonly entries: ReadonlyMap<string, { readonly routine: Routine; readonly skip: Routine | null }>;
  readonly wording: Wording;
}

export function lowerOrdered(context: LoweringContext, encoding: Encoding): OrderedCode {
  const plan = planParser(context.analysis, { ...context.settings, encoding });
  const parts = new ParserParts(context, plan, encoding);
  for (const procedure of plan.procedures) defineProcedure(procedure, parts);
  for (const table of new Set(plan.procedures.map(({ precedence }) => precedence))) {
    if (table && table.levels.length > 1) defineClimber(table, parts);
  }
  const inner = new Map(plan.innerEntries.map((entry) => [entry.rule.name, defineInnerEntry(entry, parts)]));
  defineSkip(parts);
  const entries = new Map(
    entryRules(context.analysis.grammar).map(({ name, skipsWhitespace }) => [
      name,
      { routine: inner.get(name) ?? parts.routineOf(name, "value"), skip: skipsWhitespace ? parts.skip : null },
    ]),
  );
  return { kind: "ordered", routines: parts.routines, entries, wording: wordingOfChars(context.analysis.grammar) };
}
