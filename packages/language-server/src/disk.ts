import { type Dirent, readdirSync, statSync } from "node:fs";
import { GRAMMAR_EXTENSION } from "@tbnf/core";
import { isSearched } from "@tbnf/files/paths";
import { URI } from "./vendor.ts";

/** An editor may open a home folder as its workspace. */
const MOST_FOLDERS = 5000;

/** With forward slashes, as the compiler gives paths. Null for anything but a local file. */
export function pathOf(uri: string): string | null {
  try {
    const parsed = URI.parse(uri, true);
    return parsed.scheme === "file"
      ? parsed.with({ authority: parsed.authority.replace(/^localhost$/, "") }).fsPath.replaceAll("\\", "/")
      : null;
  } catch {
    return null;
  }
}

/** Spelt as VS Code does, which escapes `+` and the colon of a drive. */
export function uriOf(path: string): string {
  return URI.file(path).toString();
}

/** Changes whenever the file does. Null if there is none. */
export function stampOf(path: string): string | null {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.ctimeMs} ${stats.size}` : null;
  } catch {
    return null;
  }
}

/** The grammars in the folders and below them, nearest first, leaving out hidden folders and dependencies. */
export function grammarsBelow(roots: Iterable<string>): string[] {
  const folders = new Set(roots);
  const found: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = `${folder.replace(/\/$/, "")}/${entry.name}`;
      if (!isSearched(entry.name)) continue;
      if (entry.isDirectory() && folders.size < MOST_FOLDERS) folders.add(path);
      else if (GRAMMAR_EXTENSION.test(path)) found.push(path);
    }
  }
  return found;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
