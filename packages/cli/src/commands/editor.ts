import { type Command, Option } from "commander";
import { notationOption } from "../flags.ts";

export function addEditorCommands(program: Command): void {
  program
    .command("query")
    .summary("print what a tree-sitter pattern captures in files")
    .argument("<grammar>")
    .argument("<pattern>", "such as '(Call callee: (Name) @callee)', or a .scm file of patterns")
    .argument("[file...]", "default: standard input")
    .option("--rule <name>", "the rule to start from")
    .addOption(new Option("--format <name>", "json: one object a line").choices(["text", "json"]).default("text"))
    .option("--externs <file>", "the externs module (default: <name>.externs.ts or .js beside the grammar)")
    .addOption(notationOption())
    .action(async (grammar, pattern, files, flags) =>
      (await import("./query.ts")).query(grammar, pattern, files, flags),
    );
}
