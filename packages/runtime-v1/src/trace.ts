import { locate } from "./lines.ts";

/** One step of a parser that was built with `--trace`. `recall` comes between the others when a result is reused. */
export interface TraceEvent {
  kind: "enter" | "recall" | "match" | "fail";
  rule: string;
  start: number;
  /** Where a match ends; otherwise the same as `start`. */
  end: number;
  /** How many rules are under way around this one. */
  depth: number;
}

export function formatTraceEvent({ kind, rule, start, end, depth }: TraceEvent, text: string): string {
  const { line, column } = locate(text, start);
  const matched = end - start > 40 ? `${text.slice(start, start + 40)}…` : text.slice(start, end);
  const detail = kind === "match" ? ` ${JSON.stringify(matched)}` : "";
  return `${`${line}:${column}`.padEnd(8)}${"  ".repeat(Math.min(depth, 60))}${kind} ${rule}${detail}`;
}

declare const console: { error(line: string): void };

/** Prints each event to standard error. */
export function consoleTracer(text: string): (event: TraceEvent) => void {
  return (event) => console.error(formatTraceEvent(event, text));
}
