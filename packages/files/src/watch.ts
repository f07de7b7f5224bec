import { existsSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { GRAMMAR_EXTENSION } from "@tbnf/core";
import { showFault } from "./faults.ts";

const SETTLING_MS = 50;

/**
 * Runs `work` now, and again whenever a grammar in one of the `folders` or one of the files that it returns changes.
 * Folders are watched rather than files, since editors save by replacing the file.
 */
export async function runOnChange(folders: readonly string[], work: () => Promise<Iterable<string>>): Promise<void> {
  const watching = new Set<string>();
  let inputs = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  const observe = (folder: string, recursive: boolean): void => {
    const key = `${recursive} ${folder}`;
    if (watching.has(key) || !existsSync(folder)) return;
    const watcher = watch(folder, { recursive }, (_event, name) => {
      if (name !== null && !inputs.has(resolve(folder, name)) && !(recursive && GRAMMAR_EXTENSION.test(name))) return;
      clearTimeout(timer);
      timer = setTimeout(() => (queue = queue.then(run).catch(showFault)), SETTLING_MS);
    });
    watcher.on("error", () => watching.delete(key));
    watching.add(key);
  };
  const run = async (): Promise<void> => {
    inputs = new Set(Array.from(await work(), (path) => resolve(path)));
    for (const folder of folders) observe(resolve(folder), true);
    for (const input of inputs) observe(dirname(input), false);
    console.error("Watching for changes.");
  };
  await run();
}
