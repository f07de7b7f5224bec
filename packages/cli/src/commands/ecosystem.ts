import { type Command, InvalidArgumentError } from "commander";

export function addEcosystemCommands(program: Command): void {
  program
    .command("lsp")
    .summary("run the language server, for an editor")
    .option("--stdio", "talk on standard input and output (the default)")
    .option("--clientProcessId <pid>", "exit when this process does")
    .action(async () => (await import("./lsp.ts")).serveLanguage());

  program
    .command("mcp")
    .summary("run the Model Context Protocol server, for an assistant")
    .option("--timeout <seconds>", "how long one call may work", numberWithin(0.001, 86_400), 20)
    .action(async (flags) => (await import("./mcp.ts")).mcp(flags));

  program
    .command("playground")
    .summary("try grammars in a browser")
    .argument("[grammar]", "the grammar to start with")
    .option("--port <number>", "default: 7483, or any free one if that is taken", numberWithin(0, 65_535, true))
    .option("-o, --outDir <dir>", "write the page's files for a static host, and serve nothing")
    .action(async (grammar, flags) => (await import("./playground.ts")).playground(grammar, flags));
}

function numberWithin(least: number, most: number, whole = false): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${whole ? "whole " : ""}number from ${least} to ${most}.`);
  };
}
