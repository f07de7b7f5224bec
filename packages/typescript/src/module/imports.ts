import { relativeSpecifier, type Settings } from "@tbnf/codegen";
import { quote } from "./syntax.ts";

// Node reads a specifier as a URL and `tsc` as a path, so no one spelling serves both for a file such as `c#.ts`.
// The values of such a file are imported by its URL, and given the types that its path leads to.

const BY_URL = "// @ts-ignore: this is a URL, which tsc would read as a path.";

/** The specifier of the parser module, or with a key, of a companion. */
export function specifierOf({ name, importExtension }: Settings, key?: string): string {
  return relativeSpecifier(`./${name}${key ? `.${key}` : ""}`, importExtension);
}

export function asPath(specifier: string): string {
  return specifier.startsWith(".") ? specifier.replace(/%(25|23|3F)/g, decodeURIComponent) : specifier;
}

export function importTypes(namespace: string, specifier: string): string {
  return `import type * as ${namespace} from ${quote(asPath(specifier))};`;
}

/** The namespace has the module's types only if the specifier is its own path. Otherwise `spare` is declared too. */
export function importNamespace(namespace: string, specifier: string, spare = `${namespace}ByUrl`): string[] {
  const path = asPath(specifier);
  if (path === specifier) return [`import * as ${namespace} from ${quote(specifier)};`];
  return [
    `${BY_URL}\nimport * as ${spare} from ${quote(specifier)};`,
    `const ${namespace}: typeof import(${quote(path)}) = ${spare};`,
  ];
}

export function importValues(names: readonly string[], specifier: string): string[] {
  const path = asPath(specifier);
  if (path === specifier) return [`import { ${names.join(", ")} } from ${quote(specifier)};`];
  return [
    `${BY_URL}\nimport { ${names.map((name) => `${name} as ${name}ByUrl`).join(", ")} } from ${quote(specifier)};`,
    ...names.map((name) => `const ${name}: typeof import(${quote(path)}).${name} = ${name}ByUrl;`),
  ];
}
