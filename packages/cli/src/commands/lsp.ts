import { startLanguageServer } from "@tbnf/language-server/server";
import manifest from "../../../../package.json" with { type: "json" };
import { readText } from "../files/read.ts";

export function serveLanguage(): void {
  startLanguageServer(manifest.version, readText);
}
