import { reachableFrom } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { GrammarFile } from "./grammar-file.ts";
import { GLOBAL_SPACES, type Name, type Space } from "./names.ts";
import type { Workspace } from "./workspace.ts";

export interface NameInFile {
  readonly file: GrammarFile;
  readonly name: Name;
}

/** A rule's or an operator's name is also the name of its type, and a record's is also that of its constructor. */
const FALLBACKS: Partial<Record<Space, readonly Space[]>> = { type: ["rule", "operator"], value: ["type"] };

/** Finds what names stand for among some files, of which the earlier win. */
export class Resolver {
  readonly #definitions = new Map<string, NameInFile>();

  constructor(files: readonly GrammarFile[]) {
    for (const file of files) {
      for (const name of file.definitions)
        remembered(this.#definitions, `${name.space} ${name.text}`, () => ({ file, name }));
    }
  }

  get definitions(): NameInFile[] {
    return [...this.#definitions.values()];
  }

  definitionOf({ file, name }: NameInFile): NameInFile | undefined {
    if (name.isDefinition || name.binding) return { file, name: name.binding ?? name };
    const { space, text } = name;
    return [space, ...(FALLBACKS[space] ?? [])].map((it) => this.#definitions.get(`${it} ${text}`)).find(Boolean);
  }

  spaceOf(place: NameInFile): Space {
    return (this.definitionOf(place) ?? place).name.space;
  }
}

/** The files in which a global name means the same: a file that has it ties together all the grammars it is in. */
export function filesSharing({ file, name }: NameInFile, workspace: Workspace): GrammarFile[] {
  workspace.forgetListing();
  const grammarsAround = (member: GrammarFile): GrammarFile[] =>
    member.names.some(({ text }) => text === name.text) ? workspace.withImports(workspace.withImporters([member])) : [];
  return [...reachableFrom([file], grammarsAround)];
}

/** Every place in the files that has the same name with the same meaning. */
export function occurrencesOf(place: NameInFile, files: readonly GrammarFile[]): NameInFile[] {
  const { file, name } = place;
  if (!GLOBAL_SPACES.includes(name.space)) {
    const own = name.binding ?? name;
    return file.names.filter((it) => (it.binding ?? it) === own).map((it) => ({ file, name: it }));
  }
  const resolver = new Resolver(files);
  const space = resolver.spaceOf(place);
  const namesakes = files.flatMap((it) =>
    it.names.filter(({ text }) => text === name.text).map((each) => ({ file: it, name: each })),
  );
  return namesakes.filter((other) => resolver.spaceOf(other) === space);
}
