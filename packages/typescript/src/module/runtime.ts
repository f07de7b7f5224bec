import { reachableFrom } from "@tbnf/core";
import { ts } from "ts-morph";
import { declaredBy, mentionsIn, TYPE } from "./scopes.ts";

export interface RuntimeDeclaration {
  readonly name: string;
  readonly isType: boolean;
  readonly uses: readonly string[];
  readonly comment: string;
  /** Without `export`. */
  readonly code: string;
}

const DECLARED_NAME =
  /(?<=^(?:export )?(?:declare |abstract )?(?:function\*?|class|const|let|interface|type) )[\w$]+/gm;

const parsedSources = new Map<string, RuntimeDeclaration[]>();

function declarationsIn(source: string): RuntimeDeclaration[] {
  const declarations =
    parsedSources.get(source) ??
    ts.createSourceFile("runtime.ts", source, ts.ScriptTarget.Latest, true).statements.flatMap(describe);
  parsedSources.set(source, declarations);
  return declarations;
}

function describe(statement: ts.Statement): RuntimeDeclaration[] {
  const [declared] = declaredBy(statement);
  if (!declared || ts.isImportDeclaration(statement)) return [];
  const uses = mentionsIn(statement).flatMap(({ name, isLocal }) => (isLocal ? [] : [name]));
  // A comment that stands apart from the declaration is about its file.
  const comment =
    statement.getFullText().slice(0, statement.getLeadingTriviaWidth()).split("\n\n").at(-1)?.trimStart() ?? "";
  const code = statement.getText().replace(/^export /, "");
  return [{ name: declared[0], isType: declared[1] === TYPE, uses, comment, code }];
}

/** The declarations with these names and all that they use, in source order. Those that `isImported` use nothing. */
export function runtimeDeclarations(
  sources: readonly string[],
  names: Iterable<string>,
  isImported: (name: string) => boolean,
): RuntimeDeclaration[] {
  // Only sources that declare a needed name are parsed, which spares most modules most of the runtime.
  const homes = new Map(
    sources.flatMap((source) => Array.from(source.matchAll(DECLARED_NAME), ([name]) => [name, source])),
  );
  const usesOf = (name: string): readonly string[] =>
    !isImported(name) ? declarationsIn(homes.get(name) ?? "").flatMap((it) => (it.name === name ? it.uses : [])) : [];
  const needed = reachableFrom(names, usesOf);
  const drawnOn = new Set(Array.from(needed, (name) => homes.get(name)));
  return [...new Set(sources)]
    .flatMap((source) => (drawnOn.has(source) ? declarationsIn(source) : []))
    .filter(({ name }) => needed.has(name));
}
