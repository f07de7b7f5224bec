import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** A grammar of antlr/grammars-v4, with its entry rule and the paths of its examples. */
export interface CorpusGrammar {
  readonly folder: string;
  readonly path: string;
  readonly rule: string | undefined;
  readonly examples: readonly string[];
}

export function readIfThere(path: string): string | null {
  return existsSync(path) ? readFileSync(path, "utf8") : null;
}

/** Those that have a description and examples, in the order of their folders. */
export function grammarsIn(checkout: string): CorpusGrammar[] {
  const descriptions = filesBelow(checkout).filter((path) => /[\\/]desc\.xml$/.test(path));
  return descriptions.flatMap((description) => {
    const folder = dirname(description);
    const settings = [description, join(folder, "pom.xml")].map(readIfThere).join("");
    const setting = (names: string): string | undefined =>
      new RegExp(`<(?:${names})>\\s*([^<\\s]+)`).exec(settings)?.[1];
    const parsers = readdirSync(folder).filter(
      (file) => file.endsWith(".g4") && !/^\s*lexer\s+grammar/m.test(readIfThere(join(folder, file)) ?? ""),
    );
    const name = setting("grammar-name|grammarName");
    const file = parsers.find((it) => it.replace(/(Parser)?\.g4$/, "") === name) ?? parsers[0];
    const [inputs = "", ...wildcards] = (setting("inputs") ?? "examples").split("*");
    const examples = filesBelow(join(folder, inputs)).filter(
      (path) => path.endsWith(wildcards.at(-1) ?? "") && !/\.(tree|errors)$/.test(path),
    );
    if (!file || examples.length === 0) return [];
    const rule = setting("entry-point|entryPoint");
    return { folder: relative(checkout, folder), path: join(folder, file), rule, examples };
  });
}

function filesBelow(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.flatMap((it) => (it.isFile() ? join(it.parentPath, it.name) : [])).sort();
}
