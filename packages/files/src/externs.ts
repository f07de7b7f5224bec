import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import type { Encoding } from "./encodings/unicode.ts";
import { Fault, reasonOf } from "./faults.ts";
import { readBytes, readText, withoutExtension } from "./read.ts";

const EXTENSIONS = ["ts", "mts", "cts", "js", "mjs", "cjs", "tsx", "jsx"];

/** The externs module that `--externs` names, or else the one beside the grammar. Null if the grammar has none. */
export function findExterns(grammarPath: string, given: string | undefined): string | null {
  if (given === undefined) return findScript(`${withoutExtension(grammarPath)}.externs`);
  const found = existsSync(given) ? given : findScript(given);
  if (found === null) throw new Fault(`${given}: error: cannot read it: no such file or folder`);
  return found;
}

/** The script of this name, with whichever extension it has. */
export function findScript(path: string): string | null {
  const stem = path.replace(/\.[cm]?[jt]sx?$/, "");
  return EXTENSIONS.map((it) => `${stem}.${it}`).find((it) => existsSync(it)) ?? null;
}

/** Runs the user's module, which may be TypeScript. */
export async function importExterns(path: string, legacy: Encoding | undefined): Promise<Record<string, unknown>> {
  const { createJiti } = await import("jiti");
  const filename = resolve(path);
  const jiti = createJiti(filename, { fsCache: false });
  // Node reads only UTF-8, and `tbnf externs > file` in Windows PowerShell writes UTF-16.
  const text = isUtf8(readBytes(path)) ? null : readText(path, legacy);
  try {
    if (text === null) return await jiti.import<Record<string, unknown>>(filename);
    return Object(await jiti.evalModule(text, { filename, async: true, forceTranspile: true }));
  } catch (error) {
    const reason = reasonOf(error)
      .replace(/\nRequire stack:[\s\S]*/, "")
      .trim();
    const advice = /^Cannot find module '\./.test(reason)
      ? "\n  hint: if that is the generated parser, build it first"
      : "";
    throw new Fault(`${path}: error: cannot load the externs: ${reason}${advice}`, { cause: error });
  }
}

/** Runs the modules that a grammar's TypeScript imports, which may be TypeScript too. */
export async function importerFor(grammarPath: string): Promise<(specifier: string) => unknown> {
  const { createJiti } = await import("jiti");
  return createJiti(resolve(grammarPath), { fsCache: false });
}

/** A name that is neither a path nor a script. */
export function isPackage(name: string): boolean {
  return !/^[./]|^[a-zA-Z]:[\\/]|\\|\.[cm]?[jt]sx?$/.test(name);
}

/** How a module in `folder` imports the file or package. */
export function externsSpecifier(file: string, folder: string, extension: "js" | "ts" | "none" = "js"): string {
  if (isPackage(file)) return file;
  // A host that runs TypeScript as it is wants the name that the file really has.
  const named =
    extension === "ts"
      ? existsSync(file)
        ? file
        : (findScript(file) ?? file)
      : file.replace(/\.([cm]?)tsx?$/, ".$1js");
  const whole = relative(folder, named).split(sep).join("/");
  // Node takes only a URL for an absolute path, and tsc takes no URL.
  if (isAbsolute(whole)) {
    const hint = "move it to the drive of the output, or give --externs the name of a package";
    throw new Fault(`${file}: error: a module in ${folder} cannot import from another drive\n  hint: ${hint}`);
  }
  const path = extension === "none" ? whole.replace(/\.js$/, "") : whole.replace(/[%#?]/g, encodeURIComponent);
  return path.startsWith("../") ? path : `./${path}`;
}
