import { type CompileOptions, type CompileResult, settingsOf } from "@tbnf/codegen";
import { analyze, didYouMean, NOTATION_NAMES, Reporter, refusingOverflow, type SourceFile } from "@tbnf/core";
import { NATIVE_COMPANIONS } from "@tbnf/native";
import { warnAboutMistakes, warnAboutPrinting } from "@tbnf/workbench";
import { BACKENDS, COMPANIONS, TARGETS } from "./backends.ts";

/** Compiles a grammar. A fault in it or in the options is a diagnostic, never an exception. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const settings = settingsOf(options);
  const file: SourceFile = { path: settings.path, text: source };
  const report = new Reporter();
  for (const fault of faultsInOptions(options)) report.error("bad-option", { file, start: 0, end: 0 }, fault);
  const backend = BACKENDS.get(options.backend ?? "typescript");
  const analysis = report.hasErrors ? null : analyze(file, options, report);
  if (analysis) refusingOverflow(file, report, () => warnAboutMistakes(analysis, report));
  if (analysis && settings.emit.includes("print"))
    refusingOverflow(file, report, () => warnAboutPrinting(analysis, report));
  const files = analysis && backend && refusingOverflow(file, report, () => backend(analysis, settings, report));
  return { files: files && !report.hasErrors ? files : [], diagnostics: report.diagnostics };
}

export function faultsInOptions(options: CompileOptions): string[] {
  const choices: [what: string, given: string | undefined, known: readonly string[]][] = [
    ["back end", options.backend, [...BACKENDS.keys()]],
    ["module format", options.module, ["esm", "commonjs"]],
    ["import extension", options.importExtension, ["js", "ts", "none"]],
    ["notation", options.notation, NOTATION_NAMES],
    ["memoize mode", options.memoize, ["marked", "all"]],
    ["runtime mode", options.runtime, ["inline", "import"]],
    ["encoding", options.adtEncoding, ["tagged-union", "case-class"]],
    ...(options.emit ?? []).map((given): (typeof choices)[number] => [
      "module to emit",
      given,
      [...new Set([...Object.keys(COMPANIONS), ...NATIVE_COMPANIONS])],
    ]),
  ];
  const faults = choices.flatMap(([what, given, known]) =>
    given === undefined || known.includes(given)
      ? []
      : [`unknown ${what} ${given} (known: ${known.join(", ")})${didYouMean(given, known)}`],
  );
  if (options.backend === "javascript" && options.importExtension === "ts") {
    faults.push("the javascript back end writes .js files, so the import extension cannot be ts");
  }
  if (faults.length === 0) faults.push(...faultsForTarget(options));
  const isFileName = options.language === undefined || /^[^\\/]+$/.test(options.language);
  return isFileName
    ? faults
    : [...faults, "the language is the base name of a file, so it cannot be empty or hold a slash"];
}

/** Some options are for TypeScript alone, and some for the other languages. */
function faultsForTarget(options: CompileOptions): string[] {
  const { backend = "typescript", emit = [] } = options;
  const target = TARGETS.get(backend);
  if (!target) {
    const given = [
      ...(emit.includes("main") ? ["the module main"] : []),
      ...(options.package === undefined ? [] : ["a package"]),
    ];
    return given.map((what) => `${what} is for a parser in another language, such as python, and not for ${backend}`);
  }
  const given = [
    ...emit.filter((it) => !NATIVE_COMPANIONS.includes(it)).map((it) => `the module ${it}`),
    ...(options.trace ? ["a trace"] : []),
    ...(options.runtime === "import" ? ["a runtime to import"] : []),
  ];
  const own = target.faultIn?.(settingsOf(options));
  return [
    ...given.map((what) => `only TypeScript and JavaScript have ${what}, and ${target.title} does not`),
    ...(own ? [own] : []),
  ];
}
