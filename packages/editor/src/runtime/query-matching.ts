import { lastOf } from "@tbnf/runtime";
import type { Pattern, PatternShape } from "./query-syntax.ts";
import type { TreeNode } from "./tree.ts";

/** The captures so far, latest first. */
export interface Captured {
  readonly name: string;
  readonly node: TreeNode;
  readonly earlier: Captured | null;
}

/**
 * Goes on from the sibling at `index`, and tells whether that has led to a match. Predicates only filter finished
 * matches, so the answer never depends on the captures, and a failure can be remembered.
 */
type Rest = (index: number, captured: Captured | null) => boolean;

/** While a pattern is tried at one sibling after another: how far each repetition that starts it has been dealt with. */
export type Runs = Map<Pattern | PatternShape, number>;

/** Matches the pattern at least once, starting at this very sibling. A repetition takes as much as it can. */
export function matchHere(
  pattern: Pattern,
  siblings: readonly TreeNode[],
  index: number,
  captured: Captured | null,
  runs: Runs | null,
  rest: Rest,
): boolean {
  if (!isRepetition(pattern)) return matchOnce(pattern, siblings, index, captured, runs, rest);
  if (index < (runs?.get(pattern) ?? 0)) return false;
  const rounds: [number, Captured | null][] = [];
  for (let from = index; from < siblings.length; ) {
    const count = rounds.length;
    matchOnce(pattern, siblings, from, lastOf(rounds)?.[1] ?? captured, null, (after, more) => {
      if (rounds.length === count && after > from) rounds.push([after, more]);
      return true;
    });
    if (rounds.length > count) from = rounds[count]?.[0] ?? siblings.length;
    else if (count === 0 || (isNamed(siblings[from]) && !siblings[from]?.isTrivia)) break;
    else from++;
  }
  const taken = rounds.reverse().find(([after, more]) => rest(after, more));
  // No later part of a run is a match of its own. If the run has failed, its later parts end in the same places.
  const [end] = taken ?? (spansSiblings({ ...pattern, quantifier: "" }) ? null : rounds[0]) ?? [];
  if (end !== undefined) runs?.set(pattern, end);
  return taken !== undefined;
}

function matchOnce(
  pattern: Pattern,
  siblings: readonly TreeNode[],
  index: number,
  captured: Captured | null,
  runs: Runs | null,
  rest: Rest,
): boolean {
  const node = siblings[index];
  const { shape, field, captures } = pattern;
  if (!node || (field !== null && node.field !== field) || (shape.is === "node" && !fits(shape, node))) return false;
  const more = captures.reduce<Captured | null>((earlier, name) => ({ name, node, earlier }), captured);
  switch (shape.is) {
    case "either":
      return shape.patterns.filter((arm) => matchHere(arm, siblings, index, more, runs, rest)).length > 0;
    case "siblings": {
      // What has matched with a run before it is no match without one.
      const needsRun = index < (runs?.get(shape) ?? 0);
      const sequence = new PatternSequence(shape.patterns, siblings, (after, all) => {
        if (after === index || !rest(after, all)) return false;
        if (shape.patterns[0]?.quantifier === "*") runs?.set(shape, Math.max(after, runs.get(shape) ?? 0));
        return true;
      });
      return sequence.matchAt(0, index, more, runs, needsRun);
    }
    case "node": {
      if (shape.children.length === 0) return rest(index + 1, more);
      const { children } = node;
      const sequence = new PatternSequence(shape.children, children, (after, all) => {
        return !(shape.isAnchoredAtEnd && hasNamedFrom(children, after)) && rest(index + 1, all);
      });
      return sequence.matchFrom(0, 0, more);
    }
  }
}

/** Matches patterns, in their order, against siblings. */
class PatternSequence {
  private readonly patterns: readonly Pattern[];
  private readonly siblings: readonly TreeNode[];
  private readonly rest: Rest;
  /** For each pattern, the indexes from which it has failed. */
  private readonly failures: Set<number>[] = [];
  /** For each pattern, a stretch of siblings at none of which it can start. */
  private readonly gaps: [start: number, end: number][] = [];

