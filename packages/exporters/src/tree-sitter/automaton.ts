import { Numbering } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { END_OF_INPUT, firstOf, type Nonterminal, type Production, type Terminal } from "./productions.ts";

/** Items over all states. */
const MAX_WORK = 6_000_000;

export interface Item {
  readonly production: Production;
  readonly dot: number;
  readonly lookahead: bigint;
}

type Moves = Map<Terminal | Nonterminal, Item[]>;

/** The items that a state has besides its kernel, by the symbol that moves them on. */
interface Closure {
  readonly size: number;
  readonly moves: Moves;
  readonly unfollowed: Set<Terminal | Nonterminal>;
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
  const closures = new Map<string, Closure>();
  const pending: Item[][] = [start.productions.map((production) => ({ production, dot: 0, lookahead: END_OF_INPUT }))];
  // With hundreds of tokens, keys that spelt out their sets would take gigabytes.
  const sets = new Numbering<bigint>((tokens) => tokens.toString(32));
  let last = { tokens: -1n, number: 0 };
  const numberOf = (tokens: bigint): number => {
    if (tokens !== last.tokens) last = { tokens, number: sets.of(tokens) };
    return last.number;
  };
  let work = 0;
  for (let kernel = pending.pop(); kernel; kernel = pending.pop()) {
    for (const clash of clashesIn(kernel)) clashes.set(clash.map(keyOf).join(), clash);
    const entered = enteredBy(kernel);
    const parts = Array.from(entered, ([symbol, tokens]) => `${symbol.productions[0]?.number}:${numberOf(tokens)}`);
    const closure = remembered(closures, parts.join(), () => {
      const made = closureOf(entered);
      work += made.size;
      return made;
    });
    if (work > MAX_WORK) return null;
    // States often share their closure, and where it leads on its own has to be followed only once.
    const moves = movesOf(kernel);
    for (const [symbol, moved] of moves) moved.push(...(closure.moves.get(symbol) ?? []));
    for (const symbol of closure.unfollowed) {
      if (!moves.has(symbol) && closure.unfollowed.delete(symbol))
        moves.set(symbol, [...(closure.moves.get(symbol) ?? [])]);
    }
    for (const [symbol, moved] of moves) {
      if ("rule" in symbol && !symbol.rule) {
        const owners = [...new Set(moved.map(({ production }) => production.owner))].filter(({ rule }) => rule);
        remembered(parents, symbol, () => new Map()).set(owners.map(({ rule }) => rule?.name).join(), owners);
      }
      // A state that can only reduce one production has no conflict and leads nowhere.
      if (moved.length === 1 && moved.every(isComplete)) continue;
      work += moved.length;
      moved.sort((a, b) => a.production.number - b.production.number || a.dot - b.dot);
      const key = moved.map((item) => `${keyOf(item)}:${numberOf(item.lookahead)}`).join();
      if (!seen.has(key)) pending.push(moved);
      seen.add(key);
    }
  }
  return { clashes: [...clashes.values()], parents };
}

export function isComplete({ production, dot }: Item): boolean {
  return dot === production.symbols.length;
}

function keyOf({ production, dot }: Item): string {
  return `${production.number}.${dot}`;
}

function movesOf(items: readonly Item[]): Moves {
  const moves: Moves = new Map();
  for (const { production, dot, lookahead } of items) {
    const symbol = production.symbols[dot];
    if (symbol) remembered(moves, symbol, () => []).push({ production, dot: dot + 1, lookahead });
  }
  return moves;
}

/** The rules that the items are about to enter, each with the tokens that can follow it. */
function enteredBy(items: readonly Item[]): Map<Nonterminal, bigint> {
  const entered = new Map<Nonterminal, bigint>();
  for (const { production, dot, lookahead } of items) {
    const [symbol, next] = [production.symbols[dot], production.symbols[dot + 1]];
    if (symbol && "rule" in symbol)
      entered.set(symbol, (entered.get(symbol) ?? 0n) | (next ? firstOf(next) : lookahead));
  }
  return entered;
}

function closureOf(entered: ReadonlyMap<Nonterminal, bigint>): Closure {
  const lookaheads = new Map(entered);
  const startsOf = (symbol: Nonterminal): Item[] =>
    symbol.productions.map((production) => ({ production, dot: 0, lookahead: lookaheads.get(symbol) ?? 0n }));
  const pending = new Set(entered.keys());
  for (const symbol of pending) {
    pending.delete(symbol);
    for (const [inner, lookahead] of enteredBy(startsOf(symbol))) {
      const known = lookaheads.get(inner);
      lookaheads.set(inner, (known ?? 0n) | lookahead);
      if (lookaheads.get(inner) !== known) pending.add(inner);
    }
  }
  const items = [...lookaheads.keys()].flatMap(startsOf);
  const moves = movesOf(items);
  return { size: items.length, moves, unfollowed: new Set(moves.keys()) };
}

function clashesIn(kernel: readonly Item[]): Item[][] {
  if (!kernel.some(isComplete)) return [];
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
