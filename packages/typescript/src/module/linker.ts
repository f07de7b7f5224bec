import type { Settings } from "@tbnf/codegen";
import { reachableFrom } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { RUNTIME_SOURCES } from "@tbnf/runtime/sources";
import { NamePool } from "./name-pool.ts";
import { type Meaning, TYPE } from "./scopes.ts";
import { type IndexedDeclaration, indexOf, keyOf, namesIn } from "./source-index.ts";
import { STORED_INDEXES } from "./stored-indexes.ts";

/** All that a module built with `--runtime import` takes from `tbnf/runtime`. */
const DOCUMENTED = "ParseError locate ExternResult ParseOptions ParseResult Parser Position Token TraceEvent".split(
  " ",
);

interface RuntimeDeclaration extends IndexedDeclaration {
  readonly source: string;
}

export interface LinkedRuntime {
  readonly imports: readonly string[];
  readonly declarations: readonly string[];
  readonly exports: readonly string[];
}

/**
 * Holds the top-level names of one module, and adds to it the declarations of the runtime that it uses.
 * The user's names win: one of ours gets an underscore, and a global is reached through `globalThis`.
 */
export class Linker {
  /** For names that are only wishes. It hands out none that the user or the runtime has. */
  readonly pool: NamePool;
  readonly #sources: readonly string[];
  readonly #homes = new Map<string, string>();
  readonly #users: ReadonlyMap<string, Meaning>;
  readonly #spellings = new Map<string, string>();
  readonly #used = new Set<string>();

  constructor(users: ReadonlyMap<string, Meaning>, moreSources: readonly string[] = []) {
    this.#sources = [...RUNTIME_SOURCES, ...moreSources];
    for (const source of this.#sources) {
      for (const name of remembered(scannedSources, source, () => namesIn(source))) {
        if (remembered(this.#homes, name, () => source) !== source)
          throw new Error(`two runtime sources declare ${name}`);
      }
    }
    this.#users = users;
    this.pool = new NamePool([...users.keys(), ...this.#homes.keys()]);
    // At once, so that no local has taken the new name by the time that it is used.
    for (const name of users.keys()) if (this.#homes.has(name)) this.#spell(name);
  }

  /** The spelling of a declaration of the runtime, which the module then has. */
  use(name: string): string {
    this.#used.add(name);
    return this.#spell(name);
  }

  /** The spelling of a fixed name of ours. */
  own(name: string, meaning: Meaning): string {
    return remembered(this.#spellings, name, () => {
      if (this.#isUsers(name, meaning)) return this.pool.fresh(`${name}_`);
      this.pool.reserve(name);
      return name;
    });
  }

  /** `exported` has those that the module exports as its own, if it uses them. Those in `loaded` are imported too. */
  link(runtime: Settings["runtime"], exported: readonly string[], loaded: object = {}): LinkedRuntime {
    const isImported = (name: string): boolean =>
      Object.hasOwn(loaded, name) || (runtime === "import" && DOCUMENTED.includes(name));
    const needed = reachableFrom(this.#used, (name) =>
      isImported(name) ? [] : this.#declarationsOf(name).flatMap(({ mentions }) => mentions.map(([name]) => name)),
    );
    // Only sources that declare a needed name are parsed, which spares most modules most of the runtime.
    const homes = new Set(Array.from(needed, (name) => this.#homes.get(name)));
    const all = this.#sources
      .flatMap((source) => (homes.has(source) ? declarationsIn(source) : []))
      .filter(({ name }) => needed.has(name));
    const imported = all.filter(({ name }) => isImported(name));
    const reexported = imported.filter(({ name }) => exported.includes(name));
    const list = (declarations: typeof all, spell: (name: string, local: string) => string): string =>
      declarations
        .map(({ name, meaning }) => (meaning === TYPE ? "type " : "") + spell(name, this.use(name)))
        .join(", ");
    const specifiers = list(imported, (name, local) => (name === local ? name : `${name} as ${local}`));
    return {
      imports: specifiers ? [`import { ${specifiers} } from "tbnf/runtime";`] : [],
      declarations: all
        .filter(({ name }) => !isImported(name))
        .map((it) => `${it.comment}${exported.includes(it.name) ? "export " : ""}${this.#codeOf(it)}`),
      exports: reexported.length > 0 ? [`export { ${list(reexported, (_, local) => local)} };`] : [],
    };
  }

  #spell(name: string): string {
    const meaningOf = (): Meaning => this.#declarationsOf(name).reduce((all, { meaning }) => all | meaning, 0);
    return this.#spellings.get(name) ?? this.own(name, meaningOf());
  }

  #isUsers(name: string, meaning: Meaning): boolean {
    return ((this.#users.get(name) ?? 0) & meaning) !== 0;
  }

  #declarationsOf(name: string): RuntimeDeclaration[] {
    return declarationsIn(this.#homes.get(name) ?? "").filter((it) => it.name === name);
  }

  #codeOf({ source, start, end, mentions }: RuntimeDeclaration): string {
    let code = "";
    let copied = start;
    for (const [name, meaning, end, isShorthand] of mentions) {
      const isGlobal = !this.#declarationsOf(name).some((it) => it.meaning & meaning);
      const spelled = !isGlobal ? this.use(name) : this.#isUsers(name, meaning) ? `globalThis.${name}` : name;
      if (spelled === name) continue;
      code += source.slice(copied, end - name.length) + (isShorthand ? `${name}: ${spelled}` : spelled);
      copied = end;
    }
    return code + source.slice(copied, end);
  }
}

const scannedSources = new Map<string, string[]>();
const indexedSources = new Map<string, RuntimeDeclaration[]>();

function declarationsIn(source: string): RuntimeDeclaration[] {
  return remembered(indexedSources, source, () => {
    const stored = STORED_INDEXES[keyOf(source)];
    const index: IndexedDeclaration[] = stored === undefined ? indexOf(source) : JSON.parse(stored);
    return index.map((declaration) => ({ ...declaration, source }));
  });
}
