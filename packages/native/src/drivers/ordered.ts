import {
  contentStart,
  type Failure,
  farthestFailure,
  SILENT,
  type Wording,
  withSummary,
  withUnclosedInText,
} from "@tbnf/runtime";
import {
  externLabels,
  failureOfStop,
  input,
  type LineNotes,
  miss,
  missedAt,
  startPass,
  withLineFault,
} from "@tbnf/runtime/ordered";
import { endMatchAt, halt, isPartial, listens } from "./parser.ts";

/** The first list is the end of the input. */
declare function loadExpectations(): string[][];
declare function loadWording(): Wording;
declare const HAS_LABEL_GROUPS: boolean;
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
  const { delimiters, groups } = loadWording();
  const placed = withUnclosedInText(input, failure, delimiters);
  const worded = HAS_LABEL_GROUPS ? withSummary(placed, groups) : placed;
  return HAS_LAYOUT ? withLineFault(input, worded, lineNotes) : worded;
}

export function throwStop(offset: number, expected: number, label: string): void {
  halt(failureOfStop(offset, expected, label, allExpectations()));
}

function allExpectations(): string[][] {
  const lists = loadExpectations();
  lists.push(externLabels);
  return lists;
}
