import { INT } from "../schema/types.ts";
import { assign, bind, expression, operation, supportType } from "../tree/build.ts";
import { type Expression, type Statement, Variable } from "../tree/tree.ts";

/** The first parameter of every parsing function, which moves as the function matches. */
export const POS: Variable = new Variable("pos", INT, "mutable");

/** Where the value that a rule has just returned ends. */
export const END: Variable = new Variable("end", INT, "support");
/** Failures before this offset are not recorded. */
export const LISTEN_FROM: Variable = new Variable("listenFrom", INT, "support");

const offset = (name: string): Variable => new Variable(name, INT, "state", expression(-1));

/** Where the content of the trimmed rule that has just returned starts and ends, or -1 if it has none. */
export const CONTENT_FROM: Variable = offset("contentFrom");
export const CONTENT_TO: Variable = offset("contentTo");
/** The last skip, and the unit that stopped it. */
export const SKIPPED_FROM: Variable = offset("skippedFrom");
export const SKIPPED_TO: Variable = offset("skippedTo");
export const AHEAD: Variable = offset("ahead");

/** Handed down, so whatever changes one puts it back. Remembered results depend on them. */
export const MARGIN: Variable = offset("margin");
/** The number of the rule that is skipped. */
export const WHITESPACE: Variable = new Variable("whitespace", INT, "state", expression(0));
/** 1 within a lookahead that can meet a final error. */
export const LOOKING: Variable = new Variable("looking", INT, "state", expression(0));

export const LINE_NOTES: Variable = new Variable(
  "lineNotes",
  supportType("LineNotes"),
  "state",
  operation("noLineNotes", supportType("LineNotes")),
);

export const MEMO: Variable = new Variable(
  "memo",
  supportType("Memo"),
  "state",
  operation("newMemo", supportType("Memo")),
);

export const SILENT: Expression = operation("silent", INT);
export const CONTEXT: Expression = operation("context", supportType("Context"));
export const NEXT_UNIT: Expression = operation("unitAt", INT, POS);

/** Adds the statements, with no failure recorded while they run. Returns where listening started before. */
export function silenced(body: readonly Statement[], out: Statement[]): Variable {
  const saved = bind("listening", LISTEN_FROM, out);
  out.push(assign(LISTEN_FROM, SILENT), ...body, assign(LISTEN_FROM, saved));
  return saved;
}
