import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { ROOT, WORKSPACE_EXPORTS, WORKSPACE_PATHS } from "./workspace.ts";

// A class with private members is a different type in each file that declares it. So all types are declared once, as
// CommonJS, which both kinds of module can import, and only the entry points exist in both kinds.

const OWN_SPECIFIER = /(?<=from "|import\(")(?:\.[^"]*|@tbnf\/[^"]*)/g;

/** Writes the types of the subpaths, given as name and source file, and of nothing that those do not mention. */
export function writeDeclarations(subpaths: Readonly<Record<string, string>>, dist: string): void {
  const emitted = join(dist, "all-types");
  emitDeclarations(Object.values(subpaths), emitted);
  const reached = new Set<string>();
  const publish = (source: string, path: string): void => {
    const declared = readFileSync(join(emitted, source.replace(/\.ts$/, ".d.ts")), "utf8");
    const text = declared.replace(OWN_SPECIFIER, (specifier) => {
      const target = sourceOf(specifier, source);
      reached.add(target);
      return posix.relative(posix.dirname(path), `${stemOf(target)}.cjs`).replace(/^(?!\.\.)/, "./");
    });
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), path.endsWith(".cts") ? forCommonJs(text) : text);
  };
  for (const [name, source] of Object.entries(subpaths)) {
    for (const extension of ["d.ts", "d.cts"]) publish(source, `${name}.${extension}`);
  }
  for (const source of reached) publish(source, `${stemOf(source)}.d.cts`);
  rmSync(emitted, { recursive: true });
}

function emitDeclarations(entryPoints: readonly string[], to: string): void {
  const config = {
    extends: join(ROOT, "tsconfig.json"),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      paths: WORKSPACE_PATHS,
      rootDir: ROOT,
      outDir: ".",
    },
    include: [],
    files: entryPoints.map((path) => join(ROOT, path)),
  };
  mkdirSync(to, { recursive: true });
  writeFileSync(join(to, "tsconfig.json"), JSON.stringify(config));
  execFileSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", to], { stdio: "inherit" });
}

function sourceOf(specifier: string, importer: string): string {
  return WORKSPACE_EXPORTS.get(specifier) ?? posix.join(posix.dirname(importer), specifier);
}

function stemOf(source: string): string {
  return source.replace(/^packages/, "types").replace(/\.ts$/, "");
}

/** Vite has types for ES modules only. */
function forCommonJs(text: string): string {
  return text.replace('from "vite"', '$& with { "resolution-mode": "import" }');
}
