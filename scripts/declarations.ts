import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

const SPECIFIER = /(?<=from "|import\(")(?:\.[^"]*|@tbnf\/[^"]*)/g;

/** Copies the declarations that the entry points reach, with workspace packages named by relative paths. */
export function publishDeclarations(entryPoints: readonly string[], from: string, to: string): void {
  const sources = new Set(entryPoints);
  for (const source of sources) {
    const file = source.replace(/\.ts$/, ".d.ts");
    const text = readFileSync(join(from, file), "utf8").replace(SPECIFIER, (specifier) => {
      const inWorkspace = specifier
        .replace(/^@tbnf\/(\w+)$/, "packages/$1/src/index.ts")
        .replace(/^@tbnf\/(\w+)\/(.+)$/, "packages/$1/src/$2.ts");
      const target = inWorkspace === specifier ? posix.join(posix.dirname(source), specifier) : inWorkspace;
      sources.add(target);
      return `./${posix.relative(posix.dirname(source), target)}`.replace(/^\.\/\.\./, "..").replace(/\.ts$/, ".js");
    });
    const destination = join(to, file.replace(/^packages\//, ""));
    mkdirSync(dirname(destination), { recursive: true });
    writeFileSync(destination, text);
  }
}
