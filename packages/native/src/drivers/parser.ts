import type { Failure } from "@tbnf/runtime";

// This folder is only ever read by the engine reader. The generator supplies whatever is only declared.

/** The user's type. */
export type Context = object;

export declare function halt(failure: Failure): never;
export declare function isTooDeep(depth: number): boolean;

// The arguments of a parser, besides its input and its engine.
export declare const context: Context;
export declare const isPartial: boolean;
/** A target that finds its stack full makes this negative. */
export declare const maxDepth: number;
/** Whether failures are recorded. A first pass that does not is faster. */
export declare const listens: boolean;

/** Where the match of the entry rule ends. */
export var matchEnd = 0;

export function endMatchAt(offset: number): void {
  matchEnd = offset;
}

export function haltTooDeep(offset: number): void {
  if (maxDepth < 0) halt({ code: "too-deep", offset, expected: [] });
  const reason = `the input is nested too deeply: the limit on the depth of calls is ${maxDepth}`;
  halt({ code: "too-deep", offset, expected: [], reason });
}
