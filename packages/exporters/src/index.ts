import { type Backend, generatedNotice } from "@tbnf/codegen";
import { lineComment } from "@tbnf/typescript/syntax";
import { writeAntlr } from "./antlr/index.ts";
import { writePureBnf } from "./pure-bnf/index.ts";
import { writeRailroad } from "./railroad/index.ts";
import { writeTreeSitter } from "./tree-sitter/index.ts";

/** For formats in which `//` starts a comment. */
function withNotice(backend: Backend): Backend {
  return (analysis, settings, report) => {
    const notice = lineComment(generatedNotice(settings.path)).join("\n");
    return backend(analysis, settings, report).map(({ path, text }) => ({ path, text: `${notice}\n\n${text}` }));
  };
}

/** The back ends that write the grammar itself in another form. `purebnf` is the name that Typed BNF's users know. */
export const EXPORTERS: ReadonlyMap<string, Backend> = new Map([
  ["pure-bnf", withNotice(writePureBnf)],
  ["purebnf", withNotice(writePureBnf)],
  ["antlr", withNotice(writeAntlr)],
  ["tree-sitter", withNotice(writeTreeSitter)],
  ["railroad", writeRailroad],
]);
