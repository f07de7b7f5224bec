import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The format in which Node can load a `.js` file in the folder, together with these externs. */
export function moduleFormatIn(folder: string, externs: string | null): "esm" | "commonjs" {
  const type = packageTypeOf(resolve(folder));
  if (type === "module") return "esm";
  if (type === "commonjs") return "commonjs";
  // Node loads either here, but an ES module sees only those exports of CommonJS that are written in simple ways.
  return /^\s*(module\.exports\b|exports\.)/m.test(externs === null ? "" : textOf(externs)) ? "commonjs" : "esm";
}

function packageTypeOf(folder: string): unknown {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return dirname(folder) === folder ? undefined : packageTypeOf(dirname(folder));
  try {
    return JSON.parse(textOf(path)).type;
  } catch {
    return undefined;
  }
}

/** Node reports a file that it cannot read itself. */
function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  } catch {
    return "";
  }
}
