import { C } from "@tbnf/c";
import type { Backend } from "@tbnf/codegen";
import { CPP } from "@tbnf/cpp";
import { CSHARP } from "@tbnf/csharp";
import { EDITOR_MODULE } from "@tbnf/editor/module";
import { EXPORTERS } from "@tbnf/exporters";
import { GO } from "@tbnf/go";
import { JAVA } from "@tbnf/java";
import { nativeBackend, type Target } from "@tbnf/native";
import { OCAML } from "@tbnf/ocaml";
import { ARBITRARIES_MODULE, PRINT_MODULE } from "@tbnf/printer/module";
import { PYTHON } from "@tbnf/python";
import { RUST } from "@tbnf/rust";
import { type Companion, javaScriptBackend, typeScriptBackend, WALK_MODULE } from "@tbnf/typescript";

/** What `--emit` can add beside the parser. */
export const COMPANIONS: Readonly<Record<string, Companion>> = {
  print: PRINT_MODULE,
  walk: WALK_MODULE,
  arbitraries: ARBITRARIES_MODULE,
  editor: EDITOR_MODULE,
};

/** The other languages, each also under the name that Typed BNF's users know. */
export const TARGETS: ReadonlyMap<string, Target> = new Map([
  ["c", C],
  ["cpp", CPP],
  ["csharp", CSHARP],
  ["csharp-antlr", CSHARP],
  ["go", GO],
  ["java", JAVA],
  ["ocaml", OCAML],
  ["ocaml-menhir", OCAML],
  ["python", PYTHON],
  ["python-lark", PYTHON],
  ["rust", RUST],
  ["rust-lrpar", RUST],
]);

const writeTypeScript = typeScriptBackend(COMPANIONS);

/** `typescript-antlr` is the name that Typed BNF's users know. */
export const BACKENDS: ReadonlyMap<string, Backend> = new Map([
  ["typescript", writeTypeScript],
  ["typescript-antlr", writeTypeScript],
  ["javascript", javaScriptBackend(writeTypeScript)],
  ...Array.from(TARGETS, ([name, target]) => [name, nativeBackend(target)] as const),
  ...EXPORTERS,
]);
