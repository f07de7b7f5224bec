import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { ANY_CHAR, type CharSet, charsOf, complement, union } from "../model/char-set.ts";
import { foldCase, unicodeProperty } from "../model/unicode.ts";

/** A regular expression without its groups and flags. Unlike a parsing expression, it backtracks into its parts. */
export type Regex =
  | { readonly kind: "set"; readonly set: CharSet }
  | { readonly kind: "sequence"; readonly items: readonly Regex[] }
  | { readonly kind: "choice"; readonly arms: readonly Regex[] }
  | Repetition
  | Lookahead;

export interface Repetition {
  readonly kind: "repeat";
  readonly body: Regex;
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

export interface Lookahead {
  readonly kind: "lookahead";
  readonly body: Regex;
  readonly negated: boolean;
}

export interface Flags {
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
}

/** Why a pattern is refused. The offsets are within its source. */
export class PatternFault extends Error {
  readonly hint: string;
  readonly at: { readonly start: number; readonly end: number } | null;

  constructor(message: string, hint: string, at: PatternFault["at"] = null) {
    super(message);
    this.hint = hint;
    this.at = at;
  }
}

const LINE_ENDS = charsOf("\n\r\u2028\u2029");
const DIGITS: CharSet = [[48, 57]];
const CLASS_ESCAPES: Record<AST.EscapeCharacterSet["kind"], CharSet> = {
  digit: DIGITS,
  word: union([DIGITS, [[65, 90]], charsOf("_"), [[97, 122]]]),
  space: union([LINE_ENDS, charsOf("\t\v\f \xa0\u1680\u202f\u205f\u3000\ufeff"), [[0x2000, 0x200a]]]),
};

const ANCHOR_HINTS = {
  start: "a pattern always starts where the parser is; leave the ^ out",
  end: "write $ after the pattern for the end of the input, or (?!.) within it for the end of a line",
  word: String.raw`write (?!\w) for the end of a word`,
};

/** Reads the source as JavaScript does with the `u` flag. Throws a `PatternFault`. */
export function readRegex(source: string, flags: Flags): Regex {
  try {
    return ofGroup(new RegExpParser().parsePattern(source, 0, source.length, { unicode: true }), flags);
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(": ") + 2).toLowerCase();
    const hint = "it is read as JavaScript does with the u flag, where only ^$\\.*+?()[]{}|/ are escaped";
    throw new PatternFault(`the pattern is not valid: ${reason}`, hint, { start: error.index, end: error.index });
  }
}

function ofGroup({ alternatives }: { alternatives: readonly AST.Alternative[] }, flags: Flags): Regex {
  const arms = alternatives.map(({ elements }): Regex => {
    const items = elements.map((it) => ofElement(it, flags)).flatMap((it) => (it.kind === "sequence" ? it.items : it));
    return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
  });
  return arms.length === 1 && arms[0] ? arms[0] : { kind: "choice", arms };
}

function ofElement(node: AST.Element, flags: Flags): Regex {
  switch (node.type) {
    case "CapturingGroup":
      return ofGroup(node, flags);
    case "Group": {
      const { add, remove } = node.modifiers ?? {};
      const flag = (name: keyof Flags): boolean => (flags[name] || add?.[name] === true) && !remove?.[name];
      return ofGroup(node, { ignoreCase: flag("ignoreCase"), dotAll: flag("dotAll") });
    }
    case "Quantifier":
      return {
        kind: "repeat",
        body: ofElement(node.element, flags),
        min: node.min,
        max: node.max,
        greedy: node.greedy,
      };
    case "Backreference":
      throw new PatternFault(
        "a pattern cannot hold a back-reference",
        "store the text in a field, and match it again with @same(field)",
        node,
      );
    case "Assertion":
      if (node.kind === "lookahead") return { kind: "lookahead", body: ofGroup(node, flags), negated: node.negate };
      if (node.kind === "lookbehind")
        throw new PatternFault("a pattern cannot hold a lookbehind", "test that text where it is matched", node);
      throw new PatternFault(`a pattern cannot hold the anchor ${node.raw}`, ANCHOR_HINTS[node.kind], node);
    case "CharacterClass": {
      const members = folded(union(node.elements.map((it) => membersOf(it, flags))), flags);
      return { kind: "set", set: node.negate ? complement(members) : members };
    }
    case "Character":
    case "CharacterSet":
    case "ExpressionCharacterClass":
      return { kind: "set", set: folded(membersOf(node, flags), flags) };
  }
}

function folded(set: CharSet, { ignoreCase }: Flags): CharSet {
  return ignoreCase ? foldCase(set) : set;
}

function membersOf(node: AST.Node, flags: Flags): CharSet {
  if (node.type === "Character") return [[node.value, node.value]];
  if (node.type === "CharacterClassRange") return [[node.min.value, node.max.value]];
  if (node.type !== "CharacterSet") throw new Error(`only the v flag gives a ${node.type}`);
  if (node.kind === "any") return flags.dotAll ? ANY_CHAR : complement(LINE_ENDS);
  // In any case, the Kelvin sign is a word character, and so is not one of \W.
  const set =
    node.kind === "property"
      ? unicodeProperty(node.value === null ? node.key : `${node.key}=${node.value}`)
      : folded(CLASS_ESCAPES[node.kind], flags);
  if (!set) throw new PatternFault(`unknown Unicode property ${node.raw}`, "this version of Node lacks it", node);
  return node.negate ? complement(set) : set;
}
