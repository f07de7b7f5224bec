import type { CharHooks } from "./char-hooks.ts";
import type { CharMachine } from "./char-machine.ts";
import { CharProgram } from "./char-program.ts";
import type { EditorEngine } from "./document.ts";
import { Reading } from "./reading.ts";
import type { CharEditorTables } from "./tables.ts";

/** The units that a handful of tokens take. */
const CHARACTER_SPAN = 48;

/** `machine` is the least that the grammar needs, so that a module holds no other. */
export function charEditorEngine<Context>(
  machine: typeof CharMachine,
  tables: CharEditorTables,
  hooks: CharHooks<Context> = {},
  smallWork?: number,
): EditorEngine<Context> {
  const program = new CharProgram(tables);
  return {
    tables,
    layoutOf: () => undefined,
    startReading: (context) => new Reading(new machine(program, hooks, context, smallWork), CHARACTER_SPAN),
  };
}
