import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** The file of each specifier that a workspace package exports. An install from git has no links to find them by. */
export const WORKSPACE_EXPORTS: ReadonlyMap<string, string> = new Map(
  readdirSync(join(ROOT, "packages")).flatMap((folder) => {
    const manifest: { name: string; exports?: Record<string, string> } = JSON.parse(
      readFileSync(join(ROOT, "packages", folder, "package.json"), "utf8"),
    );
    return Object.entries(manifest.exports ?? {}).map(([subpath, file]): [string, string] => [
      posix.join(manifest.name, subpath),
      posix.join("packages", folder, file),
    ]);
  }),
);

/** The same, as TypeScript's `paths`. */
export const WORKSPACE_PATHS: Record<string, string[]> = Object.fromEntries(
  Array.from(WORKSPACE_EXPORTS, ([specifier, file]) => [specifier, [join(ROOT, file)]]),
);
