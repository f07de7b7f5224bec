import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import type { Config } from "@tbnf/codegen";
import type { Encoding } from "./encodings/unicode.ts";
import { Fault } from "./faults.ts";
import { readText } from "./read.ts";

const HOOKS = ["rename_type", "rename_ctor", "rename_var", "rename_field"] as const satisfies (keyof Config)[];

/** Evaluated after the file's own code, to see the hooks that it declares without exporting them. */
const TOP_LEVEL_HOOKS = `{ ${HOOKS.map((hook) => `${hook}: typeof ${hook} === "undefined" ? undefined : ${hook}`).join(", ")} }`;

export function configPathFor(folder: string, given: string | undefined): string {
  return given ?? join(folder, "tbnf.config.js");
}

/** The configuration that `-conf` names, or else the one in the folder, if there is one. */
export async function readConfig(
  folder: string,
  flags: { config?: string | undefined; encoding?: Encoding | undefined },
): Promise<Config | undefined> {
  const path = configPathFor(folder, flags.config);
  if (flags.config === undefined && !existsSync(path)) return undefined;
  return runConfig(path, readText(path, flags.encoding));
}

/** Runs a `tbnf.config.js` afresh: CommonJS, an ES module or bare functions, whatever the nearest package.json says. */
async function runConfig(path: string, text: string): Promise<Config> {
  const filename = resolve(path);
  const code = text.replace(/^#!.*/, "");
  const isModule = /\.m?ts$|\.mjs$/.test(filename) || /(^|;)\s*(export\b|import\s*[\w{*"'])/m.test(code);
  try {
    return hooksOf(runScript(code, filename, isModule) ?? (await runModule(code, filename)));
  } catch (error) {
    throw new Fault(describeFailure(error, path, filename), { cause: error });
  }
}

/** The places to look for hooks, in order. Null if the code only compiles as a module. */
function runScript(code: string, filename: string, mayBeModule: boolean): unknown[] | null {
  // Without this scope, `rename_type = …` would become a global and leak into the next configuration.
  const scope = Object.fromEntries(HOOKS.map((hook) => [hook, undefined]));
  const module = { exports: {} };
  const { exports } = module;
  const given = {
    exports,
    require: createRequire(filename),
    module,
    __filename: filename,
    __dirname: dirname(filename),
  };
  const parameters = Object.keys(given);
  try {
    // On its own first, so that an unfinished file is not blamed on the line that is added to it.
    compileFunction(code, parameters, { filename });
  } catch (error) {
    if (mayBeModule) return null;
    throw error;
  }
  const extended = `${code}\n;return ${TOP_LEVEL_HOOKS};`;
  const run = compileFunction(extended, parameters, { filename, contextExtensions: [scope] });
  const topLevel: unknown = run.apply(exports, Object.values(given));
  return [module.exports, memberOf(module.exports, "default"), topLevel];
}

async function runModule(code: string, filename: string): Promise<unknown[]> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(filename, { moduleCache: false, fsCache: false, interopDefault: false });
  const extended = `${code}\n;export const $topLevel = ${TOP_LEVEL_HOOKS};`;
  const exports: unknown = await jiti.evalModule(extended, { filename, async: true, forceTranspile: true });
  return [exports, memberOf(exports, "default"), memberOf(exports, "$topLevel")];
}

function hooksOf(holders: readonly unknown[]): Config {
  const config: Config = {};
  for (const name of HOOKS) {
    const holder = holders.find((each) => (memberOf(each, name) ?? null) !== null);
    const hook = memberOf(holder, name);
    if (typeof hook === "function") config[name] = (text) => hook.call(holder, text);
    else if (holder) throw new Error(`${name} must be a function, but has type ${typeof hook}`);
  }
  return config;
}

function memberOf(holder: unknown, name: string): unknown {
  return typeof holder === "object" && holder !== null ? Reflect.get(holder, name) : undefined;
}

function describeFailure(error: unknown, path: string, filename: string): string {
  if (!(error instanceof Error)) return `${path}: error: ${String(error)}`;
  const after = `${error.message}\n${error.stack}`.split(`${filename}:`)[1] ?? "";
  const place = /^\d+(:\d+)?/.exec(after)?.[0];
  const [reason = ""] = error.message.replace(/^ParseError: (\S+: )?/, "").split("\n");
  return `${path}${place ? `:${place}` : ""}: error: ${reason.trim()}`;
}
