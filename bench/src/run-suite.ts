import { GaveUp, Lane } from "./lanes.ts";
import type { Contender, Suite } from "./suite.ts";
import { median, printTable, ROUNDS } from "./timing.ts";

interface Entrant {
  readonly contender: Contender;
  readonly index: number;
  readonly cells: string[];
  /** Why it could not parse an input, which then goes for the larger ones too. */
  gaveUp?: string;
}

/** V8 inlines and pretenures differently from one process to the next, so close contenders are timed in several. */
const HEATS = 5;
const CLOSE_RATIO = 2.5;
/** A parse that takes this long hardly gains from a warm-up, so the one that is checked is also the one that is timed. */
const LONG_PARSE_MS = 8000;

export async function runSuite(
  suite: Suite,
  sizes: readonly number[],
  only: readonly string[] | undefined,
): Promise<void> {
  const entrants = suite.contenders
    .map((contender, index): Entrant => ({ contender, index, cells: [] }))
    .filter(({ contender, index }) => index === 0 || !only || only.includes(contender.name));
  for (const size of sizes.toSorted((a, b) => a - b)) await measure(suite, entrants, size);
  printTable(
    suite.name,
    ["parser", ...sizes.toSorted((a, b) => a - b).map(describeSize)],
    entrants.map(({ contender, cells }) => [contender.name, ...cells]),
  );
}

function describeSize(size: number): string {
  return size >= 1e6 ? `${size / 1e6} MB` : `${size / 1e3} kB`;
}

async function measure(suite: Suite, entrants: readonly Entrant[], size: number): Promise<void> {
  const firstParses = await checkAgreement(suite, entrants, size);
  const heats: Map<Entrant, number>[] = [];
  let running = [...firstParses].filter(([{ index }, time]) => index === 0 || time < LONG_PARSE_MS).map(([it]) => it);
  while (heats.length < HEATS) {
    const times = await runHeat(suite, running, size);
    heats.push(times);
    const isClose = (it: Entrant): boolean => (times.get(it) ?? 0) < CLOSE_RATIO * firstOf(times);
    running = running.filter((it) => it.contender.name === "tbnf" || isClose(it));
  }
  const base = median(heats.map(firstOf));
  for (const entrant of entrants) {
    // Against the first contender in the same heat, since the machine's own speed drifts.
    const ratios = heats.flatMap((times) => (times.has(entrant) ? (times.get(entrant) ?? 0) / firstOf(times) : []));
    const ratio = ratios.length > 0 ? median(ratios) : (firstParses.get(entrant) ?? 0) / base;
    const spread = ratios.length > 1 ? ` (${ratioText(Math.min(...ratios))} to ${ratioText(Math.max(...ratios))})` : "";
    const detail = entrant.index === 0 ? ` (${Number(base.toPrecision(3))} ms)` : spread;
    entrant.cells.push(entrant.gaveUp ?? `${ratioText(ratio)}×${detail}`);
  }
}

function ratioText(ratio: number): string {
  return ratio.toFixed(ratio < 3 ? 2 : ratio < 10 ? 1 : 0);
}

function firstOf(times: ReadonlyMap<Entrant, number>): number {
  const [first = Number.NaN] = times.values();
  return first;
}

/** Gives the time of each one's parse, if it finished. */
async function checkAgreement(suite: Suite, entrants: readonly Entrant[], size: number): Promise<Map<Entrant, number>> {
  const times = new Map<Entrant, number>();
  let wanted: readonly string[] = [];
  for (const entrant of entrants.filter(({ gaveUp }) => !gaveUp)) {
    const lane = await Lane.open(suite.name, entrant.index, size);
    try {
      const reply = await lane.ask("check");
      if (entrant.index === 0) wanted = reply.wanted ?? [];
      if (reply.own !== wanted[entrant.index])
        throw new Error(`${suite.name}: ${entrant.contender.name} builds another tree than the first`);
      times.set(entrant, reply.time ?? Number.NaN);
    } catch (error) {
      if (!(error instanceof GaveUp) || entrant.index === 0) throw error;
      entrant.gaveUp = error.message;
    } finally {
      lane.close();
    }
  }
  return times;
}

/** The median time of each, in new processes. They take turns, so that a slow spell hits all alike. */
async function runHeat(suite: Suite, entrants: readonly Entrant[], size: number): Promise<Map<Entrant, number>> {
  const open = async (entrant: Entrant): Promise<[Entrant, { lane: Lane; samples: number[] }]> => [
    entrant,
    { lane: await Lane.open(suite.name, entrant.index, size), samples: [] },
  ];
  const lanes = new Map(await Promise.all(entrants.map(open)));
  try {
    for (const { lane } of lanes.values()) await lane.ask("warm");
    for (let round = 0; round < ROUNDS; round++) {
      for (const { lane, samples } of lanes.values()) {
        const { time } = await lane.ask("sample");
        if (time) samples.push(time);
      }
    }
    return new Map(Array.from(lanes, ([entrant, { samples }]) => [entrant, median(samples)]));
  } finally {
    for (const { lane } of lanes.values()) lane.close();
  }
}
