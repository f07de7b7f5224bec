import { isUtf8 } from "node:buffer";
import { locate } from "@tbnf/runtime";
import { Fault } from "../faults.ts";

export interface Encoding {
  readonly name: string;
  /** Keeps a byte-order mark, and gives U+FFFD for what is invalid. */
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const MARK = "\uFEFF";

function unicode(name: string, encode: Encoding["encode"]): Encoding {
  return { name, encode, decode: (bytes) => new TextDecoder(name, { ignoreBOM: true }).decode(bytes) };
}

const UTF_8 = unicode("UTF-8", (text) => Buffer.from(text));
const UTF_16LE = unicode("UTF-16LE", (text) => Buffer.from(text, "utf16le"));
const UTF_16BE = unicode("UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16());

/** For a grammar or another file of ours. `legacy` is the last resort, so a UTF-8 grammar can parse Latin-1 input. */
export function encodingOfSource(bytes: Buffer, legacy: Encoding | undefined): Encoding {
  return markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? (legacy && !isUtf8(bytes) ? legacy : UTF_8);
}

/** For a text to parse. Only a byte-order mark overrules what the user has said. */
export function encodingOfInput(bytes: Buffer, named: Encoding | undefined): Encoding {
  return markedEncoding(bytes) ?? named ?? unmarkedUtf16(bytes) ?? UTF_8;
}

function markedEncoding(bytes: Buffer): Encoding | undefined {
  return [UTF_8, UTF_16LE, UTF_16BE].find((encoding) => hasMark(bytes, encoding));
}

function hasMark(bytes: Buffer, { decode }: Encoding): boolean {
  return decode(bytes.subarray(0, 4)).startsWith(MARK);
}

/** It shows in the zero half of each ASCII character. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes.length < 4 || bytes.length % 2 === 1) return undefined;
  const sample = bytes.subarray(0, 400);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const isHalfZero = (parity: number): boolean =>
    zeros(parity) > sample.length / 3 && zeros(1 - parity) < zeros(parity) / 4;
  return isHalfZero(1) ? UTF_16LE : isHalfZero(0) ? UTF_16BE : undefined;
}

/** The text without its byte-order mark. Throws a Fault that says where the bytes are not of this encoding. */
export function decode(bytes: Buffer, encoding: Encoding, path: string): string {
  if (/^(fffe0000|0000feff)/.test(bytes.toString("hex", 0, 4))) {
    throw new Fault(`${path}:1:1: error: this is UTF-32; save the file as UTF-8`);
  }
  const text = encoding.decode(bytes);
  const again = text.includes("\uFFFD") ? encoding.encode(text) : bytes;
  if (again.equals(bytes)) return text.startsWith(MARK) ? text.slice(1) : text;
  const differing = bytes.findIndex((byte, index) => byte !== again[index]);
  const valid = encoding.decode(bytes.subarray(0, differing < 0 ? bytes.length : differing)).replace(/\uFFFD$/, "");
  const { line, column } = locate(text, valid.length);
  const advice =
    encoding === UTF_8 && !hasMark(bytes, UTF_8)
      ? "; the file may be in a legacy encoding such as Latin-1, so save it as UTF-8, or name that, as in --encoding windows-1252"
      : "";
  throw new Fault(`${path}:${line}:${column}: error: invalid ${encoding.name}${advice}`);
}

/** The text in the encoding of `original`, with a byte-order mark if that has one. */
export function encodeLike(original: Buffer, encoding: Encoding, text: string): Buffer {
  return encoding.encode(hasMark(original, encoding) ? MARK + text : text);
}
