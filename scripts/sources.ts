import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** `import texts from "./folder?sources"` gives the text of each TypeScript file in the folder, however deep. */
export const SOURCES_SUFFIX = "?sources";

/** The code of that module. */
export function sourcesModule(folder: string): string {
  return `export default ${JSON.stringify(sourcesIn(folder))};`;
}

/** Each file comes after those that it imports, whose classes it may need in order to load. */
export function sourcesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /(?<!\.d)\.ts$/.test(name));
  const pending = new Set(names.map((name) => join(folder, name)).sort());
  const texts: string[] = [];
  const add = (path: string): void => {
    if (!pending.delete(path)) return;
    const text = readFileSync(path, "utf8");
    for (const specifier of text.match(/(?<= from ")\.[^"]+/g) ?? []) add(resolve(dirname(path), specifier));
    texts.push(text);
  };
  for (const path of pending) add(path);
  return texts;
}
