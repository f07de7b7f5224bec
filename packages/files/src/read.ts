import { existsSync, readFileSync, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { decode, type Encoding, encodingOfSource } from "./encodings/unicode.ts";
import { Fault, reasonOf } from "./faults.ts";

export const STDIN_NAME = "<stdin>";

export function cannotRead(path: string, cause: unknown): Fault {
  return new Fault(`${path}: error: cannot read it: ${reasonOf(cause)}`, { cause });
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw cannotRead(path, error);
  }
}

/** The text of a grammar or another file of ours, without its byte-order mark. */
export function readText(path: string, legacy: Encoding | undefined): string {
  const bytes = readBytes(path);
  return decode(bytes, encodingOfSource(bytes, legacy), path);
}

export function readStandardInput(): Promise<Buffer> {
  // Waiting in silence would look like a hang.
  if (process.stdin.isTTY) console.error("Reading standard input; end it with Ctrl+D.");
  return buffer(process.stdin);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[^./\\]*$/, "");
}
