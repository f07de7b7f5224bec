import type { Contender, Parse, Suite } from "./suite.ts";
import { printTable, race } from "./timing.ts";

type Entrant = Contender & { parse: Parse; cells: string[] };

export function describeSize(size: number): string {
  return size >= 1e6 ? `${size / 1e6} MB` : `${size / 1e3} kB`;
}

export async function runSuite(
  suite: Suite,
  sizes: readonly number[],
  only: readonly string[] | undefined,
): Promise<void> {
  const chosen = suite.contenders.filter(({ name }, index) => index === 0 || (only?.includes(name) ?? true));
  const entrants: Entrant[] = [];
  for (const contender of chosen) entrants.push({ ...contender, parse: await contender.prepare(), cells: [] });

  for (const size of sizes) {
    // As a file would be: one flat string, not the rope that joining can leave.
    const text = Buffer.from(suite.input(size)).toString();
    const running = entrants.filter(({ largestInput = Number.POSITIVE_INFINITY }) => size <= largestInput);
    checkAgreement(suite, running, text);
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

function checkAgreement(suite: Suite, [first, ...others]: readonly Entrant[], text: string): void {
  if (!first) return;
  const formOf = ({ normalize }: Entrant, result: unknown): string =>
    JSON.stringify(normalize ? normalize(result, text) : result);
  const tree = first.parse(text);
  for (const other of others) {
    const wanted = other.expected ? JSON.stringify(other.expected(tree)) : formOf(first, tree);
    if (formOf(other, other.parse(text)) !== wanted)
      throw new Error(`${suite.name}: ${other.name} builds another tree than ${first.name}`);
  }
}
