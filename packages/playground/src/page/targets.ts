import { typescriptLanguage } from "@codemirror/lang-javascript";
import { type Language, StreamLanguage } from "@codemirror/language";
import { c, cpp, csharp, java } from "@codemirror/legacy-modes/mode/clike";
import { go } from "@codemirror/legacy-modes/mode/go";
import { oCaml } from "@codemirror/legacy-modes/mode/mllike";
import { python } from "@codemirror/legacy-modes/mode/python";
import { rust } from "@codemirror/legacy-modes/mode/rust";

/** What the Code tab can show, by back end. */
export const TARGETS: ReadonlyMap<string, { readonly title: string; readonly language: Language }> = new Map([
  ["typescript", { title: "TypeScript", language: typescriptLanguage }],
  ["python", { title: "Python", language: StreamLanguage.define(python) }],
  ["rust", { title: "Rust", language: StreamLanguage.define(rust) }],
  ["csharp", { title: "C#", language: StreamLanguage.define(csharp) }],
  ["go", { title: "Go", language: StreamLanguage.define(go) }],
  ["java", { title: "Java", language: StreamLanguage.define(java) }],
  ["c", { title: "C", language: StreamLanguage.define(c) }],
  ["cpp", { title: "C++", language: StreamLanguage.define(cpp) }],
  ["ocaml", { title: "OCaml", language: StreamLanguage.define(oCaml) }],
]);
