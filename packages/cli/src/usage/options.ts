import { findEncoding } from "@tbnf/files/encodings";
import { type Command, InvalidArgumentError, Option } from "commander";

/** Typed BNF's flags have one dash and several letters, which commander refuses. */
const LONG_FORMS = new Map([
  ["-be", "--backend"],
  ["-lang", "--language"],
  ["-ae", "--adt-encoding"],
  ["-conf", "--config"],
  ["--outdir", "--outDir"],
]);

export function translateFlags(args: readonly string[]): string[] {
  const firstOperand = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, index) =>
    index < firstOperand
      ? arg.replace(/^--?[a-z]+(?==|$)/i, (flag) => LONG_FORMS.get(flag.toLowerCase()) ?? flag)
      : arg,
  );
}

/** For a command that reads grammars. */
export function withGrammarOptions(command: Command): Command {
  return command
    .addOption(new Option("--notation <name>", "read the grammar in this notation").choices(["ebnf", "tbnf", "antlr"]))
    .option("--start <rule>", "the start rule, which the module exports as Grammar")
    .option("--lib <dir>", "another folder of the ANTLR grammars that one imports (may repeat)", collectPaths)
    .option("--case-insensitive", "set that option of an ANTLR grammar")
    .addOption(encodingOption());
}

/** For a command that runs a grammar without writing its parser. */
export function withRunningOptions(command: Command): Command {
  return withGrammarOptions(
    command
      .option("--rule <name>", "the rule to start from")
      .option("--externs <file>", "the externs module (default: <name>.externs.ts or .js beside the grammar)"),
  );
}

export function encodingOption(): Option {
  return new Option("--encoding <name>", "of files that are not Unicode, such as windows-1252").argParser((name) => {
    const encoding = findEncoding(name);
    if (encoding) return encoding;
    throw new InvalidArgumentError("It must name a character encoding, such as windows-1252, latin1 or shift_jis.");
  });
}

export function memoizeOption(): Option {
  return new Option("--memoize <rules>", "all: a linear-time packrat parser").choices(["marked", "all"]);
}

/** For the names of back ends and encodings, which Typed BNF takes in any case. */
export function lowerCase(value: string): string {
  return value.toLowerCase();
}

/** For a flag that takes a comma-separated list and may repeat. */
export function collectList(value: string, earlier: readonly string[] = []): string[] {
  const items = value.split(",").map((item) => item.trim());
  return [...earlier, ...items.filter(Boolean)];
}

function collectPaths(path: string, earlier: readonly string[] = []): string[] {
  return [...earlier, path];
}

export function upTo(most: number): (text: string) => number {
  return numberWithin(0, most, "whole number");
}

export function numberWithin(least: number, most: number, kind: "number" | "whole number"): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= least && value <= most && (kind === "number" || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${kind} from ${least} to ${most}.`);
  };
}
