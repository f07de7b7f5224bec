import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The one format in which Node loads a `.js` file in the folder. Null if its package does not say. */
export function packageTypeOf(folder: string): "esm" | "commonjs" | null {
  const [path, parent] = [join(folder, "package.json"), dirname(resolve(folder))];
  if (!existsSync(path)) return parent === resolve(folder) ? null : packageTypeOf(parent);
  try {
    const { type } = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
    return type === "module" ? "esm" : type === "commonjs" ? "commonjs" : null;
  } catch {
    // Node reports a manifest that it cannot read itself.
    return null;
  }
}
