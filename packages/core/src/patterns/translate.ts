import { LIMITS } from "../limits.ts";
import { ANY_CHAR, type CharSet, intersect, overlaps, subtract, union } from "../model/char-set.ts";
import type { PatternExpr } from "../model/expr.ts";
import type { Span } from "../model/source.ts";
import { automatonOf } from "./automaton.ts";
import { PatternBuilder } from "./builder.ts";
import { expressionOf } from "./elimination.ts";
import type { Regex, Repetition } from "./regex.ts";

/** What is known of all that must match after a part. */
interface Follow {
  /** The next characters with which it can. */
  readonly admits: CharSet;
  readonly isInfallible: boolean;
}

const STRIDE = 16;

const DONE: Follow = { admits: ANY_CHAR, isInfallible: true };

/**
 * The parsing expression that matches what the regular expression does. It is the same but for notation wherever
 * backtracking cannot change the match, as in most patterns. Any other part goes through a deterministic automaton.
 * Either way it has no recursion, so its time is polynomial and it needs no stack.
 */
export function translateRegex(whole: Regex, span: Span): PatternExpr {
  const build = new PatternBuilder(span);

  const throughAutomaton = (regex: Regex): PatternExpr =>
    expressionOf(
      automatonOf(regex),
      (on) => ("kind" in on ? build.lookahead(firstMatchOf(on.body), on.negated) : build.chars(on)),
      build,
    );

  const firstMatchOf = (regex: Regex): PatternExpr => directly(regex, DONE) ?? throughAutomaton(regex);

  /** Null if what follows could make it take a later match than its first. */
  const part = (regex: Regex, follow: Follow): PatternExpr | null =>
    follow.isInfallible ? firstMatchOf(regex) : directly(regex, follow);

  function directly(regex: Regex, follow: Follow): PatternExpr | null {
    switch (regex.kind) {
      case "set":
        return build.chars(regex.set);
      case "lookahead":
        return build.lookahead(firstMatchOf(regex.body), regex.negated);
      case "sequence":
        return inTurn(regex.items, follow);
      case "choice": {
        if (!follow.isInfallible && !areExclusive(regex.arms, follow)) return null;
        const arms = regex.arms.map((arm) => part(arm, follow));
        return arms.every((arm) => arm !== null) ? build.choice(arms) : null;
      }
      case "repeat": {
        const afterRound = followOfRound(regex, follow);
        const body = afterRound && part(regex.body, afterRound);
        return body && build.repeat(body, regex.min, regex.max);
      }
    }
  }

  /** An item that can be backtracked into shares an automaton with those after it, up to where nothing can fail. */
  function inTurn(items: readonly Regex[], follow: Follow): PatternExpr | null {
    const segments: { item: Regex; expr: PatternExpr | null }[][] = [];
    let after = follow;
    for (const item of items.toReversed()) {
      if (after.isInfallible || segments.length === 0) segments.unshift([]);
      segments[0]?.unshift({ item, expr: part(item, after) });
      after = before(item, after);
    }
    if (!follow.isInfallible && segments.flat().some(({ expr }) => expr === null)) return null;
    return build.sequence(
      segments.flatMap((segment) => {
        const first = segment.findIndex(({ expr }) => expr === null);
        const direct = segment.slice(0, first < 0 ? undefined : first).flatMap(({ expr }) => expr ?? []);
        const rest = segment.slice(direct.length).map(({ item }) => item);
        return first < 0 ? direct : [...direct, backtracking(rest)];
      }),
    );
  }

  /** The automaton of a bounded loop that gives characters back, as in `.{0,61}x`, is too tangled to write out. */
  function backtracking(items: readonly Regex[]): PatternExpr {
    const [loop, ...rest] = items;
    const isBounded =
      loop?.kind === "repeat" && loop.greedy && loop.max - loop.min > 2 && loop.max < LIMITS.patternSize;
    if (!isBounded || loop.body.kind !== "set") return throughAutomaton({ kind: "sequence", items });
    const [char, after] = [build.chars(loop.body.set), firstMatchOf({ kind: "sequence", items: rest })];
    // Each way takes more characters, or else the rest. Long runs are taken in strides, to keep the nesting low.
    const upTo = (most: number): PatternExpr => {
      const stride = most > STRIDE ? STRIDE : 1;
      if (most === 0) return after;
      return build.bounded(
        build.choice([build.sequence([build.repeat(char, stride, stride), upTo(most - stride)]), upTo(stride - 1)]),
      );
    };
    return build.sequence([build.repeat(char, loop.min, loop.min), upTo(loop.max - loop.min)]);
  }

  return firstMatchOf(whole);
}

function areExclusive(arms: readonly Regex[], follow: Follow): boolean {
  const sets = arms.map((arm) => before(arm, follow).admits);
  const isAlone = (set: CharSet, index: number): boolean => !overlaps(set, union(sets.slice(0, index)));
  return !arms.slice(0, -1).some(isNullable) && sets.every(isAlone);
}

/** Null unless the loop takes every round that it can, and never gives one back. */
function followOfRound({ body, min, max, greedy }: Repetition, follow: Follow): Follow | null {
  if (isNullable(body) || (!greedy && min < max)) return null;
  const { admits } = before(body, follow);
  if (follow.isInfallible) return min > 1 ? { admits, isInfallible: false } : follow;
  if (min < max && overlaps(admits, follow.admits)) return null;
  return max === 1 ? follow : { admits: union([admits, follow.admits]), isInfallible: false };
}

/** What is known of the regular expression together with what follows it. */
function before(regex: Regex, follow: Follow): Follow {
  const either = (ways: readonly Follow[]): Follow => ({
    admits: union(ways.map(({ admits }) => admits)),
    isInfallible: ways.some(({ isInfallible }) => isInfallible),
  });
  switch (regex.kind) {
    case "set":
      return { admits: regex.set, isInfallible: false };
    case "sequence":
      return regex.items.reduceRight((after, item) => before(item, after), follow);
    case "choice":
      return either(regex.arms.map((arm) => before(arm, follow)));
    case "repeat":
      return either([before(regex.body, follow), ...(regex.min === 0 ? [follow] : [])]);
    case "lookahead": {
      const { body, negated } = regex;
      const admits = negated
        ? subtract(follow.admits, body.kind === "set" ? body.set : [])
        : intersect(follow.admits, before(body, DONE).admits);
      return { admits, isInfallible: false };
    }
  }
}

function isNullable(regex: Regex): boolean {
  switch (regex.kind) {
    case "set":
      return false;
    case "sequence":
      return regex.items.every(isNullable);
    case "choice":
      return regex.arms.some(isNullable);
    case "repeat":
      return regex.min === 0 || isNullable(regex.body);
    case "lookahead":
      return true;
  }
}
