import { remembered } from "@tbnf/runtime";
import { type CharRange, type CharSet, charsOf, codePointsOf, MAX_CODE_POINT, union } from "./char-set.ts";

// The tables are read out of the engine's regular expressions, so they follow its version of Unicode.

const properties = new Map<string, CharSet>();
/** Literals ask about the same characters again and again. */
const foldings = new Map<string, CharSet>();
let scalarRuns: string[] | undefined;
let casedChars: string | undefined;

function spell(first: number, last: number): string {
  let text = "";
  for (let from = first; from <= last; from += 4096) {
    text += String.fromCodePoint(...Array.from({ length: Math.min(4096, last - from + 1) }, (_, i) => from + i));
  }
  return text;
}

function propertyPattern(name: string): RegExp | undefined {
  if (!/^[\w=]+$/.test(name)) return undefined;
  for (const spelling of [name, `Script=${name}`]) {
    try {
      return new RegExp(`\\p{${spelling}}{1,4096}`, "gu");
    } catch {
      // Not a name that the engine knows.
    }
  }
  return undefined;
}

/** The code points of `\p{name}`: a category, a binary property or a script. Undefined for an unknown name. */
export function unicodeProperty(name: string): CharSet | undefined {
  const known = properties.get(name);
  const pattern = known ? undefined : propertyPattern(name);
  if (!pattern) return known;
  // High and low surrogates stay apart so that they do not pair up.
  scalarRuns ??= [spell(0, 0xdbff), spell(0xdc00, MAX_CODE_POINT)];
  const ranges = scalarRuns.flatMap((run) =>
    Array.from(run.matchAll(pattern), ([match]): CharRange => {
      return [match.codePointAt(0) ?? 0, codePointsOf(match.slice(-2)).at(-1) ?? 0];
    }),
  );
  const set = union([ranges]);
  properties.set(name, set);
  return set;
}

/** The set, and every code point that equals one of it under Unicode simple case folding. */
export function foldCase(set: CharSet): CharSet {
  casedChars ??= spell(0, 0x1ffff).replace(/[^\p{Cased}\p{Changes_When_Casemapped}]/gu, "");
  const members = set.map(([first, last]) => `\\u{${first.toString(16)}}-\\u{${last.toString(16)}}`).join("");
  const added = casedChars.match(new RegExp(`[${members}]`, "giu")) ?? [];
  return union([set, charsOf(added.join(""))]);
}

/** What one character of a literal matches. */
export function casesOf(char: string, ignoreCase: boolean): CharSet {
  return ignoreCase ? remembered(foldings, char, () => foldCase(charsOf(char))) : charsOf(char);
}
