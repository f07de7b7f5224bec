import { type CharRange, type CharSet, complement, intersect, MAX_CODE_POINT, sizeOf } from "@tbnf/core";
import type { Statement } from "../context.ts";
import { declareConstantFunction } from "../module/declare.ts";
import type { NamePool } from "../module/names.ts";

const MOST_COMPARISONS = 5;
const LAST_UNIT = 0xffff;

/** Writes tests of whether a variable holds a member of a set. The variable is -1 at the end of the input. */
export class CharTests {
  readonly declarations: Statement[] = [];
  readonly #predicates = new Map<string, string>();
  readonly #names: NamePool;

  constructor(names: NamePool) {
    this.#names = names;
  }

  /** `holds` is what the variable is: a UTF-16 unit or a whole code point. */
  test(set: CharSet, variable: string, holds: "unit" | "point", wanted: boolean): string {
    const last = holds === "unit" ? LAST_UNIT : MAX_CODE_POINT;
    const members = intersect(set, [[0, last]]);
    if (members.length === 0) return `${!wanted}`;
    const others = intersect(complement(set), [[0, last]]);
    const [first, ...rest] = others;
    const outside: CharSet = first?.[0] === 0 ? [[-1, first[1]], ...rest] : [[-1, -1], ...others];
    const cost = (ranges: CharSet): number =>
      ranges.reduce((sum, [from, to]) => sum + (from === to || from < 0 || to === last ? 1 : 2), 0);
    if (Math.min(cost(members), cost(outside)) > MOST_COMPARISONS)
      return `${wanted ? "" : "!"}${this.#predicate(members)}(${variable})`;
    return cost(members) <= cost(outside)
      ? compare(members, variable, last, wanted)
      : compare(outside, variable, last, !wanted);
  }

  #predicate(set: CharSet): string {
    const bounds = set.flat();
    const known = this.#predicates.get(`${bounds}`);
    if (known) return known;
    const number = this.#predicates.size + 1;
    const [name, ranges, table] = [`isInSet${number}`, `SET${number}`, `ASCII_SET${number}`].map((it) =>
      this.#names.fresh(it),
    );
    const isAscii = sizeOf(intersect(set, [[128, MAX_CODE_POINT]])) === 0;
    const lookup = `code >>> 7 === 0 ${isAscii ? "&&" : "?"} ${table}[code] === 1${isAscii ? "" : ` : inRanges(${ranges}, code)`}`;
    this.declarations.push(
      `const ${ranges} = ${numberList(bounds)};`,
      `const ${table} = asciiTable(${ranges});`,
      declareConstantFunction({
        name: `${name}`,
        parameters: { code: "number" },
        returns: "boolean",
        body: [`return ${lookup};`],
      }),
    );
    this.#predicates.set(`${bounds}`, `${name}`);
    return `${name}`;
  }
}

function compare(ranges: CharSet, variable: string, last: number, inside: boolean): string {
  const within = ([from, to]: CharRange): string[] => {
    if (from === to) return [`${variable} ${inside ? "===" : "!=="} ${spellCode(from)}`];
    const lower = from < 0 ? [] : [`${variable} ${inside ? ">=" : "<"} ${spellCode(from)}`];
    return to === last ? lower : [...lower, `${variable} ${inside ? "<=" : ">"} ${spellCode(to)}`];
  };
  // No character is tested as often as the space.
  const isSpace = ([from, to]: CharRange): boolean => from === 32 && to === 32;
  const tests = [...ranges.filter(isSpace), ...ranges.filter((range) => !isSpace(range))].map(within).map((parts) => {
    const test = parts.join(inside ? " && " : " || ");
    return parts.length > 1 && ranges.length > 1 ? `(${test})` : test;
  });
  return tests.join(inside ? " || " : " && ");
}

function spellCode(code: number): string {
  const isVisible = code > 32 && code < 127;
  return isVisible ? `${code} /* ${String.fromCharCode(code)} */` : code > 255 ? `0x${code.toString(16)}` : `${code}`;
}

function numberList(numbers: readonly number[]): string {
  const text = numbers.join(", ");
  return text.length <= 80 ? `[${text}]` : `[\n${text.replace(/(.{1,110})(?: |$)/g, "  $1\n")}]`;
}
