import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "@tbnf/codegen";
import type { Encoding } from "./encodings/unicode.ts";
import { readText } from "./read.ts";

export function configPathFor(folder: string, given: string | undefined): string {
  return given ?? join(folder, "tbnf.config.js");
}

/** The configuration that `-conf` names, or else the one in the folder, if there is one. */
export async function readConfig(
  folder: string,
  flags: { config?: string | undefined; encoding?: Encoding | undefined },
): Promise<Config | undefined> {
  const path = configPathFor(folder, flags.config);
  if (flags.config === undefined && !existsSync(path)) return undefined;
  const { runConfig } = await import("./config-script.ts");
  return runConfig({ path, text: readText(path, flags.encoding) });
}
