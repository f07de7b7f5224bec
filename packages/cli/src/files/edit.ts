import { accessSync, constants, readFileSync } from "node:fs";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { Fault, reasonOf } from "../faults.ts";
import { encodingOf } from "./read.ts";
import { writeAtomically } from "./write.ts";

/** A new text for a user's file. Neither text has a byte-order mark. */
export interface Revision {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** Writes all of the files or none, each in the encoding and with the byte-order mark that it has. */
export function saveRevisions(revisions: readonly Revision[]): void {
  writeAtomically(
    revisions.map(({ path, before, after }) => {
      const bytes = bytesToReplace(path);
      const encode = encoderLike(bytes);
      if (!encode(before).equals(bytes)) {
        throw new Fault(`${path}: error: it has changed since it was read, or is not valid text, so it is left alone`);
      }
      return { path, text: encode(after) };
    }),
  );
}

function bytesToReplace(path: string): Buffer {
  try {
    // Moving a new file into its place would succeed even if it is read-only.
    accessSync(path, constants.W_OK);
    return readFileSync(path);
  } catch (error) {
    throw new Fault(`${path}: error: cannot write it: ${reasonOf(error)}`);
  }
}

function encoderLike(bytes: Buffer): (text: string) => Buffer {
  const encoding = encodingOf(bytes);
  const mark = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes.subarray(0, 4)).startsWith("\uFEFF");
  return (text) => {
    const encoded = Buffer.from(mark ? `\uFEFF${text}` : text, encoding === "utf-8" ? "utf8" : "utf16le");
    return encoding === "utf-16be" ? encoded.swap16() : encoded;
  };
}

/** A unified diff. */
export function diffOf({ path, before, after }: Revision): string {
  return createTwoFilesPatch(path, path, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}
