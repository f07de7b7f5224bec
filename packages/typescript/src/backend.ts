import type { Backend } from "@tbnf/codegen";
import type { Companion } from "./companion.ts";
import { withCheckedCode } from "./inline/check.ts";
import { ParserModule } from "./parser-module.ts";
import { toJavaScript } from "./transpile.ts";

/** `companions` has the modules that `--emit` can ask for, by key. */
export function typeScriptBackend(companions: Readonly<Record<string, Companion>>): Backend {
  return (analysis, settings, report) => {
    const context = withCheckedCode({ analysis, settings, report });
    if (report.hasErrors) return [];
    const wanted = Object.entries(companions).filter(([key]) => settings.emit.includes(key));
    const exportsRules = wanted.some(([, companion]) => companion.importsRules(analysis));
    const exportsCode = wanted.some(([, companion]) => companion.importsCode?.(analysis));
    const stepped = wanted.flatMap(([, companion]) => companion.importsActions?.(analysis) ?? []);
    return [
      { path: `${settings.name}.ts`, text: new ParserModule(context, exportsRules, exportsCode, stepped).text },
      ...wanted.map(([key, { write }]) => ({ path: `${settings.name}.${key}.ts`, text: write(context) })),
    ];
  };
}

export function javaScriptBackend(typeScript: Backend): Backend {
  return (analysis, settings, report) =>
    typeScript(analysis, settings, report).flatMap((file) => toJavaScript(file, settings.module));
}
