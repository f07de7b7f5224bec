import type { Prospects } from "./frames.ts";
import { literalsOf, type Offer, type OfferFilter, offerOf } from "./offers.ts";
import type { Reading } from "./reading.ts";
import { NOWHERE } from "./repairs.ts";
import type { TreeNode } from "./tree.ts";

/** What can come at a place. Nothing is left out for not starting with what has been typed: editors filter in their own ways. */
export interface Completion extends Offer {
  /** The range to replace: the word or unfinished symbol that the offset is in or just after, or else the offset alone. */
  start: number;
  end: number;
}

export interface CompletionOptions<Kind extends string = string> {
  /** Such a rule is reported wherever it can start or go on, and what can be reached only through it is not. */
  readonly preferredRules?: Iterable<Kind> | undefined;
  /** These are never offered: named tokens, and literals in JSON quotes. */
  readonly ignoredTokens?: Iterable<Kind | `"${string}"`> | undefined;
}

const LONGEST_WORD = 256;
const LONGEST_SYMBOL = 24;

/** `kinds` are all that the grammar has. */
export function filterOf(options: CompletionOptions, kinds: readonly string[]): OfferFilter {
  const namesIn = (option: keyof CompletionOptions): Set<string> => {
    const given = options[option] ?? [];
    if (typeof given === "string") throw new TypeError(`${option} must be a list of names`);
    const names = new Set(given);
    for (const name of names) {
      if (kinds.includes(name)) continue;
      const hint = kinds.includes(JSON.stringify(name))
        ? `; a literal has quotes, as in '${JSON.stringify(name)}'`
        : "";
      throw new RangeError(`${option} has ${JSON.stringify(name)}, which this grammar lacks${hint}`);
    }
    return names;
  };
  return { preferredRules: namesIn("preferredRules"), ignoredTokens: namesIn("ignoredTokens") };
}

export function completeAt(reading: Reading, tree: TreeNode, offset: number, filter: OfferFilter): Completion {
  const { machine } = reading;
  const { text } = machine;
  const before = text.slice(Math.max(offset - LONGEST_WORD, 0), offset);
  const wordStart = offset - (/\p{ID_Continue}*$/u.exec(before)?.[0].length ?? 0);
  const wordEnd = offset + (/^\p{ID_Continue}*/u.exec(text.slice(offset, offset + LONGEST_WORD))?.[0].length ?? 0);
  if (isWithinComment(tree, offset, text.slice(offset, offset + 1)))
    return { start: offset, end: offset, literals: [], rules: [], enclosing: [] };

  const prospectsAt = (start: number, after: number = NOWHERE): Prospects[] =>
    machine.unitsAt(start).flatMap((unit) => {
      machine.cursor = { unit, offset: start };
      try {
        const { expectations, calls } = reading.upTo(unit, () => machine.prospectsAt(unit, null, after));
        const offered = machine.offered(expectations);
        return offered.length > 0 ? { expectations: offered, calls } : [];
      } finally {
        machine.cursor = null;
      }
    });
  const complete = (prospects: readonly Prospects[], start: number, end: number): Completion => {
    return { start, end, ...offerOf(machine, prospects, filter) };
  };

  const own = prospectsAt(wordStart);
  // A literal such as `@export` or `<=` may have begun before the word.
  const symbolStart = offset - (/\S*$/.exec(before.slice(-LONGEST_SYMBOL))?.[0].length ?? 0);
  let fallback: (() => Completion) | null = null;
  for (let start = symbolStart; start < wordStart; start++) {
    const typed = text.slice(start, offset);
    const symbol = text.slice(start, wordStart);
    const prospects = prospectsAt(start);
    const expectations = prospects.flatMap((it) => it.expectations);
    const begun = literalsOf(machine, expectations).filter(
      (literal) => literal.startsWith(typed) && (literal !== typed || wordStart < offset),
    );
    const whole = begun
      .filter((literal) => text.slice(start, start + literal.length) === literal)
      .map(({ length }) => start + length);
    const end = Math.max(
      begun.every((literal) => /\W$/.test(literal)) && wordStart === offset ? offset : wordEnd,
      ...whole,
    );
    // A symbol that is whole as it stands is left alone, though a longer one starts like it: `a.` wants a member, not `..`.
    const finished = expectations.find(({ terminal }) => machine.literalOf(terminal) === symbol);
    if (begun.length > 0 && !(finished && typed === symbol && whole.length === 0))
      return complete(prospects, start, end);
    // The lexer has taken a dot and the word for one token.
    const following = finished && symbol === "." && own.length === 0 ? prospectsAt(start, finished.terminal) : [];
    if (following.length > 0) return complete(following, wordStart, wordEnd);
    if (finished && own.length > 0) break;
    const isSigil = /^[^\p{ID_Continue}"'`]$/u.test(symbol);
    if (begun.length > 0) return complete(prospects, start, end);
    if (isSigil && prospects.length > 0) fallback = () => complete(prospects, start, wordEnd);
  }
  return own.length === 0 && fallback ? fallback() : complete(own, wordStart, wordEnd);
}

function isWithinComment(tree: TreeNode, offset: number, next: string): boolean {
  if (offset === 0) return false;
  const { isTrivia, text, end } = tree.nodeAt(offset - 1);
  if (!isTrivia || text.trim() === "" || text === "\uFEFF") return false;
  // A comment that runs to the end of its line takes what is typed there.
  return offset < end || (!/[\r\n]$/.test(text) && /^[\r\n]?$/.test(next) && !/\S[/)}\]>]$/.test(text));
}
