import { type CharSet, charsOf, complement, intersect, subtract, union } from "../../model/char-set.ts";
import { graphemeBreaks } from "../../model/grapheme-breaks.ts";
import { unicodeProperty } from "../../model/unicode.ts";

const anyOf = (...names: string[]): CharSet => union(names.map((name) => unicodeProperty(name) ?? []));
const graphic = (): CharSet => complement(anyOf("White_Space", "Cc", "Cs", "Cn"));
/** The emoji that ANTLR sets apart because they also stand in plain text, or only in pairs. */
const plainEmoji = (): CharSet => union([anyOf("Regional_Indicator"), charsOf("#*0123456789©®™〰〽")]);

/** The properties that ANTLR has besides those of regular expressions, by their loose names. */
const DERIVED = new Map<string, () => CharSet>([
  ["alnum", () => anyOf("Alphabetic", "Nd")],
  ["blank", () => union([anyOf("Zs"), charsOf("\t")])],
  ["graph", graphic],
  ["print", () => union([graphic(), anyOf("Zs")])],
  ["xdigit", () => anyOf("Nd", "Hex_Digit")],
  ["ep", () => anyOf("Extended_Pictographic")],
  ["emojirk", plainEmoji],
  ["emojinrk", () => subtract(anyOf("Emoji"), plainEmoji())],
  ["emojipresentation=emojidefault", () => intersect(anyOf("Emoji"), anyOf("Emoji_Presentation"))],
  ["emojipresentation=textdefault", () => subtract(anyOf("Emoji"), anyOf("Emoji_Presentation"))],
  ["emojipresentation=text", () => complement(anyOf("Emoji"))],
]);

/** The code points that ANTLR means by `\p{name}`. Undefined for an unknown name. */
export function antlrProperty(name: string): CharSet | undefined {
  for (const spelling of spellingsOf(name)) {
    const set = unicodeProperty(spelling);
    if (set) return set;
  }
  const key = loosely(name);
  const value = /^(?:gcb|graphemeclusterbreak)=(.*)/.exec(key)?.[1];
  if (value === undefined) return DERIVED.get(key)?.();
  return [...graphemeBreaks()].find(([known]) => loosely(known) === value)?.[1];
}

function loosely(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}

/** ANTLR ignores case in these names, and JavaScript does not. */
function spellingsOf(name: string): string[] {
  const plain = name.replace(/[- ]/g, "_");
  const lower = plain.toLowerCase();
  const titled = lower.replace(/(?<![a-z])(x?id[sc]?(?![a-z])|ascii|[a-z])/g, (start) => start.toUpperCase());
  const spellings = [plain, titled, plain.toUpperCase(), lower];
  return spellings.map((it) => it.replace(/^(gc|sc|scx)=/i, (key) => key.toLowerCase()));
}
