// The build runs this file before any workspace package can be imported.
import { ts } from "ts-morph";
import { declaredBy, freeNamesIn, type Meaning } from "./scopes.ts";

const DECLARED_NAME =
  /^(?:export )?(?:declare |abstract )?(?:function\*?|class|const|let|var|interface|type) ([\w$]+)/gm;

/** A `Mention`. These are tuples since the built package holds thousands of them as JSON. */
type IndexedMention = readonly [name: string, meaning: Meaning, end: number, isShorthand?: true];

/** A top-level declaration in a source of the runtime. */
export interface IndexedDeclaration {
  readonly name: string;
  readonly meaning: Meaning;
  readonly comment: string;
  /** Its range, without `export`. */
  readonly start: number;
  readonly end: number;
  readonly mentions: readonly IndexedMention[];
}

/** The names that a source declares, found without parsing it. */
export function namesIn(source: string): string[] {
  return Array.from(source.matchAll(DECLARED_NAME), ([, name = ""]) => name);
}

/** Tells a source from the others in `STORED_INDEXES`. */
export function keyOf(source: string): string {
  return `${source.length} ${namesIn(source).join(" ")}`;
}

export function indexOf(source: string): IndexedDeclaration[] {
  return ts.createSourceFile("runtime.ts", source, ts.ScriptTarget.Latest, true).statements.flatMap((statement) => {
    const [declared] = declaredBy(statement);
    if (!declared || ts.isImportDeclaration(statement)) return [];
    const [name, meaning] = declared;
    const head = statement.getStart();
    // A comment that stands apart from the declaration is about its file.
    const comment = source.slice(statement.pos, head).split("\n\n").at(-1)?.trimStart() ?? "";
    const start = source.startsWith("export ", head) ? head + "export ".length : head;
    const mentions = freeNamesIn(statement).map(
      ({ name, meaning, end, isShorthand }): IndexedMention =>
        isShorthand ? [name, meaning, end, true] : [name, meaning, end],
    );
    return [{ name, meaning, comment, start, end: statement.end, mentions }];
  });
}
