import { ts } from "ts-morph";
import type { OutputFile } from "../options.ts";

const COMPILER_OPTIONS: ts.CompilerOptions = { target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed };

export function toScript(typescript: string, module: "esm" | "commonjs"): string {
  const kind = module === "esm" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  return ts.transpileModule(typescript, {
    compilerOptions: { ...COMPILER_OPTIONS, module: kind, esModuleInterop: false },
  }).outputText;
}

/** `name.ts` as `name.js` and `name.d.ts`, each under the notice that the original starts with. */
export function toJavaScript({ path, text }: OutputFile): OutputFile[] {
  const notice = text.slice(0, text.indexOf("\n\n") + 2);
  const source = text.slice(notice.length);
  const all = ts.transpileDeclaration(source, { compilerOptions: COMPILER_OPTIONS }).outputText;
  const declarations = /\bexterns\./.test(all) ? all : all.replace(/^import (type )?\* as externs .*\n/m, "");
  return [
    { path: path.replace(/\.ts$/, ".js"), text: notice + toScript(source, "esm") },
    { path: path.replace(/\.ts$/, ".d.ts"), text: notice + declarations },
  ];
}
