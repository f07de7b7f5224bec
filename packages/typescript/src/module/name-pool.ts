import { isIdentifier } from "./syntax.ts";

const RESERVED = new Set(
  `any arguments as asserts await bigint boolean break case catch class const continue debugger default delete do else
  enum eval export extends false finally for function globalThis if implements import in infer instanceof interface
  intrinsic keyof let never new null number object package private protected public readonly return static string super
  switch symbol this throw true try typeof undefined unique unknown var void while with yield`.split(/\s+/),
);

/** `List<Value, ",">` becomes `List_Value`. */
export function wordsOf(ruleName: string): string {
  return (ruleName.match(/[\p{ID_Continue}$]+/gu) ?? []).slice(0, 6).join("_");
}

/** `parse json_value` becomes `parseJson_value`: a purpose, then a name from the grammar. */
export function camelCase(wish: string): string {
  const [, purpose = wish, name = ""] = /^(\w+) (.*)/s.exec(wish) ?? [];
  const words = wordsOf(name).slice(0, 80);
  // The capital of another letter may be newer than the tables of TypeScript.
  return purpose + words.replace(/^[a-z]/, (first) => first.toUpperCase());
}

/** The name if TypeScript allows it for both a type and a variable, or else the nearest that it does. */
export function toIdentifier(name: string): string {
  if (isIdentifier(name)) return RESERVED.has(name) ? `${name}_` : name;
  const plain = name.replace(/[^\p{ID_Continue}$]+/gu, "_");
  return isIdentifier(plain) ? plain : `_${plain}`;
}

/** Hands out identifiers, each once. */
export class NamePool {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();
  #outer: NamePool | undefined;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** A pool for an inner scope, which hands out none of the names that this one has. */
  nested(): NamePool {
    const pool = new NamePool();
    pool.#outer = this;
    return pool;
  }

  reserve(name: string): void {
    this.#taken.add(name);
  }

  has(name: string): boolean {
    return this.#taken.has(name) || (this.#outer?.has(name) ?? false);
  }

  /** The wish, or the wish with a number after it. */
  fresh(wish: string): string {
    const base = toIdentifier(wish);
    let name = base;
    let count = this.#counts.get(base) ?? 1;
    while (this.has(name)) name = `${base}${++count}`;
    this.#counts.set(base, count);
    this.#taken.add(name);
    return name;
  }
}
