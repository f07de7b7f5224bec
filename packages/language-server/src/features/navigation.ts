import type { DocumentHighlight, Location } from "vscode-languageserver";
import type { GrammarFile } from "../grammar-file.ts";
import { filesSharing, type NameInFile, occurrencesOf, Resolver } from "../resolve.ts";
import { DocumentHighlightKind } from "../vendor.ts";
import type { Workspace } from "../workspace.ts";

export function definitionAt(file: GrammarFile, offset: number, workspace: Workspace): Location | null {
  const paths = file.imports.find(({ start, end }) => start <= offset && offset <= end)?.paths ?? [];
  const imported = workspace.firstOf(paths);
  if (imported) return { uri: imported.uri, range: imported.rangeOf({ start: 0, end: 0 }) };
  const name = file.nameAt(offset);
  const definition = name && new Resolver(workspace.scopeOf(file)).definitionOf({ file, name });
  return definition ? locationOf(definition) : null;
}

export function referencesTo(place: NameInFile, withDefinitions: boolean, workspace: Workspace): Location[] {
  const places = occurrencesOf(place, filesSharing(place, workspace));
  return places.filter(({ name }) => withDefinitions || !name.isDefinition).map(locationOf);
}

export function highlightsOf(place: NameInFile): DocumentHighlight[] {
  return occurrencesOf(place, [place.file]).map(({ file, name }) => ({
    range: file.rangeOf(name),
    kind: name.isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}

function locationOf({ file, name }: NameInFile): Location {
  return { uri: file.uri, range: file.rangeOf(name) };
}
