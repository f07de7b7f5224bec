import type { DateTime, Fail } from "./values.js";

export type Value = string | number | bigint | boolean | DateTime | Value[] | Table;

export interface Table {
  [key: string]: Value;
}

interface Entry {
  readonly path: readonly string[];
  readonly position: { readonly start: number };
}

type Pair = Entry & { readonly $type: "Pair"; readonly value: Value };
type Header = Entry & { readonly $type: "Header"; readonly array: "[[" | null };

/**
 * A table or array that later lines can reach. What was written as a value has none, so it is closed. An `implicit`
 * table has only been on the way to another, and an array leads to its last table.
 */
interface Opening {
  origin: "implicit" | "header" | "dotted";
  table: Table;
  readonly array: Value[] | null;
}

class Builder {
  readonly #openings = new Map<Value, Opening>();
  readonly #fail: Fail;

  constructor(fail: Fail) {
    this.#fail = fail;
  }

  addPair(section: Table, pair: Pair): void {
    let table = section;
    const last = pair.path.length - 1;
    for (let index = 0; index < last; index++) {
      const opening = this.#open(table, pair, index);
      if (opening.origin === "header") this.#refuse(pair, index);
      opening.origin = "dotted";
      table = opening.table;
    }
    const key = pair.path[last] ?? "";
    if (hasOwn(table, key)) this.#refuse(pair, last);
    define(table, key, pair.value);
  }

  /** Returns the table that the lines after it fill. */
  addHeader(root: Table, header: Header): Table {
    let table = root;
    const last = header.path.length - 1;
    for (let index = 0; index < last; index++) table = this.#open(table, header, index).table;
    const opening = this.#open(table, header, last, header.array ? [] : null);
    if (header.array ? !opening.array : opening.origin !== "implicit") this.#refuse(header, last);
    opening.origin = "header";
    if (opening.array) {
      opening.table = {};
      opening.array.push(opening.table);
    }
    return opening.table;
  }

  /** What one part of a path names. If that is new, it is the array, or else a table. */
  #open(table: Table, entry: Entry, index: number, array: Value[] | null = null): Opening {
    const key = entry.path[index] ?? "";
    if (hasOwn(table, key)) return this.#openings.get(table[key] ?? "") ?? this.#refuse(entry, index);
    const opening: Opening = { origin: "implicit", table: {}, array };
    define(table, key, array ?? opening.table);
    this.#openings.set(array ?? opening.table, opening);
    return opening;
  }

  #refuse({ path, position }: Entry, index: number): never {
    return this.#fail(`${path.slice(0, index + 1).join(".")} is already defined`, position.start);
  }
}

// biome-ignore lint/suspicious/noPrototypeBuiltins: ES2020 has no Object.hasOwn.
const hasOwn = (table: Table, key: string): boolean => Object.prototype.hasOwnProperty.call(table, key);

function define(table: Table, key: string, value: Value): void {
  // An assignment to this key would set the prototype.
  if (key === "__proto__")
    Object.defineProperty(table, key, { value, enumerable: true, writable: true, configurable: true });
  else table[key] = value;
}

/** A whole document, or an inline table. */
export function tableOf(entries: readonly (Pair | Header)[], fail: Fail): Table {
  const builder = new Builder(fail);
  const root: Table = {};
  let section = root;
  for (const entry of entries) {
    if (entry.$type === "Pair") builder.addPair(section, entry);
    else section = builder.addHeader(root, entry);
  }
  return root;
}
