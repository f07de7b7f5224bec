import { MOST_SYNTAX_ERRORS } from "@tbnf/core";
import { pathKey } from "@tbnf/files/paths";
import { locate } from "@tbnf/runtime";
import { checkGrammar, type Finding, type Fix } from "@tbnf/workbench";
import type { CodeAction, Diagnostic, Range } from "vscode-languageserver";
import { endOfWords, type GrammarFile } from "../grammar-file.ts";
import { CodeActionKind, DiagnosticSeverity, DiagnosticTag } from "../vendor.ts";
import { perGrammar, type Workspace } from "../workspace.ts";
import { workspaceEditOf } from "./editing.ts";

const check = perGrammar(
  (file, read, settings) => checkGrammar(file, { ...settings, readFile: (path) => read(path)?.text }).findings,
);

/** By URI, for the open files and for the files that they import. */
export function diagnosticsOf(workspace: Workspace): Map<string, Diagnostic[]> {
  const files = workspace.withImports(workspace.openFiles);
  return new Map(files.map((file) => [file.uri, findingsIn(file, workspace).map((it) => toDiagnostic(it, file))]));
}

function findingsIn(file: GrammarFile, workspace: Workspace): Finding[] {
  const all = check(workspace.rootOf(file), workspace);
  const own = all.filter(({ path }) => pathKey(path) === file.key).map((it) => explainingImport(it, file, workspace));
  if (!all.some(({ code }) => code === "syntax")) return own;
  // The compiler words a syntax error best, but in the ANTLR notation it stops at the first.
  const isReported = own.some(({ code }) => code === "syntax");
  if (isReported && file.notation !== "antlr") return own;
  const later = file.whole.errors
    .slice(isReported ? 1 : 0, MOST_SYNTAX_ERRORS)
    .map(({ start, end, message }): Finding => {
      const place = { path: file.path, start, end, ...locate(file.text, start) };
      return { ...place, severity: "error", code: "syntax", message, hint: null, fix: null };
    });
  return [...own, ...later];
}

/** The compiler cannot tell an import that is missing from one in a legacy encoding. */
function explainingImport(finding: Finding, file: GrammarFile, workspace: Workspace): Finding {
  if (finding.code !== "missing-import") return finding;
  const paths = file.imports.find(({ start, end }) => start <= finding.end && finding.start <= end)?.paths ?? [];
  return { ...finding, hint: paths.map((path) => workspace.whyUnreadable(path)).find(Boolean) ?? finding.hint };
}

function toDiagnostic(finding: Finding, file: GrammarFile): Diagnostic {
  const { severity, code, message, hint } = finding;
  return {
    range: file.rangeOf(finding),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "tbnf",
    code,
    message: hint === null ? message : `${message}\n${hint}`,
    ...(code === "unused-rule" ? { tags: [DiagnosticTag.Unnecessary] } : {}),
  };
}

export function quickFixesAt(file: GrammarFile, range: Range, workspace: Workspace): CodeAction[] {
  const [start, end] = [file.lines.offsetAt(range.start), file.lines.offsetAt(range.end)];
  return findingsIn(file, workspace)
    .filter((finding) => finding.start <= end && start <= finding.end)
    .flatMap((finding) => {
      const fix = finding.fix ?? respelling(finding, file) ?? missingSemicolon(finding, file);
      if (!fix) return [];
      return {
        title: fix.title.replace(/^./, (first) => first.toUpperCase()),
        kind: CodeActionKind.QuickFix,
        diagnostics: [toDiagnostic(finding, file)],
        edit: workspaceEditOf(fix.edits, workspace),
      };
    });
}

function respelling({ message, start, end, path }: Finding, file: GrammarFile): Fix | null {
  const [, complaint = "", meant] = /^(.*); did you mean (\S+)\?$/.exec(message) ?? [];
  const named = complaint.split(/[^@\p{ID_Continue}-]+/u);
  const words = [...file.text.slice(start, end).matchAll(/@?[\p{ID_Continue}-]+/gu)];
  const word = words.findLast(([text]) => named.includes(text));
  if (!word || meant === undefined) return null;
  const from = start + word.index;
  return { title: `change to ${meant}`, edits: [{ path, start: from, end: from + word[0].length, text: meant }] };
}

/** The parser notices only in the next definition. */
function missingSemicolon({ code, start, path }: Finding, file: GrammarFile): Fix | null {
  const index = code === "syntax" ? file.pieces.findLastIndex((piece) => piece.start <= start) : -1;
  for (const { document, shift } of file.pieces.slice(Math.max(index - 1, 0), index + 1)) {
    const [error, second] = document.errors;
    if (!error?.expected.includes('";"') || error.found !== null || second) continue;
    const end = endOfWords(document) + shift;
    return { title: "add the missing ;", edits: [{ path, start: end, end, text: ";" }] };
  }
  return null;
}
