import type { Backend } from "@tbnf/codegen";
import { EDITOR_MODULE } from "@tbnf/editor/module";
import { EXPORTERS } from "@tbnf/exporters";
import { ARBITRARIES_MODULE, PRINT_MODULE } from "@tbnf/printer/module";
import { type Companion, javaScriptBackend, typeScriptBackend, WALK_MODULE } from "@tbnf/typescript";

/** What `--emit` can add beside the parser. */
export const COMPANIONS: Readonly<Record<string, Companion>> = {
  print: PRINT_MODULE,
  walk: WALK_MODULE,
  arbitraries: ARBITRARIES_MODULE,
  editor: EDITOR_MODULE,
};

const writeTypeScript = typeScriptBackend(COMPANIONS);

/** `typescript-antlr` is the name that Typed BNF's users know. */
export const BACKENDS: ReadonlyMap<string, Backend> = new Map([
  ["typescript", writeTypeScript],
  ["typescript-antlr", writeTypeScript],
  ["javascript", javaScriptBackend(writeTypeScript)],
  ...EXPORTERS,
]);
