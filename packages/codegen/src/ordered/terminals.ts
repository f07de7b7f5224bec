import { type CharSet, type Expected, isSubset, overlaps, type StepOf, sizeOf, subtract } from "@tbnf/core";
import { BOOL, INT } from "../schema/types.ts";
import {
  assign,
  bind,
  compare,
  conditional,
  declare,
  expression,
  not,
  type Operand,
  operation,
  plus,
  when,
} from "../tree/build.ts";
import { subexpressionsOf } from "../tree/traverse.ts";
import { type Expression, type Statement, Variable } from "../tree/tree.ts";
import { char, isInSet } from "./char-tests.ts";
import type { ParserParts } from "./parser-parts.ts";
import { AHEAD, NEXT_UNIT, POS } from "./state.ts";

/** Leaves the current attempt, first recording what was expected at `at`, by default `pos`. */
export type Fail = (expected: Expected, at?: Operand) => Statement[];

/** What holds the unit at `pos`, and what a test has shown it to be. */
export interface Peek {
  readonly unit: Operand;
  readonly known: CharSet | null;
}

/** `skip` leaves the unit that stopped it in this variable, until the next skip. */
export const AFTER_SKIP: Peek = { unit: AHEAD, known: null };

/** Where a rule starts whose callers have tested its first unit. It is read again only if more must be known. */
export function onEntry(known: CharSet | null): Peek | null {
  return known && { unit: NEXT_UNIT, known };
}

export function advance(by: Operand): Statement {
  return assign(POS, plus(POS, by));
}

/**
 * Writes the tests of characters in one function. A local that has been tested is copied before it is tested again,
 * since a compiler that follows its value refuses a comparison that cannot hold.
 */
export class Terminals {
  /** Reset by whatever moves `pos`, or leaves the block that declares it. */
  peek: Peek | null = null;
  readonly #parts: ParserParts;

  constructor(parts: ParserParts) {
    this.#parts = parts;
  }

  /** The peek, if it still holds after an attempt has been made and undone. */
  get lastingPeek(): Peek | null {
    return this.peek === AFTER_SKIP ? null : this.peek;
  }

  /** A local that holds the next unit. */
  readUnit(out: Statement[]): Operand {
    if (this.lastingPeek?.known === null) return this.lastingPeek.unit;
    this.peek = { unit: bind("c", this.peek?.unit ?? NEXT_UNIT, out), known: null };
    return this.peek.unit;
  }

  /** For after a test that has failed. If that leaves only single units, it tells as much as one that has passed. */
  afterTest(peek: Peek, units: CharSet, out: Statement[]): Peek {
    const isKnown = subtract(this.#parts.encoding.units, units).every(([first, last]) => first === last);
    return isKnown ? { ...peek, unit: bind("c", peek.unit, out) } : peek;
  }

  requireUnit(units: CharSet, onFailure: () => Statement[], out: Statement[]): Operand {
    if (this.peek?.known && isSubset(this.peek.known, units)) return this.peek.unit;
    const unit = this.readUnit(out);
    out.push(...when(not(isInSet(units, unit, "unit", this.#parts)), onFailure()));
    this.peek = { unit, known: units };
    return unit;
  }

  chars(step: StepOf<"chars">, fail: Fail, out: Statement[]): void {
    const { sets, notBefore, expected } = step;
    const [first] = sets;
    if (!first) return;
    // Asked for only where it is used, since asking counts towards the parser's size.
    let failure: Statement[] | undefined;
    const onFailure = (): Statement[] => (failure ??= fail(expected));
    if (sets.length === 1 && notBefore.length === 0) this.#one(first, onFailure, out);
    else if (sets.every((set) => this.#holds(set) === "unit")) this.#units(step, first, onFailure, out);
    else this.#points(step, onFailure, out);
    this.peek = null;
  }

  /** What has to be read to test for the set. */
  #holds(set: CharSet): "unit" | "point" {
    return overlaps(set, this.#parts.encoding.wide) ? "point" : "unit";
  }

  #one(set: CharSet, onFailure: () => Statement[], out: Statement[]): void {
    const { wide } = this.#parts.encoding;
    if (this.#holds(set) === "unit") {
      this.requireUnit(set, onFailure, out);
      out.push(advance(1));
    } else if (isSubset(wide, set)) {
      const isNarrow = compare(this.requireUnit(set, onFailure, out), "<", char(wide[0]?.[0] ?? 0));
      out.push(advance(conditional(isNarrow, 1, operation("widthAt", INT, POS))));
    } else {
      const point = bind("c", operation("pointAt", INT, POS), out);
      out.push(
        ...when(not(isInSet(set, point, "point", this.#parts)), onFailure()),
        advance(operation("widthOf", INT, point)),
      );
    }
  }

  /** Each character is one unit, so all offsets are known and `pos` moves once. */
  #units({ sets, notBefore }: StepOf<"chars">, first: CharSet, onFailure: () => Statement[], out: Statement[]): void {
    this.requireUnit(first, onFailure, out);
    // `startsWith` is a call, so the second character is tried first even where that is used.
    const isLong = sets.length > 3 && sets.every((set) => sizeOf(set) === 1);
    for (const [offset, set] of sets.slice(0, isLong ? 2 : undefined).entries()) {
      if (offset > 0) out.push(...when(not(this.#isAt(set, plus(POS, offset), "unit", out)), onFailure()));
    }
    const text = sets.map((set) => String.fromCodePoint(set[0]?.[0] ?? 0)).join("");
    if (isLong) out.push(...when(not(operation("startsWith", BOOL, text, POS)), onFailure()));
    if (notBefore.length > 0)
      out.push(...when(this.#isAt(notBefore, plus(POS, sets.length), this.#holds(notBefore), out), onFailure()));
    out.push(advance(sets.length));
  }

  #points({ sets, notBefore }: StepOf<"chars">, onFailure: () => Statement[], out: Statement[]): void {
    const next = new Variable("next", INT, "mutable");
    out.push(declare(next, POS));
    for (const set of sets) {
      out.push(...when(not(this.#isAt(set, expression(next), "point", out)), onFailure()));
      out.push(assign(next, plus(next, operation("widthAt", INT, next))));
    }
    if (notBefore.length > 0) out.push(...when(this.#isAt(notBefore, expression(next), "point", out), onFailure()));
    out.push(assign(POS, next));
  }

  /** Whether the character at the offset is in the set. It gets a local if the test would read it twice. */
  #isAt(set: CharSet, offset: Expression, holds: "unit" | "point", out: Statement[]): Expression {
    const read = operation(holds === "unit" ? "unitAt" : "pointAt", INT, offset);
    const direct = isInSet(set, read, holds, this.#parts);
    const readsOnce = subexpressionsOf(direct).filter((part) => part === read).length < 2;
    return readsOnce ? direct : isInSet(set, bind("c", read, out), holds, this.#parts);
  }
}
