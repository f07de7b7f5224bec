import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { ROOT } from "./bundle.ts";

const SPECIFIER = /(?<=from "|import\(")(?:\.[^"]*|@tbnf\/[^"]*)/g;

/** Writes the types of the entry points, and of nothing that those do not mention. */
export function writeDeclarations(entryPoints: readonly string[], to: string): void {
  const emitted = `${to}-all`;
  const config = {
    extends: join(ROOT, "tsconfig.json"),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: ROOT,
      outDir: ".",
    },
    include: [],
    files: entryPoints.map((path) => join(ROOT, path)),
  };
  mkdirSync(emitted, { recursive: true });
  writeFileSync(join(emitted, "tsconfig.json"), JSON.stringify(config));
  execFileSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", emitted], { stdio: "inherit" });
  publishDeclarations(entryPoints, emitted, to);
  rmSync(emitted, { recursive: true });
}

/** Copies the declarations that the entry points reach, with workspace packages named by relative paths. */
function publishDeclarations(entryPoints: readonly string[], from: string, to: string): void {
  const sources = new Set(entryPoints);
  for (const source of sources) {
    const file = source.replace(/\.ts$/, ".d.ts");
    const text = readFileSync(join(from, file), "utf8").replace(SPECIFIER, (specifier) => {
      const inWorkspace = specifier
        .replace(/^@tbnf\/([\w-]+)$/, "packages/$1/src/index.ts")
        .replace(/^@tbnf\/([\w-]+)\/(.+)$/, "packages/$1/src/$2.ts");
      const target = inWorkspace === specifier ? posix.join(posix.dirname(source), specifier) : inWorkspace;
      sources.add(target);
      return `./${posix.relative(posix.dirname(source), target)}`.replace(/^\.\/\.\./, "..").replace(/\.ts$/, ".js");
    });
    const destination = join(to, file.replace(/^packages\//, ""));
    mkdirSync(dirname(destination), { recursive: true });
    writeFileSync(destination, text);
  }
}
