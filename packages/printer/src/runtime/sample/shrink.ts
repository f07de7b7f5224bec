import type { DerivationTree } from "./generator.ts";

export function withPart(tree: DerivationTree, at: number, part: DerivationTree): DerivationTree {
  return { ...tree, parts: tree.parts.map((old, index) => (index === at ? part : old)) };
}

/** The calls within a derivation that are `wanted`, without those within them. */
function callsWithin(tree: DerivationTree, isWanted: (rule: number) => boolean): DerivationTree[] {
  return tree.parts.flatMap((part) =>
    part.expr.kind === "call" && isWanted(part.expr.rule) ? [part] : callsWithin(part, isWanted),
  );
}

/**
 * Derivations that may be smaller, the boldest cuts first. `least` gives the shortest that can stand in the place of
 * one: with a subtree, the shortest that holds it, if any does.
 */
export function* smallerTrees(
  tree: DerivationTree,
  least: (tree: DerivationTree, subtree: DerivationTree | null) => DerivationTree | null,
): Generator<DerivationTree> {
  const { expr, parts, supplied } = tree;
  if (supplied) {
    for (const smaller of supplied.smaller()) yield { ...tree, supplied: smaller };
    return;
  }
  const isSettled =
    tree.text === undefined ? ["sequence", "field", "scope"].includes(expr.kind) : expr.kind === "literal";
  const shortest = isSettled ? null : least(tree, null);
  if (shortest) yield shortest;
  if (expr.kind === "token" && tree.seed) yield { ...tree, seed: 0 };
  if (expr.kind === "call") {
    for (const inner of callsWithin(tree, (rule) => rule === expr.rule)) yield { ...inner, expr };
    let branches = callsWithin(tree, () => true);
    for (let [only] = branches; only && branches.length === 1; [only] = branches)
      branches = callsWithin(only, () => true);
    for (const branch of branches.slice(0, 8)) {
      const holder = least(tree, branch);
      if (holder) yield holder;
    }
  }
  if (expr.kind === "repeat" && parts.length > Math.max(expr.min, 1)) {
    for (let length = Math.min(parts.length >> 1, parts.length - expr.min); length > 0; length >>= 1) {
      for (let at = 0; at < parts.length; at += length)
        yield { ...tree, parts: [...parts.slice(0, at), ...parts.slice(at + length)] };
    }
  }
  if (expr.kind === "sequence") yield* withoutFirstItems(tree);
  for (const [at, part] of parts.entries()) {
    for (const smaller of smallerTrees(part, least)) yield withPart(tree, at, smaller);
  }
}

/** In `item {',' item}` the first item can only go if the second takes its place. */
function* withoutFirstItems(sequence: DerivationTree): Generator<DerivationTree> {
  for (const [at, loop] of sequence.parts.entries()) {
    const [round, ...later] = loop.expr.kind === "repeat" ? loop.parts : [];
    const head = sequence.parts[at - 1];
    const [first] = head ? callsWithin({ ...sequence, parts: [head] }, () => true) : [];
    const rule = first?.expr.kind === "call" ? first.expr.rule : -1;
    const [second] = round ? callsWithin({ ...loop, parts: [round] }, (it) => it === rule) : [];
    if (!head || !first || !second) continue;
    const swap = (part: DerivationTree): DerivationTree =>
      part === first ? second : { ...part, parts: part.parts.map(swap) };
    yield withPart(withPart(sequence, at - 1, swap(head)), at, { ...loop, parts: later });
  }
}

/** The parts whose texts the user supplied. */
export function suppliedWithin(tree: DerivationTree): DerivationTree[] {
  return tree.supplied ? [tree] : tree.parts.flatMap(suppliedWithin);
}

/** A strict order, so that shrinking ends. */
export function isPlainerText(text: string, other: string): boolean {
  const oddities = (it: string): number => it.replace(/[a0]/g, "").length;
  return text.length === other.length ? oddities(text) < oddities(other) : text.length < other.length;
}
