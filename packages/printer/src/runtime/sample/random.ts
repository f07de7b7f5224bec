import { inRanges } from "@tbnf/runtime";

/** Gives numbers from 0 up to but not including 1. */
export type RandomSource = () => number;

/** A Weyl sequence through an integer hash. */
export function seededRandom(seed: number): RandomSource {
  let state = Math.imul(seed | 0, 0x2c1b3c6d) ^ Math.floor(seed / 2 ** 32);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

export function drawOne<Item>(random: RandomSource, items: readonly Item[]): Item | undefined {
  return items[Math.floor(random() * items.length)];
}

export function drawWeighted<Item>(
  random: RandomSource,
  items: readonly Item[],
  weights: readonly number[],
): Item | undefined {
  let rest = random() * weights.reduce((sum, weight) => sum + weight, 0);
  return items.find((_, at) => {
    rest -= weights[at] ?? 0;
    return rest < 0;
  });
}

const charPools = new WeakMap<readonly number[], string[][]>();

/** Mostly ASCII, and visible if the set has anything visible, so that samples can be read and fit on a line. */
export function drawChar(random: RandomSource, ranges: readonly number[]): string {
  let pools = charPools.get(ranges);
  if (!pools) {
    const ascii = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
    pools = [ascii.filter((char) => /[a-z\d]/.test(char)), ascii, [..."éßλЖ中😀"]].map((pool) =>
      pool.filter((char) => inRanges(ranges, char.codePointAt(0) ?? 0)),
    );
    charPools.set(ranges, pools);
  }
  const anywhere = (): string => {
    const at = 2 * Math.floor((random() * ranges.length) / 2);
    const [first = 32, last = 32] = ranges.slice(at, at + 2);
    return String.fromCodePoint(first + Math.floor(random() * (last - first + 1)));
  };
  for (let tries = 0; tries < 12; tries++) {
    const pool = drawWeighted(random, [...pools, null], [12, 20, 1, 1]);
    const char = pool ? drawOne(random, pool) : anywhere();
    if (char && (pool || !/[\p{C}\p{Z}]/u.test(char))) return char;
  }
  return drawOne(random, pools.flat()) ?? anywhere();
}
