import type { ParseResult } from "@tbnf/runtime";
import type { Reporter } from "../diagnostics.ts";
import type { Grammar } from "../model/grammar.ts";
import type { SourceFile, Span } from "../model/source.ts";
import type { Document } from "../syntax/document.ts";
import { pastedCharacterHint } from "./pasted-characters.ts";

/** Parses a file, and those that it names, and lowers them. Null when a reported fault leaves nothing to check. */
export type Notation = (file: SourceFile, host: NotationHost) => Grammar | null;

/** What is said of a grammar from outside its files. */
export interface NotationOptions {
  /** The start rule, in place of the one that the notation picks. */
  readonly start?: string | undefined;
  /** More folders in which to look for the grammars that an ANTLR grammar names. */
  readonly lib?: readonly string[] | undefined;
  readonly caseInsensitive?: boolean | undefined;
}

export interface NotationHost {
  readonly report: Reporter;
  readonly options: NotationOptions;
  /** The file at a path relative to `from`'s folder, or null if there is none. Gives one object for each file. */
  open(path: string, from: Pick<SourceFile, "path">): SourceFile | null;
  /** The hint for a file that `open` has not found, given where the notation looks for it. */
  missingFileHint(where: string): string;
  /** Told of each file as soon as it has been parsed without an error. */
  parsed(document: Document): void;
}

/** The tree that a notation's generated parser gave, or null after reporting its error. */
export function syntaxOf<Tree>(
  result: { ok: true; value: Tree } | { ok: false; error: SyntaxFault },
  file: SourceFile,
  report: Reporter,
  hint?: string,
): Tree | null {
  if (result.ok) return result.value;
  const { code, message, offset, found } = result.error;
  const span: Span = { file, start: offset, end: offset + (found?.length ?? 0) };
  const reason = message.replace(/^\d+:\d+: /, "").replace(/ \(the `partial`.*/, "");
  report.error(code, span, reason, pastedCharacterHint(file, offset) ?? hint);
  return null;
}

type SyntaxFault = Pick<Extract<ParseResult<unknown>, { ok: false }>["error"], "code" | "message" | "offset" | "found">;
