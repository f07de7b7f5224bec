import {
  contentsOf,
  expanded,
  isSameType,
  mentionsOf,
  type TypeDefinition,
  type UnionDefinition,
  type ValueType,
} from "@tbnf/codegen";
import { Scope, wishOf } from "@tbnf/native";
import { remembered } from "@tbnf/runtime";
import { capitalized, snake } from "./names.ts";
import { RESERVED_CONSTRUCTORS } from "./reserved.ts";

/** The tags of blocks leave room for no more constructors with an argument. */
const MOST_CONSTRUCTORS = 246;

export interface Case {
  /** With its backquote, in a polymorphic variant. */
  readonly name: string;
  readonly type: ValueType;
  /** What the constructor has: nothing, the fields of its record, or a value of its type. */
  readonly holds: "nothing" | "fields" | "value";
}

/**
 * Unions as variants. A record that only one union names is written within its constructor. It has no type of its own
 * then, so a value of it is held as a value of that union, its home.
 */
export class Variants {
  readonly #cases = new Map<TypeDefinition, readonly Case[]>();
  readonly #homes = new Map<TypeDefinition, UnionDefinition>();
  readonly #counts = new Map<string, number>();

  constructor(definitions: readonly TypeDefinition[]) {
    const users = new Map<TypeDefinition, Set<TypeDefinition>>();
    for (const user of definitions) for (const it of mentionsOf(user)) remembered(users, it, () => new Set()).add(user);
    for (const union of definitions) {
      if (union.kind !== "union") continue;
      const all = contentsOf(union).map(expanded);
      const members = all.filter((it, at) => it.kind !== "never" && all.findIndex((one) => isSameType(one, it)) === at);
      const isLarge = members.filter((it) => !isEmptyRecord(it)).length > MOST_CONSTRUCTORS;
      const names = constructorsFor(members.map(caseNameOf), isLarge);
      const cases = members.map((type, at): Case => {
        const own = type.kind === "named" && type.definition.kind === "record" ? type.definition : null;
        const isNamed = typeof own?.origin === "object" || own?.tag === null;
        const isInline = own && !isNamed && !isLarge && users.get(own)?.size === 1;
        if (isInline) this.#homes.set(own, union);
        return { name: names[at] ?? "", type, holds: isEmptyRecord(type) ? "nothing" : isInline ? "fields" : "value" };
      });
      this.#cases.set(union, cases);
      for (const name of names) this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
    }
  }

  casesOf(union: TypeDefinition): readonly Case[] {
    return this.#cases.get(union) ?? [];
  }

  homeOf(record: TypeDefinition): UnionDefinition | undefined {
    return this.#homes.get(record);
  }

  /** Whether the constructor alone does not tell its type. */
  isAmbiguous({ name }: Case): boolean {
    return name.startsWith("`") || this.#counts.get(name) !== 1;
  }
}

export function isEmptyRecord(type: ValueType): boolean {
  return type.kind === "named" && type.definition.kind === "record" && type.definition.fields.length === 0;
}

function caseNameOf(type: ValueType): string {
  const own = type.kind === "named" && type.definition.kind === "record" ? type.definition : null;
  return own?.constructorName ?? (own?.origin === "anonymous" ? own.tag : null) ?? wishOf(type);
}

/** A name that can be a constructor's stays as it is. The tags of one polymorphic variant must differ in their hashes. */
export function constructorsFor(wishes: readonly string[], arePolymorphic: boolean): string[] {
  const scope = new Scope(arePolymorphic ? new Set() : RESERVED_CONSTRUCTORS);
  const hashes = new Set<number>();
  return wishes.map((wish) => {
    const spelled = /^[A-Z]\w*$/.test(wish) ? wish : capitalized(snake(wish));
    let name = scope.fresh(spelled);
    if (!arePolymorphic) return name;
    while (hashes.has(hashOf(name))) name = scope.fresh(spelled);
    hashes.add(hashOf(name));
    return `\`${name}`;
  });
}

const hashOf = (tag: string): number => [...tag].reduce((hash, it) => (hash * 223 + it.charCodeAt(0)) % 2 ** 31, 0);
