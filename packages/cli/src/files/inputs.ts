import type { ParseResult } from "@tbnf/runtime";
import { Fault, reasonOf, showFault } from "../faults.ts";
import { readStandardInput, readText, STDIN_NAME } from "./read.ts";

/** Hands each file, or standard input if there is none, to `parse`. Shows what goes wrong, and goes on. */
export async function forEachInput(
  paths: readonly string[],
  parse: (text: string, source: string) => ParseResult<unknown> | undefined,
): Promise<void> {
  for (const path of paths.length > 0 ? paths : ["-"]) {
    const source = path === "-" ? STDIN_NAME : path;
    try {
      const result = parse(path === "-" ? await readStandardInput() : readText(path), source);
      if (result && !result.ok) throw new Fault(result.error.format().replace("the `partial` option", "--partial"));
    } catch (error) {
      showFault(error instanceof Fault ? error : new Fault(`${source}: error: ${reasonOf(error)}`, { cause: error }));
    }
  }
}
