const ROUNDS = 9;
const SHORTEST_SAMPLE_MS = 60;
const LONGEST_TOTAL_MS = 6000;

/** Processor time, with the collector's threads: it suffers less than the clock from other work on the machine. */
function now(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timeOf(work: () => unknown, repeats: number): number {
  const start = now();
  for (let count = 0; count < repeats; count++) work();
  return (now() - start) / repeats;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** The median milliseconds of each piece of work. They take turns, so that a slow spell hits all alike. */
export function race(works: readonly (() => unknown)[]): number[] {
  const runners = works.map((work) => {
    const start = now();
    do work();
    while (now() - start < 400);
    const once = Math.max(timeOf(work, 1), 0.01);
    const samples: number[] = [];
    return {
      work,
      samples,
      repeats: Math.ceil(SHORTEST_SAMPLE_MS / once),
      rounds: Math.max(LONGEST_TOTAL_MS / once, 3),
    };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { work, samples, repeats } of runners.filter(({ rounds }) => round < rounds)) {
      // Forcing a collection here would also throw away optimised code, which punishes parsers made of closures.
      samples.push(timeOf(work, repeats));
    }
  }
  return runners.map(({ samples }) => median(samples));
}

export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = head.map((cell, column) => Math.max(cell.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? "").padEnd(width)).join(" | ")} |`;
  console.log(
    ["", `## ${title}`, "", line(head), line(widths.map((width) => "-".repeat(width))), ...rows.map(line)].join("\n"),
  );
}
