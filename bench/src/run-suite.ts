import { type ChildProcess, fork } from "node:child_process";
import type { Reply, Request } from "./lane.ts";
import type { Contender, Suite } from "./suite.ts";
import { median, printTable, ROUNDS } from "./timing.ts";

interface Lane {
  readonly contender: Contender;
  readonly index: number;
  readonly child: ChildProcess;
  readonly cells: string[];
}

const CHECKED_SIZE = 100_000;

export async function runSuite(
  suite: Suite,
  sizes: readonly number[],
  only: readonly string[] | undefined,
): Promise<void> {
  const lanes: Lane[] = [];
  try {
    for (const [index, contender] of suite.contenders.entries()) {
      if (index > 0 && only && !only.includes(contender.name)) continue;
      const lane: Lane = {
        contender,
        index,
        child: fork(new URL("lane.ts", import.meta.url), [suite.name, `${index}`]),
        cells: [],
      };
      lanes.push(lane);
      await ask(lane, null);
    }
    await checkAgreement(suite, lanes, Math.min(CHECKED_SIZE, ...sizes));
    for (const size of sizes) await measure(lanes, size);
  } finally {
    for (const { child } of lanes) if (child.connected) child.disconnect();
  }
  printTable(
    suite.name,
    ["parser", ...sizes.map(describeSize)],
    lanes.map(({ contender, cells }) => [contender.name, ...cells]),
  );
}

function describeSize(size: number): string {
  return size >= 1e6 ? `${size / 1e6} MB` : `${size / 1e3} kB`;
}

/** Without a request, waits until the process is ready. */
function ask({ child, contender }: Lane, request: Request | null): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${contender.name} has failed`));
    child.once("exit", fail).once("message", (reply: Reply) => {
      child.off("exit", fail);
      resolve(reply);
    });
    if (request) child.send(request);
  });
}

async function checkAgreement(suite: Suite, lanes: readonly Lane[], size: number): Promise<void> {
  const replies = await Promise.all(lanes.map((lane) => ask(lane, { kind: "check", size })));
  const dissenter = lanes.find(({ index }, at) => replies[at]?.own !== replies[0]?.wanted?.[index]);
  if (dissenter) throw new Error(`${suite.name}: ${dissenter.contender.name} builds another tree than the first`);
}

/** The lanes take turns, so that a slow spell hits all alike. */
async function measure(lanes: readonly Lane[], size: number): Promise<void> {
  const running = lanes.filter(({ contender }) => size <= (contender.largestInput ?? size));
  const samples = new Map<Lane, number[]>(running.map((lane) => [lane, []]));
  for (const lane of running) await ask(lane, { kind: "warm", size });
  for (let round = 0; round < ROUNDS; round++) {
    for (const [lane, times] of samples) {
      const { time } = await ask(lane, { kind: "sample" });
      if (time) times.push(time);
    }
  }
  const [first = []] = samples.values();
  for (const lane of lanes) {
    const time = median(samples.get(lane) ?? []);
    lane.cells.push(
      Number.isNaN(time) ? "" : `${(time / median(first)).toFixed(2)}× (${Number(time.toPrecision(3))} ms)`,
    );
  }
}
