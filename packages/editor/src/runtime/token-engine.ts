import { Scanner, type TokenHooks } from "@tbnf/runtime";
import type { EditorEngine } from "./document.ts";
import { RecordingScanner } from "./hooked-lexer.ts";
import { placeChildren } from "./layouts.ts";
import { Reading } from "./reading.ts";
import type { TokenEditorTables } from "./tables.ts";
import { TokenMachine } from "./token-machine.ts";
import { TokenProgram } from "./token-program.ts";
import type { NodeLayout } from "./tree.ts";

/** The units that a handful of tokens take. */
const LEXEME_SPAN = 16;

export function tokenEditorEngine<Context>(
  tables: TokenEditorTables,
  hooks: TokenHooks<Context> = {},
  smallWork?: number,
): EditorEngine<Context> {
  const program = new TokenProgram(tables);
  const hasLexerHooks = hooks.lexerPredicates?.length || hooks.lexerActions?.length || hooks.rewriter;
  const scanner = hasLexerHooks ? new RecordingScanner(tables.tokens.lexer) : new Scanner(tables.tokens.lexer);
  const layouts = new Map<number, NodeLayout>();
  for (const [rule, layout] of Object.entries(tables.layouts)) {
    layouts.set(Number(rule), {
      labels: layout.flatMap((state) => ("label" in state ? (state.label ?? []) : [])),
      place: (sites) => placeChildren(layout, sites, tables.tokens.kinds.length),
    });
  }
  return {
    tables,
    layoutOf: (rule) => layouts.get(rule === "root" ? tables.entry : rule),
    startReading: (context) => new Reading(new TokenMachine(program, scanner, hooks, context, smallWork), LEXEME_SPAN),
  };
}
