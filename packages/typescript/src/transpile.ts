import type { OutputFile, Settings } from "@tbnf/codegen";
import { ts } from "ts-morph";
import { asPath } from "./module/imports.ts";

const COMPILER_OPTIONS: ts.CompilerOptions = { target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed };

function toScript(typescript: string, format: Settings["module"], options: ts.CompilerOptions = {}): string {
  const module = format === "esm" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const transpile = (noEmitHelpers: boolean): string => {
    const compilerOptions = { ...COMPILER_OPTIONS, ...options, module, noEmitHelpers };
    const { outputText } = ts.transpileModule(typescript, { compilerOptions });
    // The exports of the externs are read as they are, whichever format they have.
    return format === "esm" ? outputText : outputText.replace(/^(const \S+ = )__importStar\((.*)\);$/gm, "$1$2;");
  };
  const script = transpile(true);
  // Only the grammar's own TypeScript can need a helper, such as for a default import.
  return /\b__(import|export|add|es)\w+\(/.test(script) ? transpile(false) : script;
}

/**
 * CommonJS that is run and never read. To find the imports that are only types, TypeScript resolves every name, which
 * takes nearly half of its time. Generated code marks those imports, but a grammar's own TypeScript need not.
 */
export function toRunnableScript(typescript: string, marksTypeImports: boolean): string {
  return toScript(typescript, "commonjs", { removeComments: true, verbatimModuleSyntax: marksTypeImports });
}

/** An import names a URL, and `require` a path. */
function requiringPaths(script: string): string {
  return script.replace(/(?<=^const \S+ = require\(").*/gm, asPath);
}

/** `name.ts` as `name.js` and `name.d.ts`, each under the notice that the original starts with. */
export function toJavaScript({ path, text }: OutputFile, format: Settings["module"]): OutputFile[] {
  const notice = text.slice(0, text.indexOf("\n\n") + 2);
  const source = text.slice(notice.length);
  const all = ts.transpileDeclaration(source, { compilerOptions: COMPILER_OPTIONS }).outputText;
  const declarations = /\bexterns\./.test(all) ? all : all.replace(/^import (type )?\* as externs .*\n/m, "");
  return [
    { path: path.replace(/\.ts$/, ".js"), text: notice + requiringPaths(toScript(source, format)) },
    { path: path.replace(/\.ts$/, ".d.ts"), text: notice + declarations },
  ];
}
