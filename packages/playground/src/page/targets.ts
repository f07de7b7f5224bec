import { typescriptLanguage } from "@codemirror/lang-javascript";
import { type Language, StreamLanguage } from "@codemirror/language";
import { python } from "@codemirror/legacy-modes/mode/python";

/** What the Code tab can show, by back end. */
export const TARGETS: ReadonlyMap<string, { readonly title: string; readonly language: Language }> = new Map([
  ["typescript", { title: "TypeScript", language: typescriptLanguage }],
  ["python", { title: "Python", language: StreamLanguage.define(python) }],
]);
