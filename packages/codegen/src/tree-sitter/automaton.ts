import { END_OF_INPUT, firstOf, type Nonterminal, type Production, type Terminal } from "./productions.ts";

/** Items over all states. About five seconds' worth. */
const MAX_WORK = 12_000_000;

export interface Item {
  readonly production: Production;
  readonly dot: number;
  readonly lookahead: bigint;
}

export interface Conflicts {
  /** For each token at which a state has more than one thing to do, the items involved. Equal ones are listed once. */
  readonly clashes: readonly (readonly Item[])[];
  /** For each repetition, the sets of rules that enter it together. */
  readonly parents: ReadonlyMap<Nonterminal, ReadonlyMap<string, readonly Nonterminal[]>>;
}

/** The conflicts of the canonical LR(1) automaton, which is the one that tree-sitter builds. Null if it is too large. */
export function conflictsOf(start: Nonterminal): Conflicts | null {
  const clashes = new Map<string, Item[]>();
  const parents = new Map<Nonterminal, Map<string, Nonterminal[]>>();
  const seen = new Set<string>();
  const pending: Item[][] = [start.productions.map((production) => ({ production, dot: 0, lookahead: END_OF_INPUT }))];
  let work = 0;
  for (let kernel = pending.pop(); kernel; kernel = pending.pop()) {
    const items = [...kernel, ...closureOf(kernel)];
    work += items.length;
    if (work > MAX_WORK) return null;
    for (const clash of clashesIn(items, kernel)) clashes.set(clash.map(placeOf).join(), clash);
    const moves = new Map<Terminal | Nonterminal, Item[]>();
    for (const { production, dot, lookahead } of items) {
      const symbol = production.symbols[dot];
      if (symbol && !moves.get(symbol)?.push({ production, dot: dot + 1, lookahead })) {
        moves.set(symbol, [{ production, dot: dot + 1, lookahead }]);
      }
    }
    for (const [symbol, moved] of moves) {
      if ("rule" in symbol && !symbol.rule) {
        const owners = [...new Set(moved.map(({ production }) => production.owner))].filter(({ rule }) => rule);
        parents.set(
          symbol,
          (parents.get(symbol) ?? new Map()).set(owners.map(({ rule }) => rule?.name).join(), owners),
        );
      }
      // A state that can only reduce one production has no conflict and leads nowhere.
      if (moved.length === 1 && moved.every(isComplete)) continue;
      moved.sort((a, b) => a.production.number - b.production.number || a.dot - b.dot);
      const key = moved.map((item) => `${placeOf(item)}:${item.lookahead.toString(32)}`).join();
      if (!seen.has(key)) pending.push(moved);
      seen.add(key);
    }
  }
  return { clashes: [...clashes.values()], parents };
}

export function isComplete({ production, dot }: Item): boolean {
  return dot === production.symbols.length;
}

function placeOf({ production, dot }: Item): string {
  return `${production.number}.${dot}`;
}

function closureOf(kernel: readonly Item[]): Item[] {
  const lookaheads = new Map<Nonterminal, bigint>();
  const pending = new Set<Nonterminal>();
  const enter = ({ symbols }: Production, dot: number, lookahead: bigint): void => {
    const [symbol, next] = [symbols[dot], symbols[dot + 1]];
    if (!symbol || "bit" in symbol) return;
    const known = lookaheads.get(symbol) ?? 0n;
    const all = known | (next ? firstOf(next) : lookahead);
    if (all !== known) pending.add(symbol);
    lookaheads.set(symbol, all);
  };
  for (const { production, dot, lookahead } of kernel) enter(production, dot, lookahead);
  for (const symbol of pending) {
    pending.delete(symbol);
    for (const production of symbol.productions) enter(production, 0, lookaheads.get(symbol) ?? 0n);
  }
  return [...lookaheads].flatMap(([{ productions }, lookahead]) =>
    productions.map((production) => ({ production, dot: 0, lookahead })),
  );
}

function clashesIn(items: readonly Item[], kernel: readonly Item[]): Item[][] {
  if (!items.some(isComplete)) return [];
  const tokensOf = ({ production, dot, lookahead }: Item): bigint => {
    const symbol = production.symbols[dot];
    return symbol ? firstOf(symbol) : lookahead;
  };
  let taken = kernel.reduce((tokens, item) => (isComplete(item) ? tokens : tokens | tokensOf(item)), 0n);
  let contested = 0n;
  for (const { lookahead } of kernel.filter(isComplete)) {
    contested |= taken & lookahead;
    taken |= lookahead;
  }
  const clashes: Item[][] = [];
  for (; contested; contested &= contested - 1n) {
    const token = contested & -contested;
    clashes.push(kernel.filter((item) => tokensOf(item) & token));
  }
  return clashes;
}
