import {
  expand,
  expandOperators,
  type Grammar,
  inferShapes,
  inferTypes,
  placeFields,
  Reporter,
  type Rule,
  readGrammar,
  refusingOverflow,
  type Typing,
} from "@tbnf/core";
import { pathKey } from "@tbnf/files/paths";
import type { Hover } from "vscode-languageserver";
import type { GrammarFile } from "../grammar-file.ts";
import { GLOBAL_SPACES } from "../names.ts";
import { DIRECTIVES, FORMS, MARKS } from "../notations.ts";
import { type NameInFile, Resolver } from "../resolve.ts";
import { perGrammar, type Workspace } from "../workspace.ts";

const MOST_INSTANCES = 6;
const LONGEST_SOURCE = 600;

interface Meaning {
  readonly written: Grammar;
  readonly grammar: Grammar;
  readonly typing: Typing;
}

/** Unlike `analyze`, it goes on after errors, and leaves out the definitions that do not parse. */
const meaningOf = perGrammar((file, read, settings): Meaning | null => {
  const ignored = new Reporter();
  return refusingOverflow(file, ignored, () => {
    const main = { path: file.path, text: file.soundText };
    // An import that is missing counts as empty, unless a later folder may have it.
    const readFile = (path: string): string | null =>
      read(path)?.soundText ?? (settings.lib.length > 0 && file.notation === "antlr" ? null : "");
    const written = readGrammar(main, file.notation, readFile, ignored, undefined, settings);
    const expanded = written && expand(written, [], ignored);
    if (!written || !expanded) return null;
    const grammar = placeFields(expandOperators(expanded, ignored));
    return { written, grammar, typing: inferTypes(grammar, inferShapes(grammar, ignored), ignored) };
  });
});

export function hoverAt(file: GrammarFile, offset: number, workspace: Workspace): Hover | null {
  const name = file.nameAt(offset);
  if (!name) return directiveAt(file, offset);
  const definition = new Resolver(workspace.scopeOf(file)).definitionOf({ file, name });
  if (!definition || !GLOBAL_SPACES.includes(definition.name.space)) return null;
  return { contents: { kind: "markdown", value: describe(definition, file, workspace) }, range: file.rangeOf(name) };
}

/** In Markdown: a rule's type or any other definition's text, and then its doc comment. `from` is the file that asks. */
export function describe({ file, name }: NameInFile, from: GrammarFile, workspace: Workspace): string {
  const meaning = meaningOf(workspace.rootOf(from), workspace);
  const isMeant = (rule: Rule): boolean =>
    name.space === "operator" ? rule.name === name.text : name.space === "rule" && rule.tag === name.text && !rule.part;
  const instances = meaning?.grammar.rules.filter(isMeant) ?? [];
  const types = instances
    .slice(0, MOST_INSTANCES)
    .map((rule) => `${rule.name}: ${meaning?.typing.describeRule(rule.name)}`);
  const source = file.text
    .slice(name.item.start, name.item.end)
    .replace(new RegExp(`(?<=^.{${LONGEST_SOURCE}}).+`, "s"), "…");
  const { rules = [], declarations = [], lexer = null } = meaning?.written ?? {};
  const own = [...rules, ...declarations, ...(lexer?.rules ?? [])].find(
    ({ nameSpan }) => nameSpan.start === name.start && pathKey(nameSpan.file.path) === file.key,
  );
  const code = types.length > 0 ? fenced("typescript", types.join("\n")) : fenced(file.notation, source);
  return own?.doc ? `${code}\n\n${own.doc}` : code;
}

function fenced(language: string, code: string): string {
  const longestRun = Math.max(2, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

function directiveAt(file: GrammarFile, offset: number): Hover | null {
  const leaf = file.whole.nodeAt(offset);
  const word = leaf.parent?.kind === "FlagDirective" ? leaf.parent : leaf;
  const isText = /^(Literal|Pattern|Code)$/.test(word.parent?.kind ?? "") || word.isTrivia;
  const mark = MARKS.get(`${word.kind === "Cut" ? word.kind : word.parent?.kind} ${word.text}`);
  const value = isText ? undefined : (DIRECTIVES.get(word.text) ?? FORMS.get(word.text) ?? mark);
  return value ? { contents: { kind: "markdown", value }, range: file.rangeOf(word) } : null;
}
