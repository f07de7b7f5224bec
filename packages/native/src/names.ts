import type { TypeDefinition } from "@tbnf/codegen";

/** A rule's name holds the arguments of its parameters, which can be long. */
const MOST_WORDS = 12;

/** For lists of reserved names. */
export const words = (text: string): string[] => text.trim().split(/\s+/);

/** Which letters an identifier may have. Any other is spelled by its number. */
export type Letters = "ascii" | "unicode";

/** The words of a name in any case. Accents are dropped if need be, and a name that has no word is `unnamed`. */
export function wordsOf(wish: string, letters: Letters): string[] {
  const plain =
    letters === "ascii" ? wish.normalize("NFKD").replace(/(?<=[a-z])\p{M}+/giu, "") : wish.normalize("NFKC");
  const allowed = letters === "ascii" ? /[a-z\d]/i : /[\d\p{Lu}\p{Ll}\p{Lo}]/u;
  const spelled = plain.replace(/[\p{L}\p{N}\p{M}]/gu, (char) =>
    char.length === 1 && allowed.test(char) && /\p{XID_Continue}/u.test(char)
      ? char
      : ` u${char.codePointAt(0)?.toString(16)} `,
  );
  const all = spelled.match(/\p{Lu}+\d*(?![\p{Ll}\p{Lo}])|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? ["unnamed"];
  return (/^\p{XID_Start}/u.test(all[0] ?? "") ? all : ["n", ...all]).slice(0, MOST_WORDS);
}

/** Changes only letters that have one counterpart, which is a letter. */
function recased(text: string, change: (char: string) => string): string {
  return text.replace(/\p{L}/gu, (char) => (/^\p{L}$/u.test(change(char)) ? change(char) : char));
}

const lower = (text: string): string => recased(text, (char) => char.toLowerCase());
const upper = (text: string): string => recased(text, (char) => char.toUpperCase());
const capitalized = (word: string): string => upper(word.slice(0, 1)) + lower(word.slice(1));

/** The usual ways to join the words of a name. */
export class Cases {
  readonly #letters: Letters;

  constructor(letters: Letters) {
    this.#letters = letters;
  }

  /** A name that is in this case already, such as `JSONValue`, stays as it is. */
  pascal(wish: string): string {
    return /^[A-Z][A-Za-z\d]*$/.test(wish) ? wish : wordsOf(wish, this.#letters).map(capitalized).join("");
  }

  camel(wish: string): string {
    const [first = "", ...rest] = wordsOf(wish, this.#letters);
    return lower(first) + rest.map(capitalized).join("");
  }

  snake(wish: string): string {
    return wordsOf(wish, this.#letters).map(lower).join("_");
  }

  upper(wish: string): string {
    return wordsOf(wish, this.#letters).map(upper).join("_");
  }
}

/** Hands out identifiers, each once. */
export class Scope {
  readonly #reserved: ReadonlySet<string>;
  readonly #outer: Scope | null;
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(reserved: ReadonlySet<string>, outer: Scope | null = null) {
    this.#reserved = reserved;
    this.#outer = outer;
  }

  /** For an inner scope, which hands out none of the names that this one has. */
  nested(): Scope {
    return new Scope(this.#reserved, this);
  }

  has(name: string): boolean {
    return this.#taken.has(name) || (this.#outer?.has(name) ?? false);
  }

  /** The name, with an underscore if it is reserved, or with a number if it is taken. */
  fresh(wish: string): string {
    let name = this.#reserved.has(wish) ? `${wish}_` : wish;
    let count = this.#counts.get(wish) ?? 1;
    while (this.has(name) || this.#reserved.has(name)) name = `${wish}${++count}`;
    this.#counts.set(wish, count);
    this.#taken.add(name);
    return name;
  }

  /** Names for all the items, in their order. Those whose names need no change choose first, so they keep them. */
  nameAll<Item extends { readonly name: string }>(
    items: readonly Item[],
    spell: (name: string) => string,
  ): Map<Item, string> {
    const isChanged = ({ name }: Item): number => Number(spell(name) !== name);
    const names = new Map(
      items.toSorted((a, b) => isChanged(a) - isChanged(b)).map((it) => [it, this.fresh(spell(it.name))]),
    );
    return new Map(items.map((it) => [it, names.get(it) ?? ""]));
  }
}

/** The names that the grammar gave come before those that were made up. */
export function nameDefinitions(
  definitions: readonly TypeDefinition[],
  scope: Scope,
  spell: (name: string) => string,
): Map<TypeDefinition, string> {
  const rankOf = ({ origin }: TypeDefinition): number =>
    origin === "declaration" ? 0 : origin === "label" ? 2 : origin === "anonymous" ? 3 : 1;
  return new Map(
    [0, 1, 2, 3].flatMap((rank) => [
      ...scope.nameAll(
        definitions.filter((it) => rankOf(it) === rank),
        spell,
      ),
    ]),
  );
}
