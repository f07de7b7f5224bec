import { analyze, Reporter } from "@tbnf/core";
import * as runtime from "../../../runtime/src/public.ts";
import { compile, evaluate, instantiate, settingsOf } from "../../src/index.ts";

export function analysisOf(source, options = {}) {
  const report = new Reporter();
  const analysis = analyze({ path: options.path ?? "grammar.ebnf", text: source }, options, report);
  return { analysis, diagnostics: report.diagnostics };
}

/** A parser in memory, with settings that the public options do not reach, such as `optimize`. */
export function parserOf(analysis, settings = {}, externs = {}) {
  const report = new Reporter();
  const parser = instantiate(analysis, { ...settingsOf({}), ...settings }, externs, report);
  if (!parser) throw new Error(report.diagnostics[0]?.message);
  return parser;
}

/** The files of a grammar that must compile. */
export function filesOf(source, options = {}) {
  const { files, diagnostics } = compile(source, options);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length) throw new Error(errors.map((it) => `${it.line}:${it.column}: ${it.message}`).join("\n"));
  return files;
}

/** Returns `require`, for generated TypeScript files such as `./grammar.js`. `modules` holds others by specifier. */
export function importerOf(files, modules = {}) {
  const loaded = { "tbnf/runtime": runtime, ...modules };
  const require = (specifier) => {
    const file = files.find(({ path }) => `./${path}` === specifier.replace(/\.js$/, ".ts"));
    loaded[specifier] ??= file && evaluate(file.text, require);
    if (!loaded[specifier]) throw new Error(`no module ${specifier}`);
    return loaded[specifier];
  };
  return require;
}
