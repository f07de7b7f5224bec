import type { Analysis, Reporter } from "@tbnf/core";
import { writeAntlr } from "./antlr/index.ts";
import { generatedNotice } from "./notice.ts";
import type { OutputFile, Settings } from "./options.ts";
import { writePureBnf } from "./pure-bnf/index.ts";
import { writeRailroad } from "./railroad/index.ts";
import { writeTreeSitter } from "./tree-sitter/index.ts";
import { writeJavaScript, writeTypeScript } from "./typescript/index.ts";
import { lineComment } from "./typescript/module/syntax.ts";

export type Backend = (analysis: Analysis, settings: Settings, report: Reporter) => OutputFile[];

/** For formats in which `//` starts a comment. */
function withNotice(backend: Backend): Backend {
  return (analysis, settings, report) => {
    const notice = lineComment(generatedNotice(settings.path)).join("\n");
    return backend(analysis, settings, report).map(({ path, text }) => ({ path, text: `${notice}\n\n${text}` }));
  };
}

/** `typescript-antlr` and `purebnf` are the names that Typed BNF's users know. */
export const BACKENDS: ReadonlyMap<string, Backend> = new Map([
  ["typescript", writeTypeScript],
  ["typescript-antlr", writeTypeScript],
  ["javascript", writeJavaScript],
  ["pure-bnf", withNotice(writePureBnf)],
  ["purebnf", withNotice(writePureBnf)],
  ["antlr", withNotice(writeAntlr)],
  ["tree-sitter", withNotice(writeTreeSitter)],
  ["railroad", writeRailroad],
]);
