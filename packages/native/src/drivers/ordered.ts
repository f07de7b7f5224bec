import { contentStart, type Failure, farthestFailure, SILENT } from "@tbnf/runtime";
import {
  externLabels,
  failureOfLine,
  failureOfStop,
  input,
  type LineNotes,
  miss,
  missedAt,
  startPass,
} from "@tbnf/runtime/ordered";
import { endMatchAt, halt, isPartial, listens } from "./parser.ts";

/** The first list is the end of the input. */
declare function loadExpectations(): string[][];
declare const EXPECTATION_COUNT: number;
declare const HAS_LAYOUT: boolean;
declare const lineNotes: LineNotes;

/** Returns where the input starts. */
export function beginPass(): number {
  startPass(listens ? 0 : SILENT, EXPECTATION_COUNT + 1);
  return contentStart(input);
}

/** For a match that ends there, past any whitespace. */
export function finishPass(stop: number): void {
  if (!isPartial && stop < input.length) halt(failureAfter(stop));
  endMatchAt(stop);
}

/** `stop` is where the match ends, or -1 if there is none. */
export function failureAfter(stop: number): Failure {
  miss(stop, 0);
  return farthestFailure(missedAt, allExpectations(), stop);
}

export function explained(failure: Failure): Failure {
  if (!HAS_LAYOUT) return failure;
  return failureOfLine(input, failure.offset, failure.expected, lineNotes) ?? failure;
}

export function throwStop(offset: number, expected: number, label: string): void {
  halt(failureOfStop(offset, expected, label, allExpectations()));
}

function allExpectations(): string[][] {
  const lists = loadExpectations();
  lists.push(externLabels);
  return lists;
}
