/** A file of this package's `dist/`, wherever the bundler has put the code that asks. */
export function builtFile(path: string): URL {
  return new URL(`dist/${path}`, import.meta.resolve("tbnf/package.json"));
}
