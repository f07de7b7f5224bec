import { fill, seededRandom } from "../random.ts";

const NAMES = "count index item items name node options result self total value width".split(" ");

export function queryInput(size: number): string {
  const { below, pick, several } = seededRandom();
  const value = (depth: number): string => {
    const kind = below(depth > 0 ? 7 : 4);
    if (kind < 2) return pick(NAMES);
    if (kind < 4) return pick([`${below(1000)}`, `'${pick(NAMES)}'`]);
    return kind === 4
      ? `(${value(depth - 1)})`
      : `${value(depth - 1)} ${pick(["+", "-", "*", "/"])} ${value(depth - 1)}`;
  };
  const test = (): string => `${pick(["", "", "NOT "])}${value(2)} ${pick(["=", "<", ">=", "<>"])} ${value(1)}`;
  const query = (): string =>
    [
      `SELECT ${several(1, 5, () => `${value(2)}${pick(["", ` AS ${pick(NAMES)}`])}`).join(", ")}`,
      `FROM ${pick(NAMES)}`,
      `WHERE ${several(1, 4, test).join(pick([" AND ", " OR "]))}`,
      `ORDER BY ${pick(NAMES)}${pick(["", " DESC"])};\n`,
    ].join("\n");
  return fill(size, query).join("\n");
}
