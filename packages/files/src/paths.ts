import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";

/** The same text for all paths of one file, whatever their slashes, case and symbolic links. The file may be missing. */
export function pathKey(path: string): string {
  const real = realPathOf(resolve(path));
  return sep === "\\" ? real.toLowerCase() : real;
}

function realPathOf(path: string): string {
  try {
    // Only the native one gives the case that is on the disk.
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/** Whether a search for grammars looks at a file or folder of this name: not if it is hidden, or holds dependencies. */
export function isSearched(name: string): boolean {
  return !name.startsWith(".") && name !== "node_modules";
}
