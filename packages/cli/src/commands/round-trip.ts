import { type Command, InvalidArgumentError } from "commander";
import { notationOption } from "../flags.ts";

function wholeNumber(most: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) > most)
      throw new InvalidArgumentError(`It must be a whole number from 0 to ${most}.`);
    return Number(text);
  };
}

function withSamplingOptions(command: Command, count: number): Command {
  return command
    .option("-n, --count <number>", "how many sentences", wholeNumber(1e9), count)
    .option(
      "--seed <number>",
      "the same seed gives the same sentences (default: random)",
      wholeNumber(Number.MAX_SAFE_INTEGER),
    )
    .option("--rule <name>", "the rule to start from")
    .option("--size <number>", "about the most tokens in a sentence (default: 50)", wholeNumber(1e6))
    .option("--depth <number>", "how often a rule may be nested within itself", wholeNumber(1e6))
    .option("--externs <file>", "the externs module (default: <name>.externs.ts or .js beside the grammar)")
    .addOption(notationOption());
}

export function addRoundTripCommands(program: Command): void {
  withSamplingOptions(
    program.command("sample").summary("write random sentences of a grammar").argument("<grammar>"),
    10,
  )
    .option("-o, --outDir <dir>", "write a file for each sentence there, rather than a line on standard output")
    .action(async (grammar, flags) => (await import("./sample.ts")).sample(grammar, flags));

  const test = program
    .command("test")
    .summary("print and parse random sentences, and run a grammar's examples")
    .argument("<grammar>")
    .argument("[examples...]", "example files, or folders of them (default: <name>.examples.txt beside the grammar)");
  withSamplingOptions(test, 200)
    .option("--update", "rewrite the expected trees of the examples that fail")
    .action(async (grammar, examples, flags) => (await import("./test.ts")).test(grammar, examples, flags));
}
