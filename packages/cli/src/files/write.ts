import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { Fault, reasonOf } from "../faults.ts";

export interface FileToWrite {
  readonly path: string;
  readonly text: string | Uint8Array;
}

/** What the file holds, or null if there is none. */
export function currentText(path: string): string | null {
  try {
    return existsSync(path) ? readFileSync(path, "utf8") : null;
  } catch (error) {
    throw new Fault(`${path}: error: cannot write it: ${reasonOf(error)}`);
  }
}

/** Writes all of the files beside their places first, and only then moves them in, so that none is left half written. */
export function writeAtomically(files: readonly FileToWrite[]): void {
  // A listener makes a signal wait for the end of this synchronous work.
  const exit = (signal: NodeJS.Signals): never => process.exit(signal === "SIGINT" ? 130 : 143);
  process.once("SIGINT", exit).once("SIGTERM", exit);
  const staged = new Map<string, string>();
  let current = "";
  try {
    for (const { path, text } of files) {
      current = path;
      mkdirSync(dirname(path), { recursive: true });
      const target = existsSync(path) ? realpathSync(path) : path;
      const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
      staged.set(temporary, target);
      writeFileSync(temporary, text);
      if (existsSync(target)) chmodSync(temporary, statSync(target).mode);
    }
    for (const [temporary, target] of staged) renameSync(temporary, target);
  } catch (error) {
    for (const temporary of [...staged.keys()].filter((path) => existsSync(path))) rmSync(temporary);
    throw new Fault(`${current}: error: cannot write it: ${reasonOf(error)}`);
  } finally {
    setImmediate(() => setImmediate(() => process.off("SIGINT", exit).off("SIGTERM", exit)));
  }
}
