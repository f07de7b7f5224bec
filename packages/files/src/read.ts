import { existsSync, readFileSync, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { decode, type Encoding, encodingOfSource } from "./encodings/unicode.ts";
import { accessing } from "./faults.ts";

export const STDIN_NAME = "<stdin>";

export function readBytes(path: string): Buffer {
  return accessing(path, "read", () => readFileSync(path));
}

/** The text of a grammar or another file of ours, without its byte-order mark. */
export function readText(path: string, legacy: Encoding | undefined): string {
  const bytes = readBytes(path);
  return decode(bytes, encodingOfSource(bytes, legacy), path);
}

/** `-` is standard input. */
export async function readInput(path: string): Promise<Buffer> {
  if (path !== "-") return readBytes(path);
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
