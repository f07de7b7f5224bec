import { planParser, UTF16 } from "@tbnf/core";
import type { Engine, ModuleContext } from "../context.ts";
import { declareDriver } from "./driver.ts";
import { HELPERS } from "./helpers.ts";
import { ParserParts } from "./parser-parts.ts";
import { declareClimber } from "./precedence.ts";
import { declareProcedure } from "./procedures.ts";
import { declareSkip } from "./skip.ts";

/** Recursive descent over characters, with ordered choice. */
export function createOrderedEngine(context: ModuleContext): Engine {
  const parts = new ParserParts(context, planParser(context.analysis, { ...context.settings, encoding: UTF16 }));
  const procedures = parts.plan.procedures.flatMap((procedure) => declareProcedure(procedure, parts));
  const tables = new Set(
    parts.plan.procedures.flatMap(({ precedence }) => (precedence && precedence.levels.length > 1 ? [precedence] : [])),
  );
  const climbers = Array.from(tables, (precedence) => declareClimber(precedence, parts));
  const skip = declareSkip(parts);
  const { state, run } = declareDriver(parts);
  return {
    statements: [...state, ...parts.tests.declarations, ...HELPERS, ...skip, ...procedures, ...climbers, run],
    entry: (rule) =>
      `(text, options) => run<${context.types.ofRule(rule.name)}>(${parts.functionOf(rule.name, "value")}, ${rule.skipsWhitespace}, text, options)`,
  };
}
