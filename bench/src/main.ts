// pnpm bench [name…] [--sizes 30000,1000000] [--only tbnf,Peggy]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { BENCHMARKS } from "./benchmarks.ts";
import { runSuite } from "./run-suite.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sizes: { type: "string", default: "30000,1000000" }, only: { type: "string" } },
});
const names = BENCHMARKS.map(({ name }) => name);
if (positionals.some((name) => !names.includes(name))) {
  console.error(`The benchmarks are: ${names.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const benchmark of BENCHMARKS.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  if ("run" in benchmark) await benchmark.run();
  else await runSuite(benchmark, values.sizes.split(",").map(Number), values.only?.split(","));
}
