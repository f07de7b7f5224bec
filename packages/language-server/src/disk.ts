import { type Dirent, readdirSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { GRAMMAR_EXTENSION } from "@tbnf/core";

/** An editor may open a home folder as its workspace. */
const MOST_FOLDERS = 5000;

/** With forward slashes, as the compiler gives paths. Null for anything but a local file. */
export function pathOf(uri: string): string | null {
  try {
    return fileURLToPath(uri).replaceAll("\\", "/");
  } catch {
    return null;
  }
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
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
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
