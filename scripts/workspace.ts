import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

interface Package {
  /** From the root. */
  readonly folder: string;
  readonly manifest: { readonly name: string; readonly exports?: Readonly<Record<string, string>> };
}

export const PACKAGES: readonly Package[] = [
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}`),
  "examples",
  "bench",
].map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8")) }));

/** The file of each specifier that a workspace package exports. An install from git has no links to find them by. */
export const WORKSPACE_EXPORTS: ReadonlyMap<string, string> = new Map(
  PACKAGES.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports ?? {}).map(([subpath, file]): [string, string] => [
      posix.join(manifest.name, subpath),
      posix.join(folder, file),
    ]),
  ),
);

/** The same, as TypeScript's `paths`. */
export const WORKSPACE_PATHS: Record<string, string[]> = Object.fromEntries(
  Array.from(WORKSPACE_EXPORTS, ([specifier, file]) => [specifier, [join(ROOT, file)]]),
);
