import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import type { Config } from "@tbnf/codegen";
import type { SourceFile } from "@tbnf/core";
import { Fault } from "./faults.ts";

const HOOKS = ["rename_type", "rename_ctor", "rename_var", "rename_field"] as const satisfies (keyof Config)[];

/** Evaluated after the file's own code, to see the hooks that it declares without exporting them. */
const TOP_LEVEL_HOOKS = `{ ${HOOKS.map((hook) => `${hook}: typeof ${hook} === "undefined" ? undefined : ${hook}`).join(", ")} }`;

/** Runs a `tbnf.config.js` afresh: CommonJS, an ES module or bare functions, whatever the nearest package.json says. */
export async function runConfig({ path, text }: SourceFile): Promise<Config> {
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
  const parameters = ["exports", "require", "module", "__filename", "__dirname"];
  try {
    // On its own first, so that an unfinished file is not blamed on the line that is added to it.
    compileFunction(code, parameters, { filename });
  } catch (error) {
    if (mayBeModule) return null;
    throw error;
  }
  const run = compileFunction(`${code}\n;return ${TOP_LEVEL_HOOKS};`, parameters, {
    filename,
    contextExtensions: [scope],
  });
  const module = { exports: {} };
  const topLevel: unknown = run.call(
    module.exports,
    module.exports,
    createRequire(filename),
    module,
    filename,
    dirname(filename),
  );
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
