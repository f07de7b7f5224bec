import type { Recovery } from "./syntax-errors.ts";

const LITERAL = String.raw`(?<quote>['"])(?:\\[\s\S]|(?!\k<quote>)[^\\])*(?<closer>\k<quote>)?`;

/**
 * The quote that a syntax error at the offset is due to, if any. A literal may span lines, so one that is left open
 * runs on to the next quote and the error shows only later. It is known by having no end, or by an end that has another
 * part to play when its line is read alone. `others` matches comments and all else that can hold a quote.
 */
export function unclosedQuote(
  text: string,
  offset: number,
  others: RegExp,
  from = 0,
): Omit<Recovery, "resumeAt"> | null {
  const words = (part: string): Iterable<RegExpExecArray> =>
    part.matchAll(new RegExp(`${others.source}|${LITERAL}`, "g"));
  const belongsToItsLine = (at: number): boolean => {
    const start = Math.max(text.lastIndexOf("\n", at), text.lastIndexOf("\r", at)) + 1;
    const line = text.slice(start, at + text.slice(at).search(/[\r\n]|$/));
    const word = [...words(line)].findLast(({ index }) => start + index <= at);
    const followsWord = /(\w\w|[^\Wi])$/.test(line.slice(0, word?.index));
    return word !== undefined && word.groups?.quote === word.groups?.closer && !(word.groups?.quote && followsWord);
  };
  for (const { 0: word, groups, index } of words(text.slice(from))) {
    const [start, found] = [from + index, groups?.quote];
    if (start >= offset) break;
    if (!found || (groups?.closer && !(/[\r\n]/.test(word) && belongsToItsLine(start + word.length - 1)))) continue;
    return {
      hint: `end the literal with another ${found}`,
      cause: { message: "this quote is not closed on its line", offset: start, found },
    };
  }
  return null;
}
