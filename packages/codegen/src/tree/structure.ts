import { jump } from "./build.ts";
import { Label, type Statement } from "./tree.ts";

/** A graph of control flow, whose nodes are numbers. */
export interface FlowGraph {
  readonly start: number;
  /** Once for each time that the node's code goes there. */
  successorsOf(node: number): readonly number[];
  /** Every path through it ends in a return, or in the statements that `goTo` gives. */
  codeOf(node: number, goTo: (successor: number) => Statement[]): Statement[];
}

/**
 * The graph as nested blocks and loops, with each node's code once. A node that several go on to follows a block that
 * they break from, within the code of its dominator. Null if a loop can be entered at two nodes.
 */
export function structure({ start, successorsOf, codeOf }: FlowGraph): Statement[] | null {
  const postorder: number[] = [];
  const seen = new Set([start]);
  const visit = (node: number): void => {
    for (const next of successorsOf(node)) if (!seen.has(next) && seen.add(next)) visit(next);
    postorder.push(node);
  };
  visit(start);
  const order = postorder.toReversed();
  const ranks = new Map(order.map((node, rank) => [node, rank]));
  const rankOf = (node: number): number => ranks.get(node) ?? 0;
  const dominators = new Map<number, number>();
  const commonDominator = (first: number, second: number): number => {
    let [a, b] = [first, second];
    while (a !== b) [a, b] = rankOf(a) > rankOf(b) ? [dominators.get(a) ?? start, b] : [a, dominators.get(b) ?? start];
    return a;
  };
  const [loops, joins] = [new Map<number, Label>(), new Map<number, Label>()];
  for (const node of order) {
    for (const next of successorsOf(node)) {
      const known = dominators.get(next);
      if (rankOf(next) > rankOf(node)) {
        if (known !== undefined) joins.set(next, new Label("part"));
        dominators.set(next, commonDominator(known ?? node, node));
      } else if (commonDominator(node, next) === next) loops.set(next, new Label("loop"));
      else return null;
    }
  }
  const joinsInOrder = [...joins].sort(([a], [b]) => rankOf(a) - rankOf(b));
  const treeOf = (node: number): Statement[] => {
    let body = codeOf(node, (next) => {
      const isBack = rankOf(next) <= rankOf(node);
      const label = (isBack ? loops : joins).get(next);
      return label ? [jump(isBack ? "continue" : "break", label)] : treeOf(next);
    });
    for (const [join, label] of joinsInOrder)
      if (dominators.get(join) === node) body = [{ kind: "block", label, body }, ...treeOf(join)];
    const label = loops.get(node);
    return label ? [{ kind: "loop", label, head: { kind: "forever" }, body }] : body;
  };
  return treeOf(start);
}
