import { createRequire } from "node:module";
import type { Encoding } from "./unicode.ts";

// In a file of its own, since the VS Code extension bundles the rest as CommonJS, which has no `import.meta`.

/** Null if there is none of that name. Node's own decoders have no encoders, and some misread Windows-1252. */
export function findEncoding(name: string): Encoding | null {
  // Few runs name an encoding, so the others do not wait for its tables.
  const iconv: typeof import("iconv-lite") = createRequire(import.meta.url)("iconv-lite");
  if (!iconv.encodingExists(name)) return null;
  return {
    name,
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name, { addBOM: false }),
  };
}
