export type Edges<Node> = (node: Node) => Iterable<Node>;

/** The roots and all that they lead to, nearest first. */
export function reachableFrom<Node>(roots: Iterable<Node>, edges: Edges<Node>): Set<Node> {
  const reached = new Set(roots);
  for (const node of reached) for (const next of edges(node)) reached.add(next);
  return reached;
}

/** Strongly connected components, each after those that it leads to. Iterative, as chains of rules can be long. */
export function componentsOf<Node>(nodes: Iterable<Node>, edges: Edges<Node>): Node[][] {
  const components: Node[][] = [];
  const open: Node[] = [];
  const depths = new Map<Node, number>();
  const path: { depth: number; lowest: number; pending: Iterator<Node> }[] = [];
  const enter = (node: Node): void => {
    depths.set(node, open.length);
    path.push({ depth: open.length, lowest: open.length, pending: edges(node)[Symbol.iterator]() });
    open.push(node);
  };
  for (const root of nodes) {
    if (!depths.has(root)) enter(root);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const step = frame.pending.next();
      if (!step.done) {
        const depth = depths.get(step.value);
        if (depth === undefined) enter(step.value);
        else frame.lowest = Math.min(frame.lowest, depth);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
      if (frame.lowest < frame.depth) continue;
      const component = open.splice(frame.depth);
      for (const member of component) depths.set(member, Number.POSITIVE_INFINITY);
      components.push(component);
    }
  }
  return components;
}

/** The components that hold a cycle. */
export function cyclesOf<Node>(nodes: Iterable<Node>, edges: Edges<Node>): Node[][] {
  return componentsOf(nodes, edges).filter((component) => isCycle(component, edges));
}

export function isCycle<Node>(component: readonly Node[], edges: Edges<Node>): boolean {
  return component.length > 1 || component.some((node) => [...edges(node)].includes(node));
}

/** A shortest way from the node back to itself, with the node at both ends. Empty if there is none. */
export function shortestCycle<Node>(start: Node, edges: Edges<Node>): Node[] {
  const ways = new Map<Node, Node[]>([[start, [start]]]);
  for (const [node, way] of ways) {
    for (const next of edges(node)) {
      if (next === start) return [...way, start];
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return [];
}

/** The least set of nodes for which `holds` is true, where `holds` may ask about the nodes that `edges` gives. */
export function leastFixedPoint<Node>(
  nodes: Iterable<Node>,
  edges: Edges<Node>,
  holds: (node: Node, known: ReadonlySet<Node>) => boolean,
): Set<Node> {
  const known = new Set<Node>();
  for (const component of componentsOf(nodes, edges)) {
    for (let before = -1; before !== known.size; ) {
      before = known.size;
      for (const node of component.toReversed()) if (!known.has(node) && holds(node, known)) known.add(node);
    }
  }
  return known;
}
