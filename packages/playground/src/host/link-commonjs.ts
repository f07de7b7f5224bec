import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";

const LOADER = `(modules) => {
  const loaded = [];
  const load = (number) => {
    if (number === undefined) return {};
    if (!loaded[number]) {
      const [numbers, run] = modules[number];
      loaded[number] = { exports: {} };
      run(loaded[number], loaded[number].exports, (name) => load(numbers[name]));
    }
    return loaded[number].exports;
  };
  return load(0);
}`;

/**
 * An installed CommonJS package as one script for a browser, which leaves its exports in a global. The page needs
 * ts-morph, and taking the installed copy spares every user of tbnf a second one.
 */
export function linkCommonJs(name: string, global: string): string {
  const numbers = new Map([[createRequire(import.meta.url).resolve(name), 0]]);
  const modules: string[] = [];
  for (const path of numbers.keys()) {
    const source = readFileSync(path, "utf8").replace(/^\/\/# sourceMappingURL=.*/m, "");
    const required = dependenciesOf(path, source).map(([specifier, target]) => {
      if (!numbers.has(target)) numbers.set(target, numbers.size);
      return [specifier, numbers.get(target)];
    });
    modules.push(
      `[${JSON.stringify(Object.fromEntries(required))}, function (module, exports, require) {\n${source}\n}]`,
    );
  }
  return `globalThis.${global} = (${LOADER})([${modules.join(",\n")}]);\n`;
}

function dependenciesOf(path: string, source: string): [specifier: string, path: string][] {
  const { dependencies = {}, browser = {} } = manifestOf(dirname(path));
  const specifiers = new Set(
    Array.from(source.matchAll(/(?<!`)\brequire\(["']([^"'\s]+)["']\)/g), ([, it = ""]) => it),
  );
  return [...specifiers]
    .filter((it) => !isBuiltin(it) && browser[it] !== false && (it.startsWith("./") || it in dependencies))
    .map((specifier) => [specifier, createRequire(path).resolve(specifier)]);
}

function manifestOf(folder: string): { dependencies?: object; browser?: Record<string, unknown> } {
  const path = join(folder, "package.json");
  const manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  // A manifest without a name only says what kind of modules its folder holds.
  return manifest.name || dirname(folder) === folder ? manifest : manifestOf(dirname(folder));
}
