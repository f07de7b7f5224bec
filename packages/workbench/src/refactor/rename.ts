import { type AntlrSyntax as Antlr, didYouMean, placeOf, spanOf, WHITESPACE_RULE } from "@tbnf/core";
import { replacing } from "../syntax/edits.ts";
import { occurrencesIn } from "../syntax/occurrences.ts";
import type { SoundProject } from "../syntax/project.ts";
import { findNodes } from "../syntax/trees.ts";
import type { Workspace } from "./workspace.ts";

/** Renames a rule or a lexer rule in all the files of the grammar. */
export function rename(workspace: Workspace, from: string, to: string): void {
  const reason = tryToRename(workspace, from, to);
  if (reason !== null) workspace.refusals.set(from, reason);
}

function tryToRename(workspace: Workspace, from: string, to: string): string | null {
  const { project } = workspace;
  const { start, lexer } = project.analysis.written;
  const all = occurrencesIn(project.documents);
  const definitions = all.filter(({ role }) => role === "definition");
  const kind = definitions.find(({ name }) => name === from)?.kind;
  const taken = all.find(({ name }) => name === to);
  const known = definitions.map(({ name }) => name);
  if (!kind) return `there is no such rule${didYouMean(from, known)}`;
  if (!/^[\p{ID_Continue}-]+$/u.test(to)) return `${JSON.stringify(to)} is not a name`;
  if (taken) return `${to} is already in use, at ${placeOf(taken.span)}`;
  if (lexer ? to === "EOF" : [from, to].includes(WHITESPACE_RULE) || to === "char") {
    return `the name ${from === WHITESPACE_RULE ? from : to} has a meaning of its own`;
  }
  const [main] = project.documents;
  const isFragment = lexer?.rules.some((rule) => rule.name === from && rule.isFragment);
  if (main?.notation === "antlr" && main.root.kind === "lexer" && !isFragment) {
    return "a parser grammar may use it; rename it in that grammar, which changes this file too";
  }
  if (kind === "token" && !isFragment && lexer?.rewriter)
    return "the lexer's superClass may know the token by its name";
  const mention = mentionInCode(project, from, kind === "token");
  if (mention) return `the code at ${mention} may refer to it`;

  const places = all.filter((it) => it.name === from && it.kind === kind);
  const reason = workspace.apply(
    places.map(({ span }) => replacing(span, to)),
    (after) => {
      const renamed = occurrencesIn(after.documents).filter((it) => it.name === to && it.kind === kind);
      if (renamed.length !== places.length) return `${to} would not name a ${kind} everywhere that ${from} does`;
      const newStart = after.analysis.written.start;
      return newStart === (start === from && kind === "rule" ? to : start)
        ? null
        : `${newStart} would become the start rule`;
    },
  );
  if (reason !== null) return reason;
  const effect = kind === "token" ? `Its tokens now have the kind ${to}` : `Its type, and any $type, is now ${to}`;
  workspace.notes.push(`Renamed ${from} to ${to} in ${places.length} place${places.length > 1 ? "s" : ""}. ${effect}.`);
  return null;
}

/** Embedded code reaches a rule as `$name` or `name()`, and a token by its bare name. */
function mentionInCode({ documents }: SoundProject, name: string, isToken: boolean): string | undefined {
  const pattern = new RegExp(isToken ? `\\b${name}\\b` : `\\$${name}\\b|\\b${name}\\(`);
  const places = documents.flatMap(({ file, root }) =>
    [...findNodes<Antlr.Code>(root, "Code"), ...findNodes<Antlr.Arguments>(root, "Arguments")].flatMap((code) =>
      pattern.test(code.value) ? [spanOf(file, code)] : [],
    ),
  );
  return places[0] && placeOf(places[0]);
}
