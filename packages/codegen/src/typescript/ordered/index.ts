import { planParser } from "@tbnf/core";
import type { Engine, ModuleContext } from "../context.ts";
import { writeSkip } from "./bodies.ts";
import { declareDriver } from "./driver.ts";
import { HELPERS } from "./helpers.ts";
import { ParserParts } from "./parser-parts.ts";
import { declareParsingFunction, declareProcedure } from "./procedures.ts";

/** Recursive descent over characters, with ordered choice. */
export function createOrderedEngine(context: ModuleContext): Engine {
  const parts = new ParserParts(context, planParser(context.analysis, context.settings));
  const procedures = parts.plan.procedures.flatMap((procedure) => declareProcedure(procedure, parts));
  const skip = declareParsingFunction("skip", "number", writeSkip(parts), ["// The offset past any whitespace."]);
  const { state, run } = declareDriver(parts);
  return {
    statements: [...state, ...parts.tests.declarations, ...HELPERS, skip, ...procedures, run],
    entry: (rule) =>
      `(text, options) => run(${parts.functionOf(rule.name, "value")}, ${rule.skipsWhitespace}, text, options)`,
  };
}
