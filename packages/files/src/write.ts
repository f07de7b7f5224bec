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
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { accessing } from "./faults.ts";

export interface FileToWrite {
  readonly path: string;
  readonly text: string | Uint8Array;
}

const INTERRUPTS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** What the file holds, or null if there is none. */
export function currentText(path: string): string | null {
  return accessing(path, "write", () => (existsSync(path) ? readFileSync(path, "utf8") : null));
}

/** Writes all of the files beside their places first, and only then moves them in, so that none is left half written. */
export async function writeAtomically(files: readonly FileToWrite[]): Promise<void> {
  if (files.length === 0) return;
  const staged: { path: string; temporary: string; target: string }[] = [];
  const stage = ({ path, text }: FileToWrite): void => {
    mkdirSync(dirname(path), { recursive: true });
    const isNew = !existsSync(path);
    const target = isNew ? path : realpathSync(path);
    const temporary = join(dirname(target), `.tbnf-${process.pid}-${staged.length}.tmp`);
    staged.push({ path, temporary, target });
    writeFileSync(temporary, text);
    if (!isNew) chmodSync(temporary, statSync(target).mode);
  };
  holdInterrupts();
  try {
    for (const file of files) accessing(file.path, "write", () => stage(file));
    for (const { path, temporary, target } of staged) accessing(path, "write", () => renameSync(temporary, target));
  } catch (error) {
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
    throw error;
  } finally {
    await releaseInterrupts();
  }
}

/** The writes that are under way. A bundler may start several at once. */
let holders = 0;

/** A signal that has a listener waits for the end of the synchronous work. */
function holdInterrupts(): void {
  if (holders++ === 0) for (const signal of INTERRUPTS) process.prependListener(signal, raiseAgain);
}

async function releaseInterrupts(): Promise<void> {
  // Signals are delivered between two turns of the event loop.
  await setImmediate();
  await setImmediate();
  if (--holders === 0) for (const signal of INTERRUPTS) process.off(signal, raiseAgain);
}

/** Ends the process as the signal would have, unless a bundler that we run in has plans of its own. */
function raiseAgain(signal: NodeJS.Signals): void {
  process.off(signal, raiseAgain);
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
