import { type Command, Option } from "commander";
import { collectList, memoizeOption, notationOption } from "../flags.ts";

export function addCompilerCommands(program: Command): void {
  program
    .command("build", { isDefault: true })
    .summary("write a parser for each grammar (the default command)")
    .argument("<grammar...>", "grammar files, or folders of them")
    .option("-o, --outDir <dir>", "where to write (default: beside the grammar)")
    .option("--backend <name>", "or -be: what to write (default: typescript)")
    .option("--language <name>", "or -lang: the base name of the output (default: the grammar's)")
    .option("--adt-encoding <name>", "or -ae: tagged-union or case-class")
    .option("--config <file>", "or -conf (default: tbnf.config.js in the output folder)")
    .option("--emit <modules>", "modules to write beside the parser, separated by commas", collectList)
    .option("--externs <file>", "the externs module (default: <name>.externs.js beside the output)")
    .option("--positions", "put a position on every node")
    .option("--trace", "make the parser report the rules that it tries")
    .addOption(memoizeOption())
    .addOption(
      new Option("--runtime <mode>", "copy the runtime into the output, or import it").choices(["inline", "import"]),
    )
    .addOption(notationOption())
    .addOption(new Option("--watch", "build again when a grammar changes").conflicts("check"))
    .option("--check", "write nothing, and fail if any output is stale")
    .action(async (paths, flags) =>
      (await import("./build.ts")).build(
        paths,
        flags,
        program.commands.map((it) => it.name()),
      ),
    );

  program
    .command("parse")
    .summary("parse files with a grammar and print their trees")
    .argument("<grammar>")
    .argument("[file...]", "default: standard input")
    .option("--rule <name>", "the rule to start from")
    .option("--partial", "allow input to be left over")
    .addOption(new Option("--recover", "list every error, not only the first").conflicts(["partial", "profile"]))
    .addOption(
      new Option("--format <name>", "default: tree on a terminal, otherwise json").choices(["json", "tree", "sexp"]),
    )
    .option("--externs <file>", "the externs module (default: <name>.externs.ts or .js beside the grammar)")
    .option("--positions", "put a position on every node")
    .option("--trace", "show the rules entered, matched and failed")
    .addOption(new Option("--profile", "count the work of each rule, and say what to change").conflicts("trace"))
    .addOption(memoizeOption())
    .addOption(notationOption())
    .action(async (grammar, files, flags) => {
      const run = flags.profile ? (await import("./profile.ts")).profile : (await import("./parse.ts")).parse;
      await run(grammar, files, flags);
    });

  program
    .command("externs")
    .summary("print a typed skeleton of the externs module")
    .argument("<grammar>")
    .option("--language <name>", "or -lang: the base name of the generated module")
    .option("--adt-encoding <name>", "or -ae: tagged-union or case-class")
    .option("--config <file>", "or -conf (default: tbnf.config.js beside the grammar)")
    .addOption(notationOption())
    .action(async (grammar, flags) => (await import("./externs.ts")).printExterns(grammar, flags));
}
