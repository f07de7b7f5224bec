import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { locate } from "@tbnf/runtime";
import { Fault, reasonOf } from "../faults.ts";

export const STDIN_NAME = "<stdin>";

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. */
export function readText(path: string): string {
  try {
    return decode(readFileSync(path), path);
  } catch (error) {
    throw error instanceof Fault
      ? error
      : new Fault(`${path}: error: cannot read it: ${reasonOf(error)}`, { cause: error });
  }
}

export async function readStandardInput(): Promise<string> {
  return decode(await buffer(process.stdin), STDIN_NAME);
}

export function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, 400);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const isHalfZero = (parity: number): boolean =>
    zeros(parity) > sample.length / 3 && zeros(1 - parity) < zeros(parity) / 4;
  if (bytes.length < 4 || bytes.length % 2 === 1) return "utf-8";
  return isHalfZero(1) ? "utf-16le" : isHalfZero(0) ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  const offset = encoding === "utf-8" ? firstInvalidUtf8(bytes) : bytes.length % 2 === 1 ? text.length - 1 : -1;
  if (encoding === "utf-16le" && bytes[2] === 0 && bytes[3] === 0)
    throw new Fault(`${name}:1:1: error: this is UTF-32; save the file as UTF-8`);
  if (offset < 0) return text;
  const { line, column } = locate(text, offset);
  const advice = "the file may be in a legacy encoding such as Latin-1, so save it as UTF-8";
  throw new Fault(
    `${name}:${line}:${column}: error: ${encoding === "utf-8" ? `invalid UTF-8; ${advice}` : "invalid UTF-16: it ends in half a character"}`,
  );
}

/** The offset in the decoded text, or -1. */
function firstInvalidUtf8(bytes: Uint8Array): number {
  if (isUtf8(bytes)) return -1;
  // Decoding replaces what is invalid, so encoding again first differs within that.
  const again = Buffer.from(Buffer.from(bytes).toString("utf8"));
  const same = bytes.findIndex((byte, index) => byte !== again[index]);
  return new TextDecoder().decode(bytes.subarray(0, same < 0 ? bytes.length : same), { stream: true }).length;
}
