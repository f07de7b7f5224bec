import { Lane } from "../lanes.ts";
import type { Study } from "../suite.ts";
import { median, printTable } from "../timing.ts";
import { TOKEN_SUITES } from "../tokens/index.ts";

const SIZES = [1000, 30_000];
const HEATS = 5;

/** Both engines work out their tables as the input needs them, so a first parse is far slower than a later one. */
export const FIRST_PARSE: Study = {
  name: "first-parse",
  async run() {
    const rows: string[][] = [];
    for (const { name, contenders } of TOKEN_SUITES) {
      const peer = contenders.findIndex((it) => it.name === "antlr4ng");
      for (const size of SIZES) {
        const heats: { ours: number; theirs: number }[] = [];
        while (heats.length < HEATS) {
          heats.push({ ours: await timeFirstParse(name, 0, size), theirs: await timeFirstParse(name, peer, size) });
        }
        const ratio = median(heats.map(({ ours, theirs }) => theirs / ours));
        const time = median(heats.map(({ ours }) => ours));
        rows.push([name, `${size / 1000} kB`, `${time.toFixed(0)} ms`, `${ratio.toFixed(1)}×`]);
      }
    }
    printTable("the first parse in a process", ["grammar", "size", "tbnf", "antlr4ng"], rows);
  },
};

async function timeFirstParse(suite: string, contender: number, size: number): Promise<number> {
  const lane = await Lane.open(suite, contender, size);
  try {
    return (await lane.ask("check")).time ?? Number.NaN;
  } finally {
    lane.close();
  }
}
