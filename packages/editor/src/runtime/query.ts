import { lastOf, type Position } from "@tbnf/runtime";
import type { Pattern, PatternShape, QueryRule } from "./query-syntax.ts";
import { type EditorNode, indexAfter, type TreeNode } from "./tree.ts";

export interface QueryCapture<Node = EditorNode> {
  /** Without its `@`. */
  name: string;
  node: Node;
}

export interface QueryMatch<Node = EditorNode> {
  /** Which of the query's patterns has matched, from 0. */
  pattern: number;
  captures: QueryCapture<Node>[];
}

/** The captures so far, latest first. */
interface Captured {
  readonly name: string;
  readonly node: TreeNode;
  readonly earlier: Captured | null;
}

/** Goes on from the sibling at `index`, and tells whether that has led to a match. */
type Rest = (index: number, captured: Captured | null) => boolean;

/** The matches whose first node touches the range, in the order of the text, outer nodes first. */
export function runQuery(
  root: TreeNode,
  rules: readonly QueryRule[],
  { start, end }: Position,
): QueryMatch<TreeNode>[] {
  const matches: QueryMatch<TreeNode>[] = [];
  const needsAllSiblings = rules.some(({ pattern }) => spansSiblings(pattern));
  // `runs` has for each pattern where its last repetition ended, since no later part of that is a match of its own.
  const pending: { siblings: readonly TreeNode[]; index: number; runs: number[] }[] = [
    { siblings: [root], index: 0, runs: [] },
  ];
  for (let place = lastOf(pending); place; place = lastOf(pending)) {
    const { siblings, runs } = place;
    const index = place.index++;
    const node = siblings[index];
    if (!node || (node.start >= end && node.end > end)) {
      pending.pop();
      continue;
    }
    if (isBlank(node)) continue;
    for (const [number, { pattern, predicates }] of rules.entries()) {
      if (index < (runs[number] ?? 0)) continue;
      const first = matches.length;
      matchHere(pattern, siblings, index, null, (after, captured) => {
        const captures = listCaptures(captured);
        const textsOf = (name: string): string[] => captures.flatMap((it) => (it.name === name ? [it.node.text] : []));
        if (!predicates.every((holds) => holds(textsOf))) return false;
        const last = matches.length > first ? lastOf(matches)?.captures : undefined;
        const isRepeated =
          last?.length === captures.length &&
          captures.every((it, at) => it.node === last[at]?.node && it.name === last[at].name);
        if (!isRepeated) matches.push({ pattern: number, captures });
        if (startsWithRun(pattern)) runs[number] = after;
        return true;
      });
    }
    const children = needsAllSiblings ? node.children : node.childrenAround({ start, end });
    if (children.length > 0)
      pending.push({ siblings: children, index: start > node.start ? indexAfter(children, start) : 0, runs: [] });
  }
  return matches;
}

/** Matches the patterns from `at` on against siblings from `index` on. With `isPinned`, the first must start just there. */
function matchSequence(
  patterns: readonly Pattern[],
  at: number,
  siblings: readonly TreeNode[],
  index: number,
  isPinned: boolean,
  captured: Captured | null,
  rest: Rest,
): boolean {
  const pattern = patterns[at];
  if (!pattern) return rest(index, captured);
  let found = false;
  for (let from = index; from < siblings.length; from++) {
    let runEnd = from;
    const matches = matchHere(pattern, siblings, from, captured, (after, more) => {
      runEnd = after - 1;
      return matchSequence(patterns, at + 1, siblings, after, false, more, rest);
    });
    found ||= matches;
    // Where nothing is captured, one way to match is as good as all.
    if (isPinned || (found && !hasCaptures(pattern) && !patterns[at + 1]?.isAnchored)) break;
    if (pattern.isAnchored && isNamed(siblings[from])) break;
    if (matches && startsWithRun(pattern)) from = Math.max(from, runEnd);
  }
  const mayBeAbsent = pattern.quantifier === "?" || pattern.quantifier === "*";
  return found || (mayBeAbsent && matchSequence(patterns, at + 1, siblings, index, isPinned, captured, rest));
}

/** Matches the pattern at least once, starting at this very sibling. A repetition takes as much as it can. */
function matchHere(
  pattern: Pattern,
  siblings: readonly TreeNode[],
  index: number,
  captured: Captured | null,
  rest: Rest,
): boolean {
  if (pattern.quantifier !== "*" && pattern.quantifier !== "+")
    return matchOnce(pattern, siblings, index, captured, rest);
  const rounds: [number, Captured | null][] = [];
  for (let from = index; from < siblings.length; ) {
    const count = rounds.length;
    matchOnce(pattern, siblings, from, lastOf(rounds)?.[1] ?? captured, (after, more) => {
      if (rounds.length === count && after > from) rounds.push([after, more]);
      return true;
    });
    if (rounds.length > count) from = rounds[count]?.[0] ?? siblings.length;
    else if (count === 0 || (isNamed(siblings[from]) && !siblings[from]?.isTrivia)) break;
    else from++;
  }
  return rounds.reverse().some(([after, more]) => rest(after, more));
}

function matchOnce(
  pattern: Pattern,
  siblings: readonly TreeNode[],
  index: number,
  captured: Captured | null,
  rest: Rest,
): boolean {
  const node = siblings[index];
  const { shape, field, captures } = pattern;
  if (!node || (field !== null && node.field !== field) || (shape.is === "node" && !fits(shape, node))) return false;
  const more = captures.reduce<Captured | null>((earlier, name) => ({ name, node, earlier }), captured);
  switch (shape.is) {
    case "either":
      return shape.patterns.filter((arm) => matchHere(arm, siblings, index, more, rest)).length > 0;
    case "siblings":
      return matchSequence(
        shape.patterns,
        0,
        siblings,
        index,
        true,
        more,
        (after, all) => after > index && rest(after, all),
      );
    case "node": {
      if (shape.children.length === 0) return rest(index + 1, more);
      const { children } = node;
      return matchSequence(shape.children, 0, children, 0, false, more, (after, all) => {
        return !(shape.isAnchoredAtEnd && hasNamedFrom(children, after)) && rest(index + 1, all);
      });
    }
  }
}

function fits({ name, isMissing, absentFields }: Extract<PatternShape, { is: "node" }>, node: TreeNode): boolean {
  const hasName = name === null ? !isBlank(node) : name === "_" ? isNamed(node) : node.answersTo(name);
  return hasName && (!isMissing || node.isMissing) && absentFields.every((field) => node.child(field) === null);
}

function isBlank(node: TreeNode): boolean {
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

function spansSiblings({ shape, quantifier }: Pattern): boolean {
  if (quantifier === "*" || quantifier === "+" || (shape.is === "siblings" && shape.patterns.length > 1)) return true;
  return shape.is !== "node" && shape.patterns.some(spansSiblings);
}

function startsWithRun({ shape, quantifier }: Pattern): boolean {
  const first = shape.is === "siblings" ? shape.patterns[0] : undefined;
  return quantifier === "*" || quantifier === "+" || (first !== undefined && startsWithRun(first));
}

function listCaptures(last: Captured | null): QueryCapture<TreeNode>[] {
  const captures: QueryCapture<TreeNode>[] = [];
  for (let item = last; item; item = item.earlier) captures.push({ name: item.name, node: item.node });
  return captures.reverse();
}
