import type { ParseResult } from "@tbnf/runtime";
import { decode, type Encoding, encodingOfInput } from "./encodings/unicode.ts";
import { Fault, reasonOf, showFault } from "./faults.ts";
import { readInput, STDIN_NAME } from "./read.ts";

/** Hands each file, or standard input if there is none, to `parse`. Shows what goes wrong, and goes on. */
export async function forEachInput(
  paths: readonly string[],
  encoding: Encoding | undefined,
  parse: (text: string, source: string) => ParseResult<unknown> | undefined,
): Promise<void> {
  for (const path of paths.length > 0 ? paths : ["-"]) {
    if (process.stdout.errored) return;
    const source = path === "-" ? STDIN_NAME : path;
    try {
      const bytes = await readInput(path);
      const result = parse(decode(bytes, encodingOfInput(bytes, encoding), source), source);
      if (result && !result.ok) throw new Fault(result.error.format().replace("the `partial` option", "--partial"));
    } catch (error) {
      showFault(error instanceof Fault ? error : new Fault(`${source}: error: ${reasonOf(error)}`, { cause: error }));
    }
  }
}
