import { fill, seededRandom } from "../random.ts";
import { LEVELS } from "./tree.ts";

const NAMES = "x y count total_price index width height rate α δ_max".split(" ");
const OPERATORS = LEVELS.flatMap(({ operators }) => operators);

export function expressionsInput(size: number): string {
  const { below, pick, several } = seededRandom();
  const atom = (depth: number): string => {
    const kind = below(depth < 4 ? 12 : 10);
    return kind < 4
      ? `${below(5000)}`
      : kind < 9
        ? pick(NAMES)
        : kind < 10
          ? `-${pick(NAMES)}`
          : `(${chain(depth + 1)})`;
  };
  const chain = (depth: number): string =>
    atom(depth) + several(1, 5, () => ` ${pick(OPERATORS)} ${atom(depth)}`).join("");
  return fill(size, () => `${chain(0)};\n`).join("");
}
