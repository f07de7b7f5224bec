import { planParser } from "@tbnf/core";
import type { Engine, ModuleContext } from "../context.ts";
import { declareDriver } from "./driver.ts";
import { HELPERS } from "./helpers.ts";
import { declareClimber } from "./ladders.ts";
import { ParserParts } from "./parser-parts.ts";
import { declareProcedure } from "./procedures.ts";
import { declareSkip } from "./skip.ts";

/** Recursive descent over characters, with ordered choice. */
export function createOrderedEngine(context: ModuleContext): Engine {
  const parts = new ParserParts(context, planParser(context.analysis, context.settings));
  const procedures = parts.plan.procedures.flatMap((procedure) => declareProcedure(procedure, parts));
  const ladders = new Set(
    parts.plan.procedures.flatMap(({ ladder }) => (ladder && ladder.levels.length > 1 ? [ladder] : [])),
  );
  const climbers = Array.from(ladders, (ladder) => declareClimber(ladder, parts));
  const skip = declareSkip(parts);
  const { state, run } = declareDriver(parts);
  return {
    statements: [...state, ...parts.tests.declarations, ...HELPERS, ...skip, ...procedures, ...climbers, run],
    entry: (rule) =>
      `(text, options) => run<${context.types.ofRule(rule.name)}>(${parts.functionOf(rule.name, "value")}, ${rule.skipsWhitespace}, text, options)`,
  };
}
