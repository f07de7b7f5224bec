import type { LineFault } from "@tbnf/runtime";
import type { CallGraph, StackItem } from "./call-graph.ts";
import type { Cell } from "./cells.ts";
import type { Descent } from "./descents.ts";
import type { Result } from "./results.ts";
import type { Scope } from "./scopes.ts";

/** One call of a routine. */
export interface Frame {
  readonly parent: Frame | null;
  routine: number;
  /** What its results are remembered by. */
  key: number;
  /** The parent's state that made the call. */
  readonly call: number;
  readonly start: number;
  readonly depth: number;
  /** The machine's counters, as they were before the call. */
  readonly outerReach: number;
  readonly outerFarthest: number;
  readonly outerWork: number;
  /** Set if calls between the parent and this one have been passed over. */
  descent: Descent | null;
  loop: Loop | null;
  /** How far the frame got before its loop's latest round, since when the machine's counters run. */
  reach: number;
  farthest: number;
}

/** The rounds of a loop, gathered into stretches. Stretches merge as digits carry, so a list is a balanced tree. */
export interface Loop {
  /** Those that are done, each more than twice as long as the next, with the list of cells before each. */
  readonly done: { readonly result: Result; readonly start: number; readonly before: Cell | null }[];
  /** Of the stretch under way. */
  start: number;
  key: number;
  before: Cell | null;
  work: number;
}

/** A terminal that was tried, or with NOTHING for it a failure of another kind. */
export interface Expectation {
  readonly pos: number;
  readonly terminal: number;
  readonly state: number;
  readonly frame: Frame;
  /** What was seen of the line, if one starts there, and under which margin. */
  readonly line?: LineFault;
  readonly scope?: Scope;
  /** Of a `@same`, the text that it stands for. */
  readonly text?: string;
  /** Of an extern, what it says that it has missed. */
  readonly reason?: string;
}

/** All that could come at one place. */
export interface Prospects {
  readonly expectations: readonly Expectation[];
  readonly calls: CallGraph;
}

/** The calls under way at the point, each once, those of its first expectation first and innermost first. */
export function framesAt(expectations: readonly Expectation[]): Set<Frame> {
  const frames = new Set<Frame>();
  for (const expectation of expectations) {
    for (let frame: Frame | null = expectation.frame; frame?.parent && !frames.has(frame); frame = frame.parent)
      frames.add(frame);
  }
  return frames;
}

/** What an error says. */
export interface Explanation {
  readonly expected: string[];
  /** Gives the message, if that is not the usual one. */
  readonly reword: ((usual: string) => string) | null;
}

/** It has ended a run. */
export interface FinalError {
  readonly unit: number;
  readonly expected: readonly string[];
  /** Null if the message is the usual one. */
  readonly label: string | null;
  /** If the user's code has refused a match: a unit within that, where any repair lets it pass. Otherwise NOTHING. */
  readonly waiver: number;
}

/**
 * A place between two rounds of a loop at which no other reading of the text is still open. What follows depends only
 * on the text from there on and on `states` and `starts`, which describe the calls under way.
 */
export interface Anchor {
  readonly pos: number;
  readonly reach: number;
  readonly states: readonly (number | string)[];
  readonly starts: readonly number[];
}

/** A run that reports what it tries. It learns nothing that outlives it. */
export interface Inspection {
  /** Results that reach this position are worked out again. */
  readonly rerunFrom: number;
  /** From here on nothing is ruled out in advance, and expectations are noted. */
  readonly recordFrom: number;
  readonly expectations: Expectation[];
  /** An anchor must not reach this far. */
  readonly anchorBefore: number;
  /** Only if it was asked for. */
  readonly calls: CallGraph | null;
  /** With `calls`, over tokens: the readings as they come to the first token from `rerunFrom` on. */
  readonly arrivals: StackItem[];
  /** The expectations that got farthest into a word. */
  withinWord: Expectation[];
  /** The last anchor up to `rerunFrom`. */
  anchor: Anchor | null;
  /** The final error that ended the run. */
  stop: FinalError | null;
  /** By the key of their scope. */
  readonly results: Map<number, Map<number, Result>>;
}
