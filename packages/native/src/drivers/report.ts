import { describeFailure, type Failure, locate, showFailure, wordAt } from "@tbnf/runtime";
import { input } from "@tbnf/runtime/ordered";
import { explained } from "./ordered.ts";
import { listens } from "./parser.ts";

declare const HAS_LEXER: boolean;

/** All that an error says. */
export interface Report {
  readonly code: "syntax" | "too-deep";
  readonly message: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly expected: readonly string[];
  readonly found: string | null;
  readonly label: string | null;
  readonly unclosed: OpenMark | null;
  /** What `format` adds to the message. */
  readonly excerpt: string;
}

/** The mark that opens the innermost bracket, quote or comment that is still open. */
export interface OpenMark {
  readonly text: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** The report of a pass that has halted. Null if that takes another pass, which listens. */
export function conclude(failure: Failure, source: string | null): Report | null {
  if (HAS_LEXER || failure.code !== "syntax") return reportOf(input, failure, source);
  return listens || failure.label ? reportOf(input, explained(failure), source) : null;
}

/** For input whose bytes are UTF-8 only as far as this text. */
export function reportOfInvalidText(text: string, source: string | null): Report {
  return reportOf(
    text,
    { code: "syntax", offset: text.length, expected: [], reason: "this is not valid UTF-8" },
    source,
  );
}

function reportOf(text: string, failure: Failure, source: string | null): Report {
  const { code, offset, expected } = failure;
  const { line, column } = locate(text, offset);
  const found = failure.found ?? wordAt(text, offset);
  return {
    code,
    message: `${source === null ? "" : `${source}:`}${line}:${column}: ${describeFailure(failure, found)}`,
    offset,
    line,
    column,
    expected,
    found,
    label: failure.label ?? null,
    unclosed: openMarkOf(text, failure),
    excerpt: showFailure(text, failure, found),
  };
}

function openMarkOf(text: string, { unclosed }: Failure): OpenMark | null {
  if (!unclosed) return null;
  const { line, column } = locate(text, unclosed.offset);
  return { text: unclosed.text, offset: unclosed.offset, line, column };
}
