export const ROUNDS = 11;
const WARM_UP_MS = 500;
const SHORTEST_SAMPLE_MS = 120;
const LONGEST_TOTAL_MS = 2500;

/** Processor time, with the collector's threads: it suffers less than the clock from other work on the machine. */
function now(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function timeOf(work: () => unknown, repeats: number): number {
  const start = now();
  for (let count = 0; count < repeats; count++) work();
  return (now() - start) / repeats;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Warms the work up. Returns a function that takes one sample of its milliseconds, or null once it has had its share. */
export function sampler(work: () => unknown): () => number | null {
  const start = now();
  do work();
  while (now() - start < WARM_UP_MS);
  const repeats = Math.ceil(SHORTEST_SAMPLE_MS / Math.max(timeOf(work, 1), 0.01));
  let taken = 0;
  let spent = 0;
  return () => {
    if (taken++ >= 3 && spent > LONGEST_TOTAL_MS) return null;
    const time = timeOf(work, repeats);
    spent += time * repeats;
    return time;
  };
}

/** The median milliseconds of each piece of work. They take turns, so that a slow spell hits all alike. */
export function race(works: readonly (() => unknown)[]): number[] {
  const samplers = works.map(sampler);
  const rounds = Array.from({ length: ROUNDS }, () => samplers.map((sample) => sample()));
  return works.map((_, index) => median(rounds.flatMap((round) => round[index] ?? [])));
}

export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = head.map((cell, column) => Math.max(cell.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? "").padEnd(width)).join(" | ")} |`;
  console.log(
    ["", `## ${title}`, "", line(head), line(widths.map((width) => "-".repeat(width))), ...rows.map(line)].join("\n"),
  );
}
