import { existsSync } from "node:fs";
import { join } from "node:path";

/** The `tbnf` program of the first of these folders that has it installed. */
export function installedServer(folders: readonly string[]): string | undefined {
  return folders.map((folder) => join(folder, "node_modules/tbnf/dist/bin.js")).find((path) => existsSync(path));
}
