import { type Command, Option } from "commander";
import { withGrammarOptions } from "./options.ts";

function withCommonOptions(command: Command): Command {
  const format = new Option("--format <name>", "json is for tools (default: text)").choices(["text", "json"]);
  return withGrammarOptions(command.addOption(format));
}

export function addWorkbenchCommands(program: Command): void {
  withCommonOptions(program.command("check"))
    .alias("validate")
    .description("report errors, and warn about what a grammar probably does not mean")
    .argument("<grammar...>", "grammar files, or folders of them")
    .option("--fix", "drop useless parentheses, and add a missing @leftrec or @memoize")
    .option("--diff", "show what --fix would change, and write nothing")
    .option("--strict", "fail on warnings too")
    .action(async (paths, flags) => (await import("../commands/check.ts")).check(paths, flags));

  withCommonOptions(program.command("fmt"))
    .description("give grammars the standard layout")
    .argument("<grammar...>", "grammar files or folders of them, or - to format standard input")
    .option("--check", "write nothing, and fail if a file would change")
    .option("--diff", "show the changes, and write nothing")
    .action(async (paths, flags) => (await import("../commands/fmt.ts")).format(paths, flags));

  withCommonOptions(program.command("info"))
    .description("list a grammar's rules with their types, its entry points and its tokens")
    .argument("<grammar>")
    .action(async (path, flags) => (await import("../commands/info.ts")).info(path, flags));

  const refactor = program.command("refactor").description("change a grammar's shape, and keep its language");
  const rewrite = (name: string, summary: string): Command =>
    withCommonOptions(refactor.command(name))
      .description(summary)
      .argument("<grammar>")
      .option("--diff", "show the changes, and write nothing");
  const load = async () => (await import("../commands/refactor.ts")).refactor;

  rewrite("rename", "rename a rule or token, and all its uses")
    .argument("<from>")
    .argument("<to>")
    .action(async (path, from, to, flags) => (await load())(path, { kind: "rename", from, to }, flags));
  for (const [kind, summary] of [
    ["remove-unused", "remove the rules that nothing leads to"],
    ["hoist-optional", "make rules that can match nothing mandatory, and their uses optional"],
    ["inline-optional", "replace each rule that is only one optional item by that item"],
  ] as const) {
    rewrite(kind, summary)
      .argument("[rule...]", "default: all that can be")
      .action(async (path, rules, flags) => (await load())(path, { kind, rules }, flags));
  }
}
