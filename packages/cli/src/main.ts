import { EXIT_USAGE, showFault } from "@tbnf/files/faults";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addCompilerCommands } from "./usage/compiler.ts";
import { translateFlags } from "./usage/options.ts";
import { addRoundTripCommands } from "./usage/round-trip.ts";
import { addServerCommands } from "./usage/servers.ts";
import { addWorkbenchCommands } from "./usage/workbench.ts";

const EXAMPLES = `
Examples:
  tbnf calc.ebnf                    write calc.ts
  tbnf parse calc.ebnf input.txt    print the tree of a file
  tbnf check calc.ebnf              find mistakes in the grammar`;

export async function main(args: readonly string[]): Promise<void> {
  const program = new Command("tbnf")
    .description(manifest.description)
    .version(manifest.version, "-v, --version")
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  // Each only declares its commands, and imports their work when one runs, so that starting stays quick.
  addCompilerCommands(program);
  addWorkbenchCommands(program);
  addRoundTripCommands(program);
  addServerCommands(program);
  try {
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(translateFlags(args), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) showFault(error);
    else if (error.exitCode !== 0) process.exitCode = EXIT_USAGE;
  }
}
