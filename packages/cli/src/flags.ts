import { Option } from "commander";

/** Typed BNF's flags have one dash and several letters, which commander refuses. */
const LONG_FORMS = new Map([
  ["-be", "--backend"],
  ["-lang", "--language"],
  ["-ae", "--adt-encoding"],
  ["-conf", "--config"],
]);

export function translateFlags(args: readonly string[]): string[] {
  const firstOperand = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, index) =>
    index < firstOperand ? arg.replace(/^-[a-z]+(?==|$)/, (flag) => LONG_FORMS.get(flag) ?? flag) : arg,
  );
}

export function notationOption(): Option {
  return new Option("--notation <name>", "read the grammar in this notation").choices(["ebnf", "tbnf", "antlr"]);
}

export function memoizeOption(): Option {
  return new Option("--memoize <rules>", "all: a linear-time packrat parser").choices(["marked", "all"]);
}

/** For a flag that takes a comma-separated list and may repeat. */
export function collectList(value: string, earlier: readonly string[] = []): string[] {
  return [
    ...earlier,
    ...value
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}
