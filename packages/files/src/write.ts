import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { accessing, codeOf } from "./faults.ts";
import { uninterrupted } from "./interrupts.ts";

export interface FileToWrite {
  readonly path: string;
  readonly text: string | Uint8Array;
}

interface StagedFile extends FileToWrite {
  /** Where the path's symbolic links lead. */
  readonly target: string;
  readonly temporary: string;
  /** Null for a new file. */
  readonly original: Uint8Array | null;
  /** Replacing it would lose its hard links or its owner. */
  readonly isWrittenInPlace: boolean;
}

/** What Windows says while a virus scanner or an indexer has a file open. */
const LOCK_CODES: readonly string[] = ["EPERM", "EACCES", "EBUSY"];
const RETRY_DELAYS_MS: readonly number[] = [10, 20, 40, 80, 160, 320, 640, 1280];

/** What the file holds, or null if there is none. */
export function currentText(path: string): string | null {
  return accessing(path, "write", () => (existsSync(path) ? readFileSync(path, "utf8") : null));
}

/** Writes all of the files or none. Each is complete beside its place before any is moved in. */
export async function writeAtomically(files: readonly FileToWrite[]): Promise<void> {
  if (files.length === 0) return;
  await uninterrupted(() => {
    const temporaries: string[] = [];
    const touched: StagedFile[] = [];
    try {
      const staged = files.map((file) => accessing(file.path, "write", () => stage(file, temporaries)));
      for (const file of staged) {
        touched.push(file);
        accessing(file.path, "write", () => retryWhileLocked(() => commit(file)));
      }
    } catch (error) {
      for (const file of touched) tryTo(() => restore(file));
      throw error;
    } finally {
      for (const temporary of temporaries) tryTo(() => rmSync(temporary, { force: true }));
    }
  });
}

function stage({ path, text }: FileToWrite, temporaries: string[]): StagedFile {
  mkdirSync(dirname(path), { recursive: true });
  const stats = existsSync(path) ? statSync(path) : null;
  const target = stats ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.tbnf-${process.pid}-${temporaries.length}.tmp`);
  temporaries.push(temporary);
  writeFileSync(temporary, text, { mode: stats ? 0o600 : 0o666 });
  const isWrittenInPlace = stats !== null && (stats.nlink > 1 || !copyOwnership(stats, temporary));
  return { path, text, target, temporary, original: stats && readFileSync(target), isWrittenInPlace };
}

/** False if this user may not give a file that owner and group. */
function copyOwnership({ uid, gid, mode }: Stats, path: string): boolean {
  const own = statSync(path);
  if ((own.uid !== uid || own.gid !== gid) && !tryTo(() => chownSync(path, uid, gid))) return false;
  chmodSync(path, mode);
  return true;
}

function commit({ text, target, temporary, isWrittenInPlace }: StagedFile): void {
  if (isWrittenInPlace) overwrite(target, text);
  else renameSync(temporary, target);
}

function restore({ target, original }: StagedFile): void {
  if (original === null) rmSync(target, { force: true });
  else if (!readFileSync(target).equals(original)) overwrite(target, original);
}

/** The file is not emptied first, so on a full disk it keeps the room for its old text. */
function overwrite(path: string, text: FileToWrite["text"]): void {
  writeFileSync(path, text, { flag: "r+" });
  truncateSync(path, Buffer.byteLength(text));
}

/** It blocks, since a turn of the event loop would let a signal in. */
function retryWhileLocked(work: () => void): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      work();
      return;
    } catch (error) {
      if (!LOCK_CODES.includes(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  work();
}

function tryTo(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
