import { accessSync, constants, readFileSync } from "node:fs";
import { type Encoding, encodeLike, encodingOfSource } from "./encodings/unicode.ts";
import { accessing, Fault } from "./faults.ts";
import { type FileToWrite, writeAtomically } from "./write.ts";

/** A new text for a user's file. Neither text has a byte-order mark. */
export interface Revision {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** Writes all of the files or none, each in the encoding and with the byte-order mark that it has. */
export async function saveRevisions(revisions: readonly Revision[], legacy: Encoding | undefined): Promise<void> {
  await writeAtomically(revisions.map((revision) => encoded(revision, legacy)));
}

function encoded({ path, before, after }: Revision, legacy: Encoding | undefined): FileToWrite {
  // Moving a new file into its place would succeed even if it is read-only.
  accessing(path, "write", () => accessSync(path, constants.W_OK));
  const bytes = accessing(path, "write", () => readFileSync(path));
  const encoding = encodingOfSource(bytes, legacy);
  if (!encodeLike(bytes, encoding, before).equals(bytes)) {
    throw new Fault(`${path}: error: it has changed since it was read, or is not valid text, so it is left alone`);
  }
  if (encoding.decode(encoding.encode(after)) !== after) {
    throw new Fault(`${path}: error: the new text cannot be written in ${encoding.name}, so the file is left alone`);
  }
  return { path, text: encodeLike(bytes, encoding, after) };
}
