// The process of one contender. In a shared heap, each would pay for the garbage of the one before it.
import { createHash } from "node:crypto";
import { BENCHMARKS } from "./benchmarks.ts";
import { sampler } from "./timing.ts";

export type Request = { kind: "check" | "warm"; size: number } | { kind: "sample" };

/** Digests of the contender's result, and from the first contender, of what each one's must be. */
export interface Reply {
  readonly own?: string;
  readonly wanted?: readonly string[];
  readonly time?: number | null;
}

const [name, index] = process.argv.slice(2);
const suite = BENCHMARKS.find((benchmark) => benchmark.name === name);
const contenders = suite && "contenders" in suite ? suite.contenders : [];
const contender = contenders[Number(index)];
if (!suite || !contender || !("input" in suite)) throw new Error(`${name} has no contender ${index}`);
const { input } = suite;
const { normalize = (result) => result } = contender;
const parse = await contender.prepare();
let sample: () => number | null = () => null;

function digestOf(value: unknown): string {
  return createHash("sha1").update(JSON.stringify(value)).digest("hex");
}

function answer(request: Request): Reply {
  if (request.kind === "sample") return { time: sample() };
  // As a file would be: one flat string, not the rope that joining can leave.
  const text = Buffer.from(input(request.size)).toString();
  if (request.kind === "warm") {
    sample = sampler(() => parse(text));
    return {};
  }
  const result = parse(text);
  const own = digestOf(normalize(result, text));
  const wanted = index === "0" ? contenders.map(({ expected }) => (expected ? digestOf(expected(result)) : own)) : [];
  return { own, wanted };
}

process.on("message", (request: Request) => process.send?.(answer(request)));
process.send?.({});
