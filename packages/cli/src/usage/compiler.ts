import { type Command, Option } from "commander";
import { collectList, lowerCase, memoizeOption, withGrammarOptions, withRunningOptions } from "./options.ts";

export function addCompilerCommands(program: Command): void {
  const build = program
    .command("build", { isDefault: true })
    .description("write a parser for each grammar (the default command)")
    .argument("<grammar...>", "grammar files, or folders of them")
    .option("-o, --outDir <dir>", "where to write (default: beside the grammar)")
    .option(
      "--backend <name>",
      "or -be: typescript (default), javascript, c, cpp, csharp, go, java, ocaml, python, rust, pure-bnf, antlr, tree-sitter or railroad",
      lowerCase,
    )
    .option("--language <name>", "or -lang: the base name of the output (default: the grammar's)")
    .option("--package <name>", "the package or namespace of a parser in another language")
    .option("--adt-encoding <name>", "or -ae: tagged-union (default) or case-class", lowerCase)
    .option("--numbered-fields", "name the field of `case C : (int) -> T` value0, as Typed BNF does")
    .option("--config <file>", "or -conf: hooks that rename (default: tbnf.config.js in the output folder)")
    .option("--emit <modules>", "any of print, walk, arbitraries, editor and main, separated by commas", collectList)
    .option("--externs <file>", "the externs module (default: <name>.externs.js beside the output)")
    .option("--positions", "put a position on every node")
    .option("--trace", "make the parser report the rules that it tries")
    .addOption(memoizeOption())
    .addOption(
      new Option("--runtime <mode>", "copy the runtime into the output, or import it").choices(["inline", "import"]),
    )
    .addOption(
      new Option("--module <format>", "of -be javascript (default: esm) or tree-sitter (default: commonjs)").choices([
        "esm",
        "commonjs",
      ]),
    )
    .addOption(importExtensionOption())
    .addOption(new Option("--watch", "build again when a grammar changes").conflicts("check"))
    .option("--check", "write nothing, and fail if any output is stale");
  withGrammarOptions(build).action(async (paths, flags) => {
    const commands = program.commands.map((it) => it.name());
    await (await import("../commands/build.ts")).build(paths, flags, commands);
  });

  const parse = program
    .command("parse")
    .description("parse files with a grammar and print their trees")
    .argument("<grammar>")
    .argument("[file...]", "default: standard input")
    .option("--partial", "allow input to be left over")
    .option("--assume-predicates", "run an ANTLR grammar without externs: predicates hold, and actions do nothing")
    .addOption(new Option("--recover", "list every error, not only the first").conflicts(["partial", "profile"]))
    .addOption(
      new Option("--format <name>", "default: tree on a terminal, otherwise json").choices(["json", "tree", "sexp"]),
    )
    .option("--positions", "put a position on every node")
    .option("--trace", "show the rules entered, matched and failed")
    .addOption(new Option("--profile", "count the work of each rule, and say what to change").conflicts("trace"))
    .addOption(memoizeOption());
  withRunningOptions(parse).action(async (grammar, files, flags) => {
    if (flags.profile) await (await import("../commands/profile.ts")).profile(grammar, files, flags);
    else await (await import("../commands/parse.ts")).parse(grammar, files, flags);
  });

  const query = program
    .command("query")
    .description("print what a tree-sitter pattern captures in files")
    .argument("<grammar>")
    .argument("<pattern>", "such as '(Call callee: (Name) @callee)', or a .scm file of patterns")
    .argument("[file...]", "default: standard input")
    .addOption(new Option("--format <name>", "json: one object a line").choices(["text", "json"]).default("text"));
  withRunningOptions(query).action(async (grammar, pattern, files, flags) =>
    (await import("../commands/query.ts")).query(grammar, pattern, files, flags),
  );

  const externs = program
    .command("externs")
    .description("print a typed skeleton of the externs module")
    .argument("<grammar>")
    .option("--backend <name>", "or -be: the language of the parser (default: typescript)", lowerCase)
    .option("--package <name>", "the package or namespace of a parser in another language")
    .option("--language <name>", "or -lang: the base name of the generated module")
    .option("--adt-encoding <name>", "or -ae: tagged-union (default) or case-class", lowerCase)
    .option("--config <file>", "or -conf: hooks that rename (default: tbnf.config.js beside the grammar)")
    .addOption(importExtensionOption());
  withGrammarOptions(externs).action(async (grammar, flags) =>
    (await import("../commands/externs.ts")).printExterns(grammar, flags),
  );
}

function importExtensionOption(): Option {
  const help = "of relative imports (default: js); ts for Deno and Node's type stripping, none for Jest";
  return new Option("--import-extension <name>", help).choices(["js", "ts", "none"]);
}
