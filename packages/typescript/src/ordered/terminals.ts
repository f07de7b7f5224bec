import {
  type CharSet,
  complement,
  type Expected,
  intersect,
  isSubset,
  overlaps,
  type StepOf,
  sizeOf,
  UTF16,
} from "@tbnf/core";
import type { NamePool } from "../module/names.ts";
import { quote } from "../module/syntax.ts";
import { define, effect, type Flow, onlyIf } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";

/** Leaves the current attempt, first recording what was expected at `at`, by default `pos`. */
export type Fail = (expected: Expected, at?: string) => Flow[];

/** A local that holds the UTF-16 unit at `pos`, and what a test has shown it to be. */
export interface Peek {
  readonly name: string;
  readonly known: CharSet | null;
}

/** `skip` leaves the unit that stopped it in this variable, until the next skip. */
export const AFTER_SKIP: Peek = { name: "ahead", known: null };

/** Where a rule starts whose callers have tested its first unit. It is read again only if more must be known. */
export function onEntry(known: CharSet | null): Peek | null {
  return known && { name: "unitAt(pos)", known };
}

/** Writes the tests of characters in one function. */
export class Terminals {
  /** Reset by whatever moves `pos`, or leaves the block that declares it. */
  peek: Peek | null = null;
  readonly #parts: ParserParts;
  readonly #locals: NamePool;

  constructor(parts: ParserParts, locals: NamePool) {
    this.#parts = parts;
    this.#locals = locals;
  }

  /** The peek, if it still holds after an attempt has been made and undone. */
  get lastingPeek(): Peek | null {
    return this.peek === AFTER_SKIP ? null : this.peek;
  }

  /** A local that holds the next unit. One that has been tested is not reused, as TypeScript has narrowed its type. */
  readUnit(out: Flow[]): string {
    if (this.lastingPeek?.known === null) return this.lastingPeek.name;
    const name = this.#locals.fresh("c");
    out.push(this.peek ? define(name, this.peek.name, "number") : define(name, "unitAt(pos)"));
    this.peek = { name, known: null };
    return name;
  }

  /** Past a test for all but a few units, TypeScript takes the local for one of those few, and refuses to compare it with others. */
  afterTest(peek: Peek, units: CharSet, out: Flow[]): Peek {
    if (!intersect(complement(units), [[0, 0xffff]]).every(([first, last]) => first === last)) return peek;
    const name = this.#locals.fresh("c");
    out.push(define(name, peek.name, "number"));
    return { ...peek, name };
  }

  requireUnit(units: CharSet, onFailure: () => Flow[], out: Flow[]): string {
    if (this.peek?.known && isSubset(this.peek.known, units)) return this.peek.name;
    const name = this.readUnit(out);
    out.push(...onlyIf(this.#parts.tests.test(units, name, "unit", false), onFailure()));
    this.peek = { name, known: units };
    return name;
  }

  chars(step: StepOf<"chars">, fail: Fail, out: Flow[]): void {
    const { sets, notBefore, expected } = step;
    const [first] = sets;
    if (!first) return;
    // Asked for only where it is used, since asking adds to the table of expectations.
    let failure: Flow[] | undefined;
    const onFailure = (): Flow[] => (failure ??= fail(expected));
    if (sets.length === 1 && notBefore.length === 0) this.#one(first, onFailure, out);
    else if (sets.every((set) => !overlaps(set, UTF16.wide))) this.#units(step, first, onFailure, out);
    else this.#points(step, onFailure, out);
    this.peek = null;
  }

  #one(set: CharSet, onFailure: () => Flow[], out: Flow[]): void {
    const isNarrow = !overlaps(set, UTF16.wide);
    if (isNarrow || isSubset(UTF16.wide, set)) {
      const unit = this.requireUnit(set, onFailure, out);
      out.push(effect(isNarrow ? "pos++;" : `pos += ${unit} < 0xd800 ? 1 : widthAt(pos);`));
      return;
    }
    const point = this.#locals.fresh("c");
    out.push(define(point, "pointAt(pos)"), ...onlyIf(this.#parts.tests.test(set, point, "point", false), onFailure()));
    out.push(effect(`pos += ${point} > 0xffff ? 2 : 1;`));
  }

  /** Each character is one unit, so all offsets are known and `pos` moves once. */
  #units({ sets, notBefore }: StepOf<"chars">, first: CharSet, onFailure: () => Flow[], out: Flow[]): void {
    this.requireUnit(first, onFailure, out);
    // `startsWith` is a call, so the second character is tried first even where that is used.
    const isLong = sets.length > 3 && sets.every((set) => sizeOf(set) === 1);
    for (const [offset, set] of sets.slice(0, isLong ? 2 : undefined).entries()) {
      if (offset > 0) this.#refuse(set, false, `unitAt(pos + ${offset})`, onFailure, out);
    }
    const text = sets.map((set) => String.fromCharCode(set[0]?.[0] ?? 0)).join("");
    if (isLong) out.push(...onlyIf(`!input.startsWith(${quote(text)}, pos)`, onFailure()));
    if (notBefore.length > 0)
      this.#refuse(notBefore, true, `${readerOf(notBefore)}(pos + ${sets.length})`, onFailure, out);
    out.push(effect(sets.length === 1 ? "pos++;" : `pos += ${sets.length};`));
  }

  #points({ sets, notBefore }: StepOf<"chars">, onFailure: () => Flow[], out: Flow[]): void {
    const next = this.#locals.fresh("next");
    out.push(effect(`let ${next} = pos;`));
    for (const set of sets) {
      this.#refuse(set, false, `pointAt(${next})`, onFailure, out);
      out.push(effect(`${next} += widthAt(${next});`));
    }
    if (notBefore.length > 0) this.#refuse(notBefore, true, `pointAt(${next})`, onFailure, out);
    out.push(effect(`pos = ${next};`));
  }

  /** Fails if whether the character is in the set equals `inside`. */
  #refuse(set: CharSet, inside: boolean, read: string, onFailure: () => Flow[], out: Flow[]): void {
    const testOf = (char: string): string =>
      this.#parts.tests.test(set, char, read.startsWith("unitAt") ? "unit" : "point", inside);
    const direct = testOf(read);
    if (direct.split(read).length <= 2) {
      out.push(...onlyIf(direct, onFailure()));
      return;
    }
    const name = this.#locals.fresh("c");
    out.push(define(name, read), ...onlyIf(testOf(name), onFailure()));
  }
}

function readerOf(set: CharSet): string {
  return overlaps(set, UTF16.wide) ? "pointAt" : "unitAt";
}
