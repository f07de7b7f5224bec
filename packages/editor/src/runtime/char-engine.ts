import type { CharHooks } from "./char-hooks.ts";
import type { CharMachine } from "./char-machine.ts";
import { CharProgram } from "./char-program.ts";
import { CharRecovery } from "./char-recovery.ts";
import { CharValues } from "./char-values.ts";
import type { EditorEngine } from "./document.ts";
import { Reading } from "./reading.ts";
import { type CharEditorTables, MODE_SYNTAX } from "./tables.ts";

/** `machine` is the least that the grammar needs, so that a module holds no other. */
export function charEditorEngine<Context>(
  machine: typeof CharMachine,
  tables: CharEditorTables,
  hooks: CharHooks<Context> = {},
  smallWork?: number,
): EditorEngine<Context> {
  const { routines, address = 0 } = tables;
  const document = { start: address, mode: MODE_SYNTAX };
  const program = new CharProgram({ ...tables, routines: [...routines, document] });
  return {
    tables,
    layoutOf: () => undefined,
    start(context) {
      const own = new machine(program, hooks, context, smallWork);
      return {
        reading: new Reading(own, (...error) => new CharRecovery(own, ...error).recover()),
        startValues: () => new CharValues(own, tables, hooks, context),
      };
    },
  };
}
