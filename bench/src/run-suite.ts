import type { Contender, Parse, Suite } from "./suite.ts";
import { printTable, race } from "./timing.ts";

export function describeSize(size: number): string {
  return size >= 1e6 ? `${size / 1e6} MB` : `${size / 1e3} kB`;
}

export async function runSuite(
  suite: Suite,
  sizes: readonly number[],
  only: readonly string[] | undefined,
): Promise<void> {
  const chosen = suite.contenders.filter(({ name }, index) => index === 0 || (only?.includes(name) ?? true));
  const entrants: (Contender & { parse: Parse; cells: string[] })[] = [];
  for (const contender of chosen) entrants.push({ ...contender, parse: await contender.prepare(), cells: [] });

  for (const size of sizes) {
    // As a file would be: one flat string, not the rope that joining can leave.
    const text = Buffer.from(suite.input(size)).toString();
    const running = entrants.filter(({ largestInput = Number.POSITIVE_INFINITY }) => size <= largestInput);
    const trees = running.map(({ parse, normalize }) =>
      JSON.stringify(normalize ? normalize(parse(text), text) : parse(text)),
    );
    const dissenter = running.find((_, index) => trees[index] !== trees[0]);
    if (dissenter) throw new Error(`${suite.name}: ${dissenter.name} builds another tree than ${running[0]?.name}`);
    trees.length = 0;
    const times = race(
      running.map(
        ({ parse }) =>
          () =>
            parse(text),
      ),
    );
    for (const entrant of entrants) {
      const time = times[running.indexOf(entrant)];
      entrant.cells.push(
        time === undefined ? "" : `${(time / (times[0] ?? time)).toFixed(2)}× (${Number(time.toPrecision(3))} ms)`,
      );
    }
  }
  printTable(
    suite.name,
    ["parser", ...sizes.map(describeSize)],
    entrants.map(({ name, cells }) => [name, ...cells]),
  );
}
