// The process of one contender on one input. In a shared heap, each would pay for the garbage of the one before it.
import { createHash } from "node:crypto";
import { BENCHMARKS } from "./benchmarks.ts";
import type { Reply, Request } from "./lanes.ts";
import { sampler, timeOf } from "./timing.ts";

const [name, index, size] = process.argv.slice(2);
const suite = BENCHMARKS.find((benchmark) => benchmark.name === name);
const contenders = suite && "contenders" in suite ? suite.contenders : [];
const contender = contenders[Number(index)];
if (!suite || !contender || !("input" in suite)) throw new Error(`${name} has no contender ${index}`);
const { normalize = (result) => result } = contender;
const parse = await contender.prepare();
// As a file would be: one flat string, not the rope that joining can leave.
const text = Buffer.from(suite.input(Number(size))).toString();
let sample: () => number | null = () => null;

function digestOf(value: unknown): string {
  return createHash("sha1").update(JSON.stringify(value)).digest("hex");
}

function answer(request: Request): Reply {
  if (request === "sample") return { time: sample() };
  if (request === "warm") {
    sample = sampler(() => parse(text));
    return {};
  }
  let result: unknown;
  const time = timeOf(() => {
    result = parse(text);
  }, 1);
  const own = digestOf(normalize(result, text));
  const wanted = index === "0" ? contenders.map(({ expected }) => (expected ? digestOf(expected(result)) : own)) : [];
  return { own, wanted, time };
}

process.on("message", (request: Request) => process.send?.(answer(request)));
process.send?.({});
