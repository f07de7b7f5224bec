import { CharMachine } from "./char-machine.ts";
import { CharProgram } from "./char-program.ts";
import type { CharHooks } from "./char-values.ts";
import type { EditorEngine } from "./document.ts";
import { Reading } from "./reading.ts";
import type { CharEditorTables } from "./tables.ts";

/** The units that a handful of tokens take. */
const CHARACTER_SPAN = 48;

export function charEditorEngine<Context>(
  tables: CharEditorTables,
  hooks: CharHooks<Context> = {},
  smallWork?: number,
): EditorEngine<Context> {
  const program = new CharProgram(tables);
  return {
    tables,
    layoutOf: () => undefined,
    startReading: (context) => new Reading(new CharMachine(program, hooks, context, smallWork), CHARACTER_SPAN),
  };
}
