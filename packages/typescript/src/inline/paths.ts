import { type Code, segmentsOf } from "@tbnf/core";
import { ts } from "ts-morph";
import { quote } from "../module/syntax.ts";

export function relativePath(from: readonly string[], to: readonly string[]): string {
  const differing = from.findIndex((name, index) => name !== to[index]);
  const shared = differing < 0 ? from.length : differing;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
}

/** The way from the main grammar's folder to that of the file that holds the code. */
export function folderOf({ span }: Code, mainPath: string): string {
  return relativePath(segmentsOf(mainPath).slice(0, -1), segmentsOf(span.file.path).slice(0, -1));
}

/** A relative specifier as it is written in a module from which `folder` leads to where it was written. */
export function rebased(specifier: string, folder: string): string {
  if (!/^\.\.?(\/|$)/.test(specifier)) return specifier;
  const path = segmentsOf(`${folder}/${specifier}`).join("/");
  return /^\.\.(\/|$)/.test(path) ? path : path ? `./${path}` : ".";
}

/** The code with each of its imports rebased. */
export function withRebasedImports(text: string, folder: string): string {
  const imports = folder === "." ? [] : ts.preProcessFile(text).importedFiles;
  return imports.reduceRight((code, { fileName, pos }) => {
    const isPlain = code.startsWith(fileName, pos + 1);
    return isPlain
      ? code.slice(0, pos) + quote(rebased(fileName, folder)) + code.slice(pos + fileName.length + 2)
      : code;
  }, text);
}
