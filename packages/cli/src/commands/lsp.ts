import { readText } from "@tbnf/files";
import type { Encoding } from "@tbnf/files/encodings";
import { startLanguageServer } from "@tbnf/language-server";
import manifest from "../../../../package.json" with { type: "json" };

export function serveLanguage(encoding?: Encoding): void {
  startLanguageServer(manifest.version, (path) => readText(path, encoding));
}
