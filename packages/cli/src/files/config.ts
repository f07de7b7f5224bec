import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "@tbnf/codegen";
import { Fault, reasonOf } from "../faults.ts";

export function configPathFor(folder: string, given: string | undefined): string {
  return given ?? join(folder, "tbnf.config.js");
}

/** The configuration that `-conf` names, or else the one in the folder, if there is one. */
export async function readConfig(folder: string, given: string | undefined): Promise<Config | undefined> {
  const path = configPathFor(folder, given);
  if (given === undefined && !existsSync(path)) return undefined;
  const { loadConfig } = await import("../config.ts");
  return loadConfig(path).catch((error: unknown) => Promise.reject(new Fault(reasonOf(error), { cause: error })));
}
