import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Whether Node refuses to load a `.js` file in the folder as an ES module. */
export function isInCommonJsPackage(folder: string): boolean {
  const [path, parent] = [join(folder, "package.json"), dirname(resolve(folder))];
  if (!existsSync(path)) return parent !== resolve(folder) && isInCommonJsPackage(parent);
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")).type === "commonjs";
  } catch {
    // Node reports a manifest that it cannot read itself.
    return false;
  }
}
