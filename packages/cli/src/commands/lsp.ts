import { startLanguageServer } from "@tbnf/language-server/server";
import manifest from "../../../../package.json" with { type: "json" };
import type { Encoding } from "../files/encodings.ts";
import { readText } from "../files/read.ts";

export function serveLanguage(encoding?: Encoding): void {
  startLanguageServer(manifest.version, (path) => readText(path, encoding));
}
