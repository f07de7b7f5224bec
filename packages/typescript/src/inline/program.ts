import type { Settings } from "@tbnf/codegen";
import { segmentsOf } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Project, ts } from "ts-morph";
import { relativePath } from "./paths.ts";

/** Where the checker takes the grammar to be. It is deep enough for any search of the folders above it. */
const FOLDER = Array.from({ length: 12 }, (_, depth) => `$${depth}`);
const MODULE = `/${FOLDER.join("/")}/$grammar.ts`;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  allowJs: true,
};

/** Where ts-morph has the declarations of the standard library. */
const LIBRARY = "/node_modules/typescript/lib";

/** Parsing these takes far longer than checking a grammar's code, and programs can share them. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

function parse(path: string, text: string | undefined): ts.SourceFile | undefined {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors };
  return text === undefined ? undefined : ts.createSourceFile(path, text, options);
}

/** Has the module, the standard library, and the files around the grammar as far as `readFile` gives them. */
function hostOf(text: string, settings: Settings): ts.CompilerHost {
  const library = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  const isInLibrary = (path: string): boolean => path.startsWith(`${LIBRARY}/`);
  const readFile = (path: string): string | undefined => {
    if (path === MODULE) return text;
    if (isInLibrary(path)) return library.readFile(path);
    const relative = relativePath(FOLDER, segmentsOf(path).slice(1));
    try {
      return settings.readFile?.(segmentsOf(`${settings.path}/../${relative}`).join("/")) ?? undefined;
    } catch {
      return undefined;
    }
  };
  return {
    readFile,
    fileExists: (path) => readFile(path) !== undefined,
    getSourceFile: (path) =>
      isInLibrary(path)
        ? remembered(libraryFiles, path, () => parse(path, readFile(path)))
        : parse(path, readFile(path)),
    getDefaultLibFileName: (options) => `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => {},
  };
}

/** A module beside the grammar, checked. The globals of browsers and of Node take long to load, so they are optional. */
export function checkedModule(
  text: string,
  settings: Settings,
  hasHostGlobals: boolean,
): { file: ts.SourceFile; checker: ts.TypeChecker; diagnostics: readonly ts.Diagnostic[] } {
  const lib = ["lib.esnext.d.ts", ...(hasHostGlobals ? ["lib.dom.d.ts"] : [])];
  const compilerOptions = { ...OPTIONS, lib, types: hasHostGlobals ? ["node"] : [] };
  const program = ts.createProgram([MODULE], compilerOptions, hostOf(text, settings));
  const file = program.getSourceFile(MODULE);
  if (!file) throw new Error("the checker has lost the module");
  return { file, checker: program.getTypeChecker(), diagnostics: program.getSemanticDiagnostics(file) };
}
