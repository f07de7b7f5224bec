import { Fault } from "@tbnf/files/faults";
import { linesOfExpectation } from "./expectation.ts";

export interface Example {
  readonly title: string;
  /** Of its heading, from 1. */
  readonly line: number;
  readonly rule: string | null;
  readonly input: string;
  readonly expected: string;
  /** The lines that hold the expectation, from 0, without the notes after it. */
  readonly from: number;
  readonly to: number;
}

const HEADING = /^(={3,})(?:[ \t]+(.*))?$/;

/** The examples in a file. Its format is described in docs/property-tests.md. */
export function readExamples(text: string, path: string): Example[] {
  const lines = text.split(lineEndOf(text) === "\r" ? "\r" : /\r?\n/);
  const fail = (at: number, message: string): never => {
    throw new Fault(`${path}:${at + 1}:1: error: ${message}`);
  };
  const next = (from: number, isWanted: (line: string) => boolean): number => {
    let at = from;
    while (at < lines.length && !isWanted(lines[at] ?? "")) at++;
    return at;
  };
  const isHeading = (line: string): boolean => HEADING.test(line);
  const examples: Example[] = [];
  for (let head = next(0, isHeading); head < lines.length; ) {
    const [, fence = "", title = ""] = HEADING.exec(lines[head] ?? "") ?? [];
    const dashes = "-".repeat(fence.length);
    const divider = next(head + 1, (line) => [dashes, fence].includes(line.split(/[ \t]/, 1)[0] ?? ""));
    const [mark, ...options] = (lines[divider] ?? "").trimEnd().split(/[ \t]+/);
    const advice = "if the input has such a line itself, use more = and - for this example";
    const hint = mark === fence ? advice : "add one, and run with --update";
    if (mark !== dashes) fail(head, `this example has no line ${dashes} after its input\n  hint: ${hint}`);
    const unknown = options.find((option) => !/^rule=./.test(option));
    if (unknown) fail(divider, `unknown option ${unknown} (known: rule=Name)\n  hint: ${advice}`);
    const end = next(divider + 1, isHeading);
    // Updating would otherwise overwrite input that was taken for the expectation.
    const stray = lines.slice(divider + 1, end).findIndex((line) => line.startsWith("---"));
    if (stray >= 0) fail(divider + 1 + stray, `this example has a second line of dashes\n  hint: ${advice}`);
    const to = divider + 1 + linesOfExpectation(lines.slice(divider + 1, end));
    examples.push({
      title: title.trim(),
      line: head + 1,
      rule: options.at(-1)?.slice("rule=".length) ?? null,
      input: lines.slice(head + 1, divider).join("\n"),
      expected: lines.slice(divider + 1, to).join("\n"),
      from: divider + 1,
      to,
    });
    head = end;
  }
  if (examples.length === 0 && text.trim() !== "")
    fail(0, "the file has no example: each starts with a line such as `=== title`");
  return examples;
}

/** In a file with line feeds, a lone carriage return is part of an input. */
function lineEndOf(text: string): string {
  return ["\r\n", "\n", "\r"].find((end) => text.includes(end)) ?? "\n";
}

/** The file with other expectations, and all else as it was. */
export function withExpectations(text: string, changes: ReadonlyMap<Example, string>): string {
  const lineEnd = lineEndOf(text);
  const lines = text.split(lineEnd === "\r" ? /(?<=\r)/ : /(?<=\n)/);
  for (const [{ from, to }, expected] of [...changes].sort(([a], [b]) => b.from - a.from)) {
    const lead = lines[from - 1]?.endsWith(lineEnd.slice(-1)) ? "" : lineEnd;
    lines.splice(from, to - from, lead + expected.replaceAll("\n", lineEnd) + lineEnd);
  }
  return lines.join("");
}
