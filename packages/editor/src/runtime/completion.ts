import { type Expectation, type Frame, framesAt } from "./frames.ts";
import type { Reading } from "./reading.ts";
import type { TreeNode } from "./tree.ts";

/** What can come at a place. Nothing is left out for not starting with what has been typed: editors filter in their own ways. */
export interface Completion {
  /** The range to replace: the word or symbol that the offset is in or just after, or else the offset alone. */
  start: number;
  end: number;
  /** Keywords and symbols, as they are written. */
  literals: string[];
  /** The rules and named tokens that can start here. */
  rules: string[];
  /** The rules that have begun and can go on here, outermost first. */
  enclosing: string[];
}

const LONGEST_WORD = 256;
const LONGEST_SYMBOL = 24;

export function completeAt(reading: Reading, tree: TreeNode, offset: number): Completion {
  const { machine } = reading;
  const { text } = machine;
  const before = text.slice(Math.max(offset - LONGEST_WORD, 0), offset);
  const wordStart = offset - (/\p{ID_Continue}*$/u.exec(before)?.[0].length ?? 0);
  const wordEnd = offset + (/^\p{ID_Continue}*/u.exec(text.slice(offset, offset + LONGEST_WORD))?.[0].length ?? 0);
  if (isWithinComment(tree, offset, text.slice(offset, offset + 1)))
    return { start: offset, end: offset, literals: [], rules: [], enclosing: [] };

  const expectationsAt = (start: number): Expectation[] =>
    machine.unitsAt(start).flatMap((unit) => {
      machine.cursor = { unit, offset: start };
      try {
        return machine.offered(reading.upTo(unit, () => [...machine.prospectsAt(unit).expectations]));
      } finally {
        machine.cursor = null;
      }
    });
  const literalsOf = (expectations: readonly Expectation[]): string[] => [
    ...new Set(expectations.flatMap(({ terminal, text }) => text ?? machine.literalOf(terminal) ?? [])),
  ];

  // A literal such as `@export` or `<=` may have begun before the word.
  const symbolStart = offset - (/\S*$/.exec(before.slice(-LONGEST_SYMBOL))?.[0].length ?? 0);
  let fallback: Completion | null = null;
  for (let start = symbolStart; start < wordStart; start++) {
    const typed = text.slice(start, offset);
    const expectations = expectationsAt(start);
    const literals = literalsOf(expectations);
    const begun = literals.filter((literal) => literal.startsWith(typed) && (literal !== typed || wordStart < offset));
    const whole = begun
      .filter((literal) => text.slice(start, start + literal.length) === literal)
      .map(({ length }) => start + length);
    const end = Math.max(
      begun.every((literal) => /\W$/.test(literal)) && wordStart === offset ? offset : wordEnd,
      ...whole,
    );
    if (begun.length > 0) return describe(reading, expectations, literals, start, end);
    const isSigil = /^[^\p{ID_Continue}"'`]$/u.test(text.slice(start, wordStart));
    if (isSigil && expectations.length > 0) fallback = describe(reading, expectations, literals, start, wordEnd);
  }
  const expectations = expectationsAt(wordStart);
  return (
    (expectations.length === 0 && fallback) ||
    describe(reading, expectations, literalsOf(expectations), wordStart, wordEnd)
  );
}

function describe(
  { machine }: Reading,
  expectations: readonly Expectation[],
  literals: string[],
  start: number,
  end: number,
): Completion {
  const pos = expectations[0]?.pos ?? 0;
  const hasBegun = (frame: Frame): boolean =>
    frame.depth === 1 || frame.start >> 1 < pos >> 1 || machine.ruleOf(frame)?.isLink === true;
  const namesOf = (frames: Iterable<Frame>, begun: boolean): string[] =>
    [...frames].flatMap((frame) => {
      const rule = machine.ruleOf(frame);
      return rule && hasBegun(frame) === begun && !(begun && rule.isLevel) ? rule.name : [];
    });
  const tokens = expectations.flatMap(({ terminal }) => machine.tokenNameOf(terminal) ?? []);
  const rules = [...new Set([...namesOf(framesAt(expectations), false), ...tokens])];
  // Readings differ in which rules are still open. What is being typed is most likely a name.
  const likeliest = expectations.find(({ terminal }) => machine.tokenNameOf(terminal) !== null) ?? expectations[0];
  const enclosing = namesOf(framesAt(likeliest ? [likeliest] : []), true).reverse();
  return { start, end, literals: literals.sort(), rules: rules.sort(), enclosing };
}

function isWithinComment(tree: TreeNode, offset: number, next: string): boolean {
  if (offset === 0) return false;
  const { isTrivia, text, end } = tree.nodeAt(offset - 1);
  if (!isTrivia || text.trim() === "" || text === "\uFEFF") return false;
  // A comment that runs to the end of its line takes what is typed there.
  return offset < end || (!/[\r\n]$/.test(text) && /^[\r\n]?$/.test(next) && !/\S[/)}\]>]$/.test(text));
}
