export interface Random {
  below(limit: number): number;
  pick(choices: readonly string[]): string;
  /** Between `least` and `most` items. */
  several<Item>(least: number, most: number, make: () => Item): Item[];
}

/** The same numbers on every run and every machine. */
export function seededRandom(): Random {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  return {
    below,
    pick: (choices) => choices[below(choices.length)] ?? "",
    several: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
  };
}

/** Pieces until there are `size` characters. */
export function fill(size: number, piece: () => string): string[] {
  const pieces: string[] = [];
  for (let length = 0; length < size; length += pieces.at(-1)?.length ?? 0) pieces.push(piece());
  return pieces;
}
