import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { GRAMMAR_EXTENSION } from "@tbnf/core";
import type { ChokidarOptions, FSWatcher } from "chokidar";
import { Fault, reasonOf, showFault } from "./faults.ts";
import { isSearched } from "./paths.ts";
import { isFolder } from "./read.ts";

const SETTLING_MS = 50;

/** Runs `work` now, and again whenever a grammar in one of the `folders` or one of the files that it returns changes. */
export async function runOnChange(folders: readonly string[], work: () => Promise<Iterable<string>>): Promise<void> {
  const { watch } = await import("chokidar");
  const home = process.cwd();
  const roots = folders.map((folder) => resolve(folder));
  const watched = new Set(roots);
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(run).catch(showFault)), SETTLING_MS);
  };
  const observe = (paths: string[], options: ChokidarOptions = {}): Promise<void> =>
    new Promise((ready) => {
      const watcher: FSWatcher = watch(paths, { ...options, ignoreInitial: true, ignorePermissionErrors: true });
      for (const event of ["add", "change", "unlink"] as const) watcher.on(event, schedule);
      watcher.on("error", (error) => showFault(new Fault(`error: cannot watch for changes: ${reasonOf(error)}`)));
      watcher.once("ready", ready);
    });
  const run = async (): Promise<void> => {
    // The current folder may have been removed and made again.
    if (!isFolder(home)) return showFault(new Fault(`${home}: error: cannot read it: no such file or folder`));
    process.chdir(home);
    const started = Date.now();
    const fresh = [...new Set(Array.from(await work(), (path) => resolve(home, path)))].filter(
      (path) => !watched.has(path),
    );
    for (const path of fresh) watched.add(path);
    if (fresh.length > 0) await observe(fresh);
    // Nothing was watching these while the work read them.
    if (fresh.some((path) => hasChangedSince(path, started))) schedule();
    console.error("Watching for changes.");
  };

  const ignored: ChokidarOptions["ignored"] = (path, stats) =>
    !roots.includes(resolve(path)) &&
    (!isSearched(basename(path)) || (stats?.isFile() === true && !GRAMMAR_EXTENSION.test(path)));
  if (roots.length > 0) await observe(roots, { ignored });
  queue = run();
  await queue;
}

function hasChangedSince(path: string, time: number): boolean {
  try {
    return statSync(path).ctimeMs >= time;
  } catch {
    return false;
  }
}
