import { resolve } from "node:path";
import { isRecord } from "@tbnf/runtime";

/** What a client says of its ANTLR grammars, as `--lib` and `--case-insensitive` do. */
export interface GrammarSettings {
  /** Absolute, with forward slashes. */
  readonly lib: readonly string[];
  readonly caseInsensitive: boolean;
}

/** From the `initializationOptions`, which may hold anything. A relative folder counts in each of the `roots`. */
export function settingsIn(options: unknown, roots: readonly string[]): GrammarSettings {
  const { lib, caseInsensitive }: Record<string, unknown> = isRecord(options) ? options : {};
  const folders = [lib].flat().filter((it) => typeof it === "string");
  const paths = folders.flatMap((folder) => (roots.length > 0 ? roots : ["."]).map((root) => resolve(root, folder)));
  return {
    lib: [...new Set(paths)].map((path) => path.replaceAll("\\", "/")),
    caseInsensitive: caseInsensitive === true,
  };
}
