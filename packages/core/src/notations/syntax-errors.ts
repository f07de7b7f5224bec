import type { Reporter } from "../diagnostics.ts";
import { MOST_SYNTAX_ERRORS } from "../limits.ts";
import type { SourceFile } from "../model/source.ts";
import { syntaxOf } from "./notation.ts";

interface Fault {
  readonly code: "syntax" | "too-deep";
  readonly message: string;
  readonly offset: number;
  readonly expected: readonly string[];
  readonly found: string | null;
}

/** What a notation makes of a syntax error. */
export interface Recovery {
  readonly hint: string | undefined;
  /** What to report instead, where the cause lies before the place at which the parser gave up. */
  readonly cause?: Pick<Fault, "message" | "offset" | "found"> | undefined;
  /** Where the next definition can start, if there is one. */
  readonly resumeAt: number | undefined;
}

/** The file's tree, or null if it has syntax errors. After each, the text up to the next definition is blanked. */
export function parseWithRecovery<Tree>(
  file: SourceFile,
  report: Reporter,
  parse: (text: string) => { ok: true; value: Tree } | { ok: false; error: Fault },
  recover: (text: string, fault: Fault) => Recovery,
): Tree | null {
  let text = file.text;
  for (let errors = 0; errors < MOST_SYNTAX_ERRORS; errors++) {
    const result = parse(text);
    if (result.ok) return errors === 0 ? result.value : null;
    const { hint, cause, resumeAt } = recover(text, result.error);
    syntaxOf(cause ? { ok: false, error: { code: "syntax", ...cause } } : result, file, report, hint);
    if (resumeAt === undefined) break;
    text = " ".repeat(resumeAt) + text.slice(resumeAt);
  }
  return null;
}