  constructor(patterns: readonly Pattern[], siblings: readonly TreeNode[], rest: Rest) {
    this.patterns = patterns;
    this.siblings = siblings;
    this.rest = rest;
  }

  /** The patterns from `at` on, starting just at `index`. */
  matchAt(at: number, index: number, captured: Captured | null, runs: Runs | null, isRequired = false): boolean {
    const pattern = this.patterns[at];
    if (!pattern) return this.rest(index, captured);
    const next: Rest = (after, more) => this.matchFrom(at + 1, after, more);
    if (matchHere(pattern, this.siblings, index, captured, runs, next)) return true;
    return !isRequired && mayBeAbsent(pattern) && this.matchAt(at + 1, index, captured, runs);
  }

  /** The patterns from `at` on, starting at `index` or later. */
  matchFrom(at: number, index: number, captured: Captured | null): boolean {
    const pattern = this.patterns[at];
    if (!pattern) return this.rest(index, captured);
    if (this.failures[at]?.has(index)) return false;
    if (this.scan(pattern, at, index, captured)) return true;
    if (mayBeAbsent(pattern) && this.matchFrom(at + 1, index, captured)) return true;
    // The first pattern is tried only once.
    if (at > 0) this.failures[at] = (this.failures[at] ?? new Set<number>()).add(index);
    return false;
  }

  private scan(pattern: Pattern, at: number, index: number, captured: Captured | null): boolean {
    const { siblings } = this;
    const [gapStart, gapEnd] = this.gaps[at] ?? [0, 0];
    const runs: Runs | null = spansSiblings(pattern) ? new Map() : null;
    const next: Rest = (after, more) => this.matchFrom(at + 1, after, more);
    let first: number | null = null;
    for (let from = index; from < siblings.length; from++) {
      if (from >= gapStart && from < gapEnd) from = gapEnd;
      if (matchHere(pattern, siblings, from, captured, runs, next)) first ??= from;
      // Where nothing is captured, one way to match is as good as all.
      if (first !== null && !hasCaptures(pattern) && !this.patterns[at + 1]?.isAnchored) break;
      if (pattern.isAnchored && isNamed(siblings[from])) break;
    }
    if (!pattern.isAnchored) this.gaps[at] = [index, first ?? siblings.length];
    return first !== null;
  }
}

function fits(shape: Extract<PatternShape, { is: "node" }>, node: TreeNode): boolean {
  const { name, supertype, isMissing, absentFields } = shape;
  const hasName = name === null ? !isBlank(node) : name === "_" ? isNamed(node) : node.answersTo(name);
  if (!hasName || (supertype !== null && !node.answersTo(supertype))) return false;
  return (!isMissing || node.isMissing) && absentFields.every((field) => node.child(field) === null);
}

export function isBlank(node: TreeNode): boolean {
  return node.isTrivia && node.text.trim() === "";
}

function isNamed(node: TreeNode | undefined): boolean {
  return node !== undefined && !node.kind.startsWith('"') && node.kind !== "$text" && !isBlank(node);
}

function hasNamedFrom(nodes: readonly TreeNode[], from: number): boolean {
  for (let index = from; index < nodes.length; index++) if (isNamed(nodes[index])) return true;
  return false;
}

function hasCaptures({ shape, captures }: Pattern): boolean {
  return captures.length > 0 || (shape.is === "node" ? shape.children : shape.patterns).some(hasCaptures);
}

function isRepetition({ quantifier }: Pattern): boolean {
  return quantifier === "*" || quantifier === "+";
}

function mayBeAbsent({ shape, quantifier }: Pattern): boolean {
  if (quantifier === "?" || quantifier === "*") return true;
  return shape.is !== "node" && shape.patterns[shape.is === "either" ? "some" : "every"](mayBeAbsent);
}

export function spansSiblings(pattern: Pattern): boolean {
  const { shape } = pattern;
  if (isRepetition(pattern) || (shape.is === "siblings" && shape.patterns.length > 1)) return true;
  return shape.is !== "node" && shape.patterns.some(spansSiblings);
}
