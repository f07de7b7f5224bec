import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addCompilerCommands } from "./commands/compiler.ts";
import { addEcosystemCommands } from "./commands/ecosystem.ts";
import { addEditorCommands } from "./commands/editor.ts";
import { addRoundTripCommands } from "./commands/round-trip.ts";
import { addWorkbenchCommands } from "./commands/workbench.ts";
import { EXIT_USAGE, showFault } from "./faults.ts";
import { translateFlags } from "./flags.ts";

/** Each only declares its commands, and imports their work when one runs, so that starting stays quick. */
const COMMAND_GROUPS: readonly ((program: Command) => void)[] = [
  addCompilerCommands,
  addWorkbenchCommands,
  addRoundTripCommands,
  addEditorCommands,
  addEcosystemCommands,
];

export async function main(args: readonly string[]): Promise<void> {
  const program = new Command("tbnf")
    .description(manifest.description)
    .version(manifest.version, "-v, --version")
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  for (const addCommands of COMMAND_GROUPS) addCommands(program);
  try {
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(translateFlags(args), { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    else showFault(error);
  }
}
