import { type Command, InvalidArgumentError } from "commander";
import { upTo, withRunningOptions } from "./options.ts";

function withSamplingOptions(command: Command, count: number): Command {
  return withRunningOptions(
    command
      .option("-n, --count <number>", "how many sentences", upTo(1e9), count)
      .option(
        "--seed <number>",
        "the same seed gives the same sentences (default: random)",
        upTo(Number.MAX_SAFE_INTEGER),
      )
      .option("--size <number>", "about the most tokens in a sentence (default: 50)", upTo(1e6))
      .option("--depth <number>", "how often a rule may be nested within itself", upTo(1e6)),
  );
}

/** A share such as 0.8 is refused, since as a percentage it would let nearly anything pass. */
function percentage(text: string): number {
  const value = /^\d+(\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (value === 0 || (value >= 1 && value <= 100)) return value;
  throw new InvalidArgumentError("It must be a percentage from 1 to 100, or 0.");
}

export function addRoundTripCommands(program: Command): void {
  const sample = program.command("sample").description("write random sentences of a grammar").argument("<grammar>");
  withSamplingOptions(sample, 10)
    .option("-o, --outDir <dir>", "write a file for each sentence there, rather than a line on standard output")
    .action(async (grammar, flags) => (await import("../commands/sample.ts")).sample(grammar, flags));

  const test = program
    .command("test")
    .description("print and parse random sentences, and run a grammar's examples")
    .argument("<grammar>")
    .argument("[examples...]", "example files, or folders of them (default: <name>.examples.txt beside the grammar)");
  withSamplingOptions(test, 200)
    .option(
      "--min-coverage <percent>",
      "fail if the sentences reach fewer of the arms (default: warn below 80)",
      percentage,
    )
    .option("--update", "rewrite the expected trees of the examples that fail")
    .action(async (grammar, examples, flags) => (await import("../commands/test.ts")).test(grammar, examples, flags));
}
