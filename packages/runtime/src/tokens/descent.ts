import { IntList, releaseBuffer } from "./buffers.ts";
import type { Deriver } from "./deriver.ts";
import { END_KIND } from "./tables.ts";

/** Deeper than this, a descent gives up. */
export const MAX_DESCENT_DEPTH = 500;

/** Matches a routine from a token on. Returns the token after it, or -1. */
export type DescentMatcher = (descent: TokenDescent, index: number, depth: number) => number;

/** The marks that generated matchers have left, and the tokens that they read. */
export class TokenDescent extends IntList {
  private readonly kinds: Int32Array;

  constructor(kinds: Int32Array) {
    super();
    this.kinds = kinds;
  }

  kindAt(index: number): number {
    return this.kinds[index] ?? 0;
  }
}

/**
 * Tries the rule's matcher, which takes the first viable alternative and never goes back. If that path gets through, it
 * is the best one. `allowsPartial` says that the same alternatives are viable when tokens may be left over.
 */
export function descending<Context>(
  matchers: Readonly<Record<number, DescentMatcher>>,
  allowsPartial: boolean,
  fallback: Deriver<Context>,
): Deriver<Context> {
  return (tables, tokens, rule, options) => {
    const isPartial = options.partial === true;
    const descent = new TokenDescent(tokens.kinds);
    const stop = isPartial && !allowsPartial ? -1 : (matchers[rule]?.(descent, 0, 0) ?? -1);
    if (stop >= 0 && (isPartial || tokens.kinds[stop] === END_KIND)) return { marks: descent.items, stop };
    releaseBuffer(descent.items);
    return fallback(tables, tokens, rule, options);
  };
}
