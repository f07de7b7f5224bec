import { LineIndex } from "@tbnf/runtime";
import { distance } from "fastest-levenshtein";
import { memoize } from "./memoize.ts";
import type { SourceFile, Span } from "./model/source.ts";

export interface Diagnostic {
  severity: "error" | "warning";
  /** Stable, in kebab case. */
  code: string;
  message: string;
  /** What to do about it. */
  hint: string | null;
  path: string;
  /** Offsets in the file, in UTF-16 units. */
  start: number;
  end: number;
  /** Of `start`, from 1. */
  line: number;
  column: number;
}

/** Warnings that a file's author does not want to see, from `start` to `end` inclusive. */
export interface Silence {
  readonly codes: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** Collects the diagnostics of one run. A fault that several expansions of one source place share is kept once. */
export class Reporter {
  readonly #found = new Map<string, Diagnostic>();
  readonly #silences = new Map<SourceFile, readonly Silence[]>();
  #hasErrors = false;

  /** Called when the file is read, before any warning about it. */
  silence(file: SourceFile, silences: readonly Silence[]): void {
    this.#silences.set(file, silences);
  }

  isSilenced(code: string, { file, start }: Span): boolean {
    return (this.#silences.get(file) ?? []).some(
      (it) => it.start <= start && start <= it.end && it.codes.includes(code),
    );
  }

  error(code: string, span: Span, message: string, hint?: string): void {
    this.#hasErrors = true;
    this.#add("error", code, span, message, hint);
  }

  warning(code: string, span: Span, message: string, hint?: string): void {
    if (!this.isSilenced(code, span)) this.#add("warning", code, span, message, hint);
  }

  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  /** In source order within each file. */
  get diagnostics(): Diagnostic[] {
    const found = [...this.#found.values()];
    const paths = [...new Set(found.map(({ path }) => path))];
    return found.sort((a, b) => paths.indexOf(a.path) - paths.indexOf(b.path) || a.start - b.start);
  }

  #add(severity: Diagnostic["severity"], code: string, span: Span, message: string, hint?: string): void {
    const { file, start, end } = span;
    const key = `${file.path}:${start}:${message}`;
    if (this.#found.has(key)) return;
    const place = { path: file.path, start, end, ...lineAndColumnOf(span) };
    this.#found.set(key, { severity, code, message, hint: hint ?? null, ...place });
  }
}

/** `; did you mean X?` for the candidate that is most likely meant, or nothing if none is close. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let limit = Math.floor(name.length / 3) + 1 + (name.length > 3 && name.length < 6 ? 1 : 0);
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < limit && candidate !== name) [best, limit] = [candidate, edits];
  }
  return best === undefined ? "" : `; did you mean ${best}?`;
}

/** `file:line:column`, for a message that mentions a second place. */
export function placeOf(span: Span): string {
  const { line, column } = lineAndColumnOf(span);
  return `${span.file.path}:${line}:${column}`;
}

const linesOf = memoize(({ text }: SourceFile) => new LineIndex(text));

export function lineAndColumnOf({ file, start }: Span): { line: number; column: number } {
  const lines = linesOf(file);
  return { line: lines.lineOf(start), column: lines.columnOf(start) };
}

export function plural(count: number, noun: string, none = "0"): string {
  return `${count === 0 ? none : count} ${noun}${count === 1 ? "" : "s"}`;
}
