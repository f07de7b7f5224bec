import { type CharSet, charsOf, complement, subtract, union } from "./char-set.ts";
import { unicodeProperty } from "./unicode.ts";

// Regular expressions do not know Grapheme_Cluster_Break. Where other properties do not settle a character's value,
// the engine's segmenter shows it, by which neighbours it keeps the character with.

const [FIRST_SYLLABLE, SYLLABLE_COUNT, FINAL_COUNT] = [0xac00, 11_172, 28];
const [VOWEL, FINAL, ACCENT] = ["\u1161", "\u11a8", "\u0301"];

/** The values that Unicode has retired, which no character has. */
const RETIRED = ["E_Base", "EB", "E_Base_GAZ", "EBG", "E_Modifier", "EM", "Glue_After_Zwj", "GAZ"];

let values: ReadonlyMap<string, CharSet> | undefined;

/** The code points of each value of Grapheme_Cluster_Break, under its long name and its short one. */
export function graphemeBreaks(): ReadonlyMap<string, CharSet> {
  values ??= classify();
  return values;
}

function classify(): Map<string, CharSet> {
  const segmenter = new Intl.Segmenter("en");
  const joins = (text: string): boolean => segmenter.segment(text).containing(0)?.segment === text;
  const any = (...names: string[]): CharSet => union(names.map((name) => unicodeProperty(name) ?? []));

  const extend = any("Grapheme_Extend", "Emoji_Modifier");
  const syllables: CharSet = [[FIRST_SYLLABLE, FIRST_SYLLABLE + SYLLABLE_COUNT - 1]];
  const openSyllables = where(syllables, (char) => (char.charCodeAt(0) - FIRST_SYLLABLE) % FINAL_COUNT === 0);
  const letters = subtract(any("Lo", "Mc", "Cf"), union([any("Ideographic"), syllables, extend, charsOf("\u200d")]));
  const joiners = where(letters, (char) => joins(char + char));
  const prepend = where(joiners, (char) => joins(`${char}a`));
  const spacingMark = where(joiners, (char) => joins(`a${char}`));
  const jamo = subtract(joiners, union([prepend, spacingMark]));
  const unseen = subtract(any("Cc", "Cf", "Zl", "Zp", "Default_Ignorable_Code_Point"), charsOf("\r\n"));

  const table: [names: string[], set: CharSet][] = [
    [["CR"], charsOf("\r")],
    [["LF"], charsOf("\n")],
    [["ZWJ"], charsOf("\u200d")],
    [["Control", "CN"], where(unseen, (char) => !joins(char + ACCENT))],
    [["Extend", "EX"], extend],
    [["Regional_Indicator", "RI"], any("Regional_Indicator")],
    [["Prepend", "PP"], prepend],
    [["SpacingMark", "SM"], spacingMark],
    [["L"], where(jamo, (char) => !joins(VOWEL + char))],
    [["V"], where(jamo, (char) => joins(VOWEL + char + VOWEL))],
    [["T"], where(jamo, (char) => joins(FINAL + char))],
    [["LV"], openSyllables],
    [["LVT"], subtract(syllables, openSyllables)],
    [RETIRED, []],
  ];
  table.push([["Other", "XX"], complement(union(table.map(([, set]) => set)))]);
  return new Map(table.flatMap(([names, set]) => names.map((name) => [name, set])));
}

function where(set: CharSet, holds: (char: string) => boolean): CharSet {
  const chars = set.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)),
  );
  return charsOf(chars.filter(holds).join(""));
}
