import type { Settings } from "@tbnf/codegen";
import { InMemoryFileSystemHost, Project, ts } from "ts-morph";
import { relativePath, segmentsOf } from "./paths.ts";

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

/** The files around the grammar, as far as `readFile` gives them. */
class GrammarFileSystem extends InMemoryFileSystemHost {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    super();
    this.#settings = settings;
  }

  #read(path: string): string | undefined {
    const { path: grammar, readFile } = this.#settings;
    const relative = relativePath(FOLDER, segmentsOf(path).slice(1));
    try {
      return readFile?.(segmentsOf(`${grammar}/../${relative}`).join("/")) ?? undefined;
    } catch {
      return undefined;
    }
  }

  override directoryExistsSync(): boolean {
    return true;
  }

  override fileExistsSync(path: string): boolean {
    return this.#read(path) !== undefined;
  }

  override readFileSync(path: string): string {
    return this.#read(path) ?? super.readFileSync(path);
  }
}

/** A module beside the grammar, checked. The globals of browsers and of Node take long to load, so they are optional. */
export function checkedModule(
  text: string,
  settings: Settings,
  hasHostGlobals: boolean,
): { file: ts.SourceFile; checker: ts.TypeChecker; diagnostics: readonly ts.Diagnostic[] } {
  const lib = ["lib.esnext.d.ts", ...(hasHostGlobals ? ["lib.dom.d.ts"] : [])];
  const compilerOptions = { ...OPTIONS, lib, types: hasHostGlobals ? ["node"] : [] };
  const project = new Project({ fileSystem: new GrammarFileSystem(settings), compilerOptions });
  project.createSourceFile(MODULE, text, { overwrite: true });
  const program = project.getProgram().compilerObject;
  const file = program.getSourceFile(MODULE);
  if (!file) throw new Error("the checker has lost the module");
  return { file, checker: program.getTypeChecker(), diagnostics: program.getSemanticDiagnostics(file) };
}
