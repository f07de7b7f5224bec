import { basename, parse } from "node:path";
import type { OutputFile } from "@tbnf/codegen";
import { ts } from "ts-morph";
import { COMPANION_KEYS, companionPathOf } from "./ids.ts";

/** The compiler's files with this extension, by key, importing each other under the names that the plugin gives them. */
export function modulesAmong(
  files: readonly OutputFile[],
  grammarPath: string,
  extension: "js" | "d.ts",
): Map<string, string> {
  const [stem, name] = [parse(grammarPath).name, basename(grammarPath)];
  const parts = [
    { key: "", output: stem, imported: name },
    ...COMPANION_KEYS.map((key) => ({ key, output: `${stem}.${key}`, imported: companionPathOf(name, key) })),
  ];
  const specifiers = new Map(parts.map(({ output, imported }) => [`./${output}.js`, `./${imported}`]));
  return new Map(
    parts.flatMap(({ key, output }) => {
      const text = files.find(({ path }) => path === `${output}.${extension}`)?.text;
      return text === undefined ? [] : [[key, key === "" ? text : withSpecifiers(text, specifiers)] as const];
    }),
  );
}

function withSpecifiers(source: string, specifiers: ReadonlyMap<string, string>): string {
  let text = source;
  for (const { fileName, pos } of ts.preProcessFile(source).importedFiles.reverse()) {
    const wanted = specifiers.get(fileName.replace(/%(25|23|3F)/g, decodeURIComponent));
    if (wanted) text = text.slice(0, pos) + text.slice(pos).replace(/^"(?:[^"\\]|\\.)*"/, () => JSON.stringify(wanted));
  }
  return text;
}
