import { isTokenName, Reporter } from "@tbnf/core";
import { type TextEdit as Edit, formatGrammar, refactorGrammar } from "@tbnf/workbench";
import type { TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { GrammarFile } from "../grammar-file.ts";
import { GLOBAL_SPACES, type Space } from "../names.ts";
import { filesSharing, type NameInFile, occurrencesOf, Resolver } from "../resolve.ts";
import { LSPErrorCodes, ResponseError } from "../vendor.ts";
import type { Workspace } from "../workspace.ts";

/** A field or a label is part of the values, and other rules may read it. */
const RENAMEABLE: readonly Space[] = [...GLOBAL_SPACES, "parameter", "typeParameter", "variable"];
const RESERVED = /^(Whitespace|char|EOF|let|in|fun|true|false)$/;

export function workspaceEditOf(edits: readonly Edit[], workspace: Workspace): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits) {
    const file = workspace.byPath(edit.path);
    if (!file) continue;
    changes[file.uri] ??= [];
    changes[file.uri]?.push({ range: file.rangeOf(edit), newText: edit.text });
  }
  return { changes };
}

/** Nothing while the file has a syntax error. */
export function formattingOf(file: GrammarFile): TextEdit[] {
  const text = formatGrammar(file, file.notation, new Reporter()) ?? file.text;
  return text === file.text ? [] : [{ range: file.rangeOf({ start: 0, end: file.text.length }), newText: text }];
}

export function canRename(place: NameInFile, workspace: Workspace): boolean {
  const definition = new Resolver(workspace.scopeOf(place.file)).definitionOf(place);
  return definition !== undefined && RENAMEABLE.includes(definition.name.space);
}

/**
 * Throws the reason, for the editor to show, if the grammar would no longer mean the same. `warn` is told of what is
 * left to change by hand.
 */
export function rename(
  place: NameInFile,
  to: string,
  workspace: Workspace,
  warn: (text: string) => void,
): WorkspaceEdit {
  const files = GLOBAL_SPACES.includes(place.name.space) ? filesSharing(place, workspace) : [place.file];
  const objection = to === place.name.text ? undefined : objectionTo(place, to, files, workspace, warn);
  if (objection)
    throw new ResponseError(LSPErrorCodes.RequestFailed, `Cannot rename ${place.name.text}: ${objection}.`);
  const edits = occurrencesOf(place, files).map(({ file, name }) => ({ ...name, path: file.path, text: to }));
  return workspaceEditOf(edits, workspace);
}

function objectionTo(
  place: NameInFile,
  to: string,
  files: readonly GrammarFile[],
  workspace: Workspace,
  warn: (text: string) => void,
): string | undefined {
  const { file, name } = place;
  const space = new Resolver(files).spaceOf(place);
  if (!canRename(place, workspace)) return "only what the grammar defines can be renamed, and no field";
  const pattern =
    file.notation === "tbnf" ? /^(?!\d)\p{ID_Continue}[\p{ID_Continue}-]*$/u : /^(?!\d)\p{ID_Continue}+$/u;
  if (!pattern.test(to)) return `${JSON.stringify(to)} is not a name`;
  const special = [to, ...(file.notation === "ebnf" ? [name.text] : [])].find((it) => RESERVED.test(it));
  if (special) return `the name ${special} has a meaning of its own`;
  const isRule = space === "rule" || space === "token";
  if (file.notation === "antlr" && isRule && isTokenName(to) !== (space === "token")) {
    return "the case of the first letter tells a token from a rule";
  }
  const rivals = files.flatMap(({ names }) => names).filter(({ text }) => text === to);
  const isClash = GLOBAL_SPACES.includes(space)
    ? rivals.some((it) => it.space !== "label" && (it.space !== "field" || space === "value"))
    : rivals.some(({ item }) => item === name.item);
  if (isClash) return `${to} is already in use`;
  if (!isRule && space !== "operator") return undefined;
  // The compiler knows more reasons, but only for a grammar without errors.
  const options = { ...workspace.settings, readFile: (path: string) => workspace.byPath(path)?.text };
  const refactoring = { kind: "rename", from: name.text, to } as const;
  const result = refactorGrammar(workspace.rootOf(file), refactoring, options, new Reporter());
  for (const caution of result?.cautions ?? []) warn(caution);
  return result?.refusals[0]?.reason;
}
