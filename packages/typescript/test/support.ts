import { settingsOf } from "@tbnf/codegen";
import { analyze, Reporter, refusingOverflow } from "@tbnf/core";
import * as runtime from "@tbnf/runtime/public";
import { transformSync } from "esbuild";
import { instantiate } from "../src/instantiate.ts";

/** A parser in memory, with settings that the public options do not reach, such as `optimize`. */
export function parserOf(analysis, settings = {}, externs = {}) {
  const report = new Reporter();
  const parser = instantiate(analysis, { ...settingsOf({}), ...settings }, externs, report);
  if (!parser) throw new Error(report.diagnostics[0]?.message);
  return parser;
}

/** `compile` without the lints, for tests of the back ends that `backendOf` gives by name. */
export function compilerOf(backendOf) {
  return (source, options = {}) => {
    const [settings, report] = [settingsOf(options), new Reporter()];
    const file = { path: settings.path, text: source };
    const analysis = analyze(file, options, report);
    const files =
      analysis && refusingOverflow(file, report, () => backendOf(options.backend)(analysis, settings, report));
    return { files: report.hasErrors ? [] : files, diagnostics: report.diagnostics };
  };
}

/** The files of a compilation that must have succeeded. */
export function filesIn({ files, diagnostics }) {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length) throw new Error(errors.map((it) => `${it.line}:${it.column}: ${it.message}`).join("\n"));
  return files;
}

/** Like the product's `evaluate`, through esbuild, which takes a tenth of the time. */
function evaluateQuickly(typescript, require) {
  const { code } = transformSync(typescript, { loader: "ts", format: "cjs", target: "es2022" });
  const module = {};
  // The exports of the externs are read as they are, as in the product.
  new Function("module", "require", code.replace(/^(var \S+ = )__toESM\((.*)\);$/gm, "$1$2;"))(module, require);
  return { ...module.exports };
}

/** Returns `require`, for generated TypeScript files such as `./grammar.js`. `modules` holds others by specifier. */
export function importerOf(files, modules = {}, evaluate = evaluateQuickly) {
  const loaded = { "tbnf/runtime": runtime, ...modules };
  const require = (specifier) => {
    const file = files.find(({ path }) => `./${path}` === specifier.replace(/\.js$/, ".ts"));
    loaded[specifier] ??= file && evaluate(file.text, require);
    if (!loaded[specifier]) throw new Error(`no module ${specifier}`);
    return loaded[specifier];
  };
  return require;
}
