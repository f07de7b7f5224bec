import {
  ANY_CHAR,
  type CharSet,
  codePointsOf,
  descendantsOf,
  type Expr,
  hasChar,
  isSubset,
  type Span,
  union,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { type BareExpr, choiceOf, isEmpty, isLargerThan, optionalOf, sequenceOf } from "../shared/expressions.ts";

// Tree-sitter's patterns are all greedy. A pattern that is not goes through a DFA, in which a non-greedy loop has
// become a matter of which transitions there are, and comes back as a plain expression.

const MAX_STATES = 200;
const MAX_SIZE = 5_000;

type Node =
  | { readonly kind: "accept" }
  | { readonly kind: "end"; readonly next: Node }
  | { readonly kind: "char"; readonly set: CharSet; readonly next: Node }
  | { readonly kind: "fork"; readonly isLazy: boolean; readonly ways: Node[] };

/** A place in the pattern, and whether a non-greedy choice led there. Earlier threads are preferred. */
interface Thread {
  readonly node: Node;
  readonly isLazy: boolean;
}

/** What takes each state to each other. */
type Edges = Map<number, Map<number, BareExpr>>;
const [START, END] = [-1, -2];

export interface PlainPattern {
  readonly expr: BareExpr;
  /** False if a token that had to end with the input can now also end before a character that it cannot hold. */
  readonly isExact: boolean;
}

/** An expression without calls or literals, as one with greedy operators and no end of input. Null if that is too large. */
export function plainPatternOf(expr: BareExpr): PlainPattern | null {
  const isPlain = (part: Expr): boolean =>
    part.kind === "optional" || part.kind === "repeat" ? part.greedy : part.kind !== "end";
  if (descendantsOf(expr).every(isPlain)) return { expr, isExact: true };
  const automaton = determinize(startOf(expr), expr.span);
  if (!automaton) return null;
  const { edges, acceptingAtEnd } = automaton;
  // Where every character leads to a longer match, the longest match stops only at the end of the input.
  const isExact = acceptingAtEnd.every((state) => {
    const onward = [...(edges.get(state) ?? [])].filter(([target]) => edges.get(target)?.has(END));
    return isSubset(ANY_CHAR, union(onward.map(([, way]) => (way.kind === "chars" ? way.set : []))));
  });
  const plain = eliminate(edges, expr.span);
  return plain && { expr: plain, isExact };
}

/** Tells whether such an expression matches a whole text. A RegExp could backtrack for ever. */
export function matcherOf(expr: BareExpr): (text: string) => boolean {
  const start = startOf(expr);
  return (text) => codePointsOf(text).reduce(after, start).some(isAccepting);
}

function startOf(expr: BareExpr): Thread[] {
  return advance([{ node: build(expr, { kind: "accept" }), isLazy: false }]);
}

function build(expr: BareExpr, next: Node): Node {
  if (expr.kind === "chars") return { kind: "char", set: expr.set, next };
  if (expr.kind === "end") return { kind: "end", next };
  if (expr.kind === "sequence") return expr.items.reduceRight((next, item) => build(item, next), next);
  if (expr.kind === "choice") return { kind: "fork", isLazy: false, ways: expr.arms.map((arm) => build(arm, next)) };
  if (expr.kind !== "optional" && expr.kind !== "repeat") return next;
  const fork: Node = { kind: "fork", isLazy: !expr.greedy, ways: [] };
  const body = build(expr.body, expr.kind === "repeat" ? fork : next);
  fork.ways.push(...(expr.greedy ? [body, next] : [next, body]));
  return expr.kind === "repeat" && expr.min === 1 ? body : fork;
}

/** Follows forks. Once a thread has accepted, the later ones that were being lazy give up. */
function advance(threads: readonly Thread[]): Thread[] {
  const reached: Thread[] = [];
  const [seenLazy, seenGreedy] = [new Set<Node>(), new Set<Node>()];
  let hasAccepted = false;
  const pending = threads.toReversed();
  for (let thread = pending.pop(); thread; thread = pending.pop()) {
    const { node, isLazy } = thread;
    const seen = isLazy ? seenLazy : seenGreedy;
    if (seen.has(node) || (hasAccepted && isLazy)) continue;
    seen.add(node);
    if (node.kind !== "fork") reached.push(thread);
    else for (const way of node.ways.toReversed()) pending.push({ node: way, isLazy: isLazy || node.isLazy });
    hasAccepted ||= isAccepting(thread);
  }
  return reached;
}

/** The threads that go on after a character. */
function after(threads: readonly Thread[], code: number): Thread[] {
  const moved = threads.flatMap(({ node, isLazy }) =>
    node.kind === "char" && hasChar(node.set, code) ? [{ node: node.next, isLazy }] : [],
  );
  return advance(moved);
}

function isAccepting({ node }: Thread): boolean {
  return node.kind === "accept";
}

function acceptsAtEnd({ node, isLazy }: Thread): boolean {
  return node.kind === "end" && advance([{ node: node.next, isLazy }]).some(isAccepting);
}

function determinize(start: Thread[], span: Span): { edges: Edges; acceptingAtEnd: number[] } | null {
  const acceptingAtEnd: number[] = [];
  const nodes = new Map<Node, number>();
  const states = new Map<string, { number: number; threads: Thread[] }>();
  const stateOf = (threads: Thread[]): number => {
    const key = threads.map(({ node, isLazy }) => `${remembered(nodes, node, () => nodes.size)}${isLazy ? "?" : ""}`);
    return remembered(states, key.join(), () => ({ number: states.size, threads })).number;
  };
  const empty = sequenceOf([], span);
  const edges: Edges = new Map([[START, new Map([[stateOf(start), empty]])]]);
  for (const { number, threads } of states.values()) {
    if (states.size > MAX_STATES) return null;
    const cuts = threads.flatMap(({ node }) => (node.kind === "char" ? node.set : [])).flatMap(([a, b]) => [a, b + 1]);
    const bounds = [...new Set(cuts)].sort((a, b) => a - b);
    const sets = new Map<number, CharSet>();
    for (const [index, first] of bounds.entries()) {
      const moved = after(threads, first);
      if (moved.length === 0) continue;
      const target = stateOf(moved);
      sets.set(target, union([sets.get(target) ?? [], [[first, (bounds[index + 1] ?? 0) - 1]]]));
    }
    const ways = new Map(
      Array.from(sets, ([target, set]): [number, BareExpr] => [target, { kind: "chars", set, label: "", span }]),
    );
    if (threads.some(isAccepting)) ways.set(END, empty);
    else if (threads.some(acceptsAtEnd)) acceptingAtEnd.push(number);
    edges.set(number, acceptingAtEnd.at(-1) === number ? ways.set(END, empty) : ways);
  }
  return { edges, acceptingAtEnd };
}

/** Removes the states one by one, last first, leaving on the edges what was matched on the way through each. */
function eliminate(edges: Edges, span: Span): BareExpr | null {
  for (const [state, exits] of [...edges].slice(1).reverse()) {
    const cycle = exits.get(state);
    const loop: BareExpr[] = cycle ? [{ kind: "repeat", body: cycle, min: 0, greedy: true, span }] : [];
    exits.delete(state);
    edges.delete(state);
    for (const ways of edges.values()) {
      const entry = ways.get(state);
      if (!entry) continue;
      ways.delete(state);
      for (const [target, exit] of exits) {
        const way = either(ways.get(target), sequenceOf([entry, ...loop, exit], span));
        if (isLargerThan(MAX_SIZE, [way])) return null;
        ways.set(target, way);
      }
    }
  }
  return edges.get(START)?.get(END) ?? null;
}

function either(known: BareExpr | undefined, added: BareExpr): BareExpr {
  if (known && isEmpty(known)) return optionalOf(added);
  return (known && choiceOf([known, added], added.span)) ?? added;
}
