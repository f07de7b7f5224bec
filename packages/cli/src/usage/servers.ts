import type { Command } from "commander";
import { encodingOption, numberWithin, upTo } from "./options.ts";

export function addServerCommands(program: Command): void {
  program
    .command("lsp")
    .description("run the language server, for an editor")
    .option("--stdio", "talk on standard input and output (the default)")
    .option("--clientProcessId <pid>", "exit when this process does")
    .addOption(encodingOption())
    .action(async (flags) => (await import("../commands/lsp.ts")).serveLanguage(flags.encoding));

  program
    .command("mcp")
    .description("run the Model Context Protocol server, for an assistant")
    .option("--timeout <seconds>", "how long one call may work", numberWithin(0.001, 86_400, "number"), 20)
    .action(async (flags) => (await import("../commands/mcp.ts")).mcp(flags));

  program
    .command("playground")
    .description("try grammars in a browser")
    .argument("[grammar]", "the grammar to start with")
    .option("--port <number>", "default: 7483, or any free one if that is taken", upTo(65_535))
    .option("-o, --outDir <dir>", "write the page's files for a static host, and serve nothing")
    .addOption(encodingOption())
    .action(async (grammar, flags) => (await import("../commands/playground.ts")).playground(grammar, flags));
}
