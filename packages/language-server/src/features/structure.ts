import type { DocumentSymbol, FoldingRange } from "vscode-languageserver";
import type { GrammarFile } from "../grammar-file.ts";
import { SymbolKind } from "../vendor.ts";
import { KINDS } from "./kinds.ts";

export function symbolsOf(file: GrammarFile): DocumentSymbol[] {
  return file.definitions.map((name) => ({
    name: name.text,
    kind: KINDS[name.space].symbol ?? SymbolKind.Namespace,
    range: file.rangeOf(name.space === "operator" ? name : name.item),
    selectionRange: file.rangeOf(name),
  }));
}

/** Each definition from the line of its name, and each run of comments. */
export function foldsOf(file: GrammarFile): FoldingRange[] {
  const folds: FoldingRange[] = [];
  for (const { node, shift } of file.items) {
    const isComment = node.kind === "Comment";
    if (!isComment && node.field !== "items") continue;
    const { start, end } = file.rangeOf({ start: (node.child("name") ?? node).start + shift, end: node.end + shift });
    const last = folds.at(-1);
    if (isComment && last?.kind === "comment" && last.endLine === start.line - 1) last.endLine = end.line;
    else if (!isComment) folds.push({ startLine: start.line, endLine: end.line });
    else if (last?.endLine !== start.line) folds.push({ startLine: start.line, endLine: end.line, kind: "comment" });
  }
  return folds.filter(({ startLine, endLine }) => endLine > startLine);
}
