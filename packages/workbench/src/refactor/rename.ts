import { type AntlrSyntax as Antlr, didYouMean, placeOf, plural, spanOf, WHITESPACE_RULE } from "@tbnf/core";
import { replacing } from "../syntax/edits.ts";
import { occurrencesIn } from "../syntax/occurrences.ts";
import type { Project } from "../syntax/project.ts";
import { findNodes } from "../syntax/trees.ts";
import { wordsInTypeScript } from "./inline-code.ts";
import type { Workspace } from "./workspace.ts";

const MOST_PLACES = 20;

/** Renames a rule, a lexer rule or an operator in all the files of the grammar. Returns why it cannot, or null. */
export function rename(workspace: Workspace, from: string, to: string, followsImporters: boolean): string | null {
  const { project } = workspace;
  const { start, lexer } = project.analysis.written;
  const all = occurrencesIn(project.documents);
  const definitions = all.filter(({ isDefinition }) => isDefinition);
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
  if (main?.notation === "antlr" && main.root.kind === "lexer" && !isFragment && !followsImporters) {
    return "a parser grammar may use it; rename it in that grammar, which changes this file too";
  }
  if (kind === "token" && !isFragment && lexer?.rewriter)
    return "the lexer's superClass may know the token by its name";
  const mention = main?.notation === "antlr" ? mentionInCode(project, from, kind === "token") : undefined;
  if (mention) return `the code at ${mention} may refer to it`;

  const places = all.filter((it) => it.name === from && it.kind === kind);
  const objectionTo = ({ documents }: Project): string | null => {
    const renamed = occurrencesIn(documents).filter((it) => it.name === to && it.kind === kind);
    return renamed.length === places.length
      ? null
      : `${to} would not name ${kind === "operator" ? "an" : "a"} ${kind} everywhere that ${from} does`;
  };
  const edits = places.map(({ span }) => replacing(span, to));
  const reason = workspace.apply(edits, objectionTo, start === from && kind === "rule" ? to : start);
  if (reason !== null) return reason;
  const effect = kind === "token" ? `Its tokens now have the kind ${to}` : `Its type, and any $type, is now ${to}`;
  workspace.notes.push(`Renamed ${from} to ${to} in ${plural(places.length, "place")}. ${effect}.`);
  const left = wordsInTypeScript(workspace.project.documents).get(from) ?? [];
  if (left.length > 0) {
    const listed = left.slice(0, MOST_PLACES).map(placeOf).join(", ");
    const more = left.length > MOST_PLACES ? ` and ${left.length - MOST_PLACES} more` : "";
    workspace.cautions.push(
      `TypeScript is not rewritten. Check whether ${from} must become ${to} at ${listed}${more}.`,
    );
  }
  return null;
}

/** Embedded code reaches a rule as `$name` or `name()`, and a token by its bare name. */
function mentionInCode({ documents }: Project, name: string, isToken: boolean): string | undefined {
  const pattern = new RegExp(isToken ? `\\b${name}\\b` : `\\$${name}\\b|\\b${name}\\(`);
  const places = documents.flatMap(({ file, root }) =>
    [...findNodes<Antlr.Code>(root, "Code"), ...findNodes<Antlr.Arguments>(root, "Arguments")].flatMap((code) =>
      pattern.test(code.value) ? [spanOf(file, code)] : [],
    ),
  );
  return places[0] && placeOf(places[0]);
}
