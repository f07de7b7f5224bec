import { Scanner, type TokenHooks } from "@tbnf/runtime";
import type { EditorEngine } from "./document.ts";
import { RecordingScanner } from "./hooked-lexer.ts";
import { placeChildren } from "./layouts.ts";
import { bracketModesOf, withModesRepaired } from "./mode-repairs.ts";
import { Reading } from "./reading.ts";
import type { RepairSearch } from "./recovery.ts";
import type { TokenEditorTables, TokenValueTables } from "./tables.ts";
import { TokenMachine } from "./token-machine.ts";
import { TokenProgram } from "./token-program.ts";
import { TokenRecovery } from "./token-recovery.ts";
import { TokenValues } from "./token-values.ts";
import type { NodeLayout } from "./tree.ts";
import type { ActionHooks } from "./values.ts";

export function tokenEditorEngine<Context>(
  tables: TokenEditorTables,
  loadValues: () => TokenValueTables,
  hooks: TokenHooks<Context> & ActionHooks = {},
  smallWork?: number,
): EditorEngine<Context> {
  const program = new TokenProgram(tables);
  const hasLexerHooks = hooks.lexerPredicates?.length || hooks.lexerActions?.length || hooks.rewriter;
  const scanner = hasLexerHooks ? new RecordingScanner(tables.tokens.lexer) : new Scanner(tables.tokens.lexer);
  const bracketModes = bracketModesOf(scanner, hasLexerHooks ? 0 : tables.tokens.lexer.modes.length);
  const layouts = new Map<number, NodeLayout>();
  for (const [rule, layout] of Object.entries(tables.layouts)) {
    layouts.set(Number(rule), {
      labels: layout.flatMap((state) => ("label" in state ? (state.label ?? []) : [])),
      place: (sites) => placeChildren(layout, sites, tables.tokens.kinds.length),
    });
  }
  let values: TokenValueTables | null = null;
  return {
    tables,
    layoutOf: (rule) => layouts.get(rule === "root" ? tables.entry : rule),
    start(context) {
      const machine = new TokenMachine(program, scanner, hooks, context, smallWork);
      const startValues = (): TokenValues => {
        values ??= loadValues();
        return new TokenValues(machine, program, values, hooks);
      };
      const search: RepairSearch = (...error) => new TokenRecovery(machine, ...error).recover();
      const reading = new Reading(
        machine,
        bracketModes.size > 0 ? withModesRepaired(machine, bracketModes, search) : search,
      );
      return { reading, startValues };
    },
  };
}
