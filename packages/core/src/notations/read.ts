import type { Reporter } from "../diagnostics.ts";
import type { Grammar } from "../model/grammar.ts";
import { segmentsOf } from "../model/paths.ts";
import type { SourceFile } from "../model/source.ts";
import type { Document } from "../syntax/document.ts";
import { silencesIn } from "../syntax/silences.ts";
import { readAntlr } from "./antlr/index.ts";
import { looksLikeEbnf, readEbnf } from "./ebnf/index.ts";
import type { Notation, NotationOptions } from "./notation.ts";
import { startingAt } from "./start-rule.ts";
import { readTbnf } from "./tbnf/index.ts";

export type NotationName = "ebnf" | "tbnf" | "antlr";

const NOTATIONS: Record<NotationName, Notation> = { ebnf: readEbnf, tbnf: readTbnf, antlr: readAntlr };
export const NOTATION_NAMES: readonly NotationName[] = ["ebnf", "tbnf", "antlr"];

/** Gives a file's text. For a file that is not there it may return nothing, or throw. */
export type ReadFile = (path: string) => string | null | undefined;

export function detectNotation({ path, text }: SourceFile): NotationName {
  if (/\.g4$/i.test(path)) return "antlr";
  return /\.tbnf$/i.test(path) && !looksLikeEbnf(text) ? "tbnf" : "ebnf";
}

export function readGrammar(
  file: SourceFile,
  notation: NotationName,
  readFile: ReadFile | undefined,
  report: Reporter,
  onDocument?: (document: Document) => void,
  options: NotationOptions = {},
): Grammar | null {
  const files = new Map<string, SourceFile | null>([[resolvePath(file.path, ""), file]]);
  const open = (relative: string, from: Pick<SourceFile, "path">): SourceFile | null => {
    const path = resolvePath(relative, from.path);
    if (!files.has(path)) files.set(path, tryToRead(path, readFile));
    return files.get(path) ?? null;
  };
  const parsed = (document: Document): void => {
    report.silence(document.file, silencesIn(document));
    onDocument?.(document);
  };
  const missingFileHint = (where: string): string =>
    readFile ? where : `${where}; \`compile\` reads it with its \`readFile\` option`;
  const grammar = NOTATIONS[notation](file, { report, options, open, missingFileHint, parsed });
  return grammar && options.start !== undefined ? startingAt(options.start, grammar, file, report) : grammar;
}

function tryToRead(path: string, readFile: ReadFile | undefined): SourceFile | null {
  try {
    const text = readFile?.(path);
    return typeof text === "string" ? { path, text } : null;
  } catch {
    return null;
  }
}

/** `path` as seen from the folder of the file `from`, with forward slashes and no needless dots. */
function resolvePath(path: string, from: string): string {
  const whole = /^([a-z]:)?[\\/]/i.test(path) ? path : from.replace(/[^\\/]*$/, "") + path;
  return segmentsOf(whole).join("/");
}
