import { lastOf, type Position } from "@tbnf/runtime";
import { type Captured, isBlank, matchHere, type Runs, spansSiblings } from "./query-matching.ts";
import type { QueryProperties, QueryRule } from "./query-syntax.ts";
import { type EditorNode, indexAfter, type TreeNode } from "./tree.ts";

export interface QueryCapture<Node = EditorNode> {
  /** Without its `@`. */
  name: string;
  node: Node;
}

export interface QueryMatch<Node = EditorNode> extends QueryProperties {
  /** Which of the query's patterns has matched, from 0. */
  pattern: number;
  captures: QueryCapture<Node>[];
}

/** The matches whose first node touches the range, in the order of the text, outer nodes first. */
export function runQuery(
  root: TreeNode,
  rules: readonly QueryRule[],
  { start, end }: Position,
): QueryMatch<TreeNode>[] {
  const matches: QueryMatch<TreeNode>[] = [];
  const needsAllSiblings = rules.some(({ pattern }) => spansSiblings(pattern));
  const runsIfNeeded = (): Runs | null => (needsAllSiblings ? new Map() : null);
  const pending: { siblings: readonly TreeNode[]; index: number; runs: Runs | null }[] = [
    { siblings: [root], index: 0, runs: runsIfNeeded() },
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
    for (const [number, { pattern, predicates, properties }] of rules.entries()) {
      const first = matches.length;
      matchHere(pattern, siblings, index, null, runs, (_after, captured) => {
        const captures = listCaptures(captured);
        const textsOf = (name: string): string[] => captures.flatMap((it) => (it.name === name ? [it.node.text] : []));
        if (!predicates.every((holds) => holds(textsOf))) return true;
        const last = matches.length > first ? lastOf(matches)?.captures : undefined;
        const isRepeated =
          last?.length === captures.length &&
          captures.every((it, at) => it.node === last[at]?.node && it.name === last[at].name);
        if (!isRepeated) matches.push({ pattern: number, captures, ...properties });
        return true;
      });
    }
    const children = needsAllSiblings ? node.children : node.childrenAround({ start, end });
    if (children.length > 0)
      pending.push({
        siblings: children,
        index: start > node.start ? indexAfter(children, start) : 0,
        runs: runsIfNeeded(),
      });
  }
  return matches;
}

function listCaptures(last: Captured | null): QueryCapture<TreeNode>[] {
  const captures: QueryCapture<TreeNode>[] = [];
  for (let item = last; item; item = item.earlier) captures.push({ name: item.name, node: item.node });
  return captures.reverse();
}
