import { type CharSet, complement, type Expr, type ExprOf, type Fixity, hasChar, MAX_CODE_POINT } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";

const CONTROL_ESCAPES = new Map(Object.entries({ "\n": "\\n", "\r": "\\r", "\t": "\\t", "\f": "\\f" }));

/** One code point, with a backslash if it is among `special`, and by number if it is not visible. */
export function escapeChar(code: number, special: string): string {
  const char = String.fromCodePoint(code);
  if (char === "\\" || special.includes(char)) return `\\${char}`;
  if (code >= 0x20 && code < 0x7f) return char;
  const digits = code.toString(16).toUpperCase();
  return CONTROL_ESCAPES.get(char) ?? (code > 0xffff ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`);
}

/** A character class for the set, or for its complement, after `negation`, where that is the more natural way to put it. */
export function classOf(set: CharSet, special: string, negation: "[^" | "~["): string {
  const isNegated = hasChar(set, MAX_CODE_POINT) && complement(set).length > 0;
  const ranges = (isNegated ? complement(set) : set).map(([first, last]) => {
    const end = last > first ? escapeChar(last, special) : "";
    return escapeChar(first, special) + (last > first + 1 ? "-" : "") + end;
  });
  return `${isNegated ? negation : "["}${ranges.join("")}]`;
}

/** One token of several kinds, or of all others, as ANTLR writes it. */
export function spellTokens({ kinds, negated }: ExprOf<"token">, nameOf: (kind: string) => string): string {
  const names = kinds.map(nameOf);
  const choice = names.length === 1 ? names.join() : `(${names.join(" | ")})`;
  return !negated ? choice : names.length > 0 ? `~${choice}` : ".";
}

/** A predicate or a lexer action, on one line. */
export function spellCode(expr: ExprOf<"predicate">): string {
  return `{${expr.code.replace(/\s+/g, " ")}}${expr.isAction ? "" : "?"}`;
}

/** A test in TypeScript, on one line. */
export function spellTest({ code, negated }: ExprOf<"test">): string {
  return `${negated ? "unless" : "if"} ${code.text.trim().replace(/\s+/g, " ")}`;
}

const FIXITIES: Record<Fixity, string> = {
  left: "left-associative",
  right: "right-associative",
  nonassoc: "non-associative",
  prefix: "prefix",
  postfix: "postfix",
};

/** How an arm of an operator table binds. Null for any other expression. */
export function spellPrecedence(arm: Expr): string | null {
  return arm.kind === "arm" && arm.operator
    ? `level ${arm.operator.level + 1}, ${FIXITIES[arm.operator.fixity]}`
    : null;
}

const PUNCTUATION = new Map(
  `!bang "quote #hash $dollar %percent &amp 'apostrophe (lparen )rparen *star +plus ,comma -minus .dot /slash :colon
  ;semicolon <lt =eq >gt ?question @at [lbracket \\backslash ]rbracket ^caret \`backtick {lbrace |pipe }rbrace ~tilde`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 1), entry.slice(1)]),
);

/** An ASCII identifier for a rule, an instance of a parametric rule, or the kind of a token. */
export function asciiName(name: string): string {
  const spelt = name.replace(/"(?:\\.|[^"\\])*"/g, (literal) => {
    const text: string = JSON.parse(literal);
    return text.replace(/\W/g, (char) => ` ${PUNCTUATION.get(char) ?? ""} `);
  });
  const words = spelt.normalize("NFKD").replace(/\p{M}/gu, "").match(/\w+/g) ?? [];
  const joined = words.join("_").replace(/^_+/, "").slice(0, 60);
  return /^[a-z]/i.test(joined) ? joined : `x${joined}`;
}

/** Gives each key a name of its own. */
export class NameTable {
  readonly #names = new Map<string, string>();
  readonly #taken = new Set<string>();

  /** The name that the key has, which on the first request is the wish, with a number if that is taken. */
  of(key: string, wish: string): string {
    return remembered(this.#names, key, () => {
      let name = wish;
      for (let count = 2; this.#taken.has(name); count++) name = `${wish}_${count}`;
      this.#taken.add(name);
      return name;
    });
  }
}

/** The sections that have any lines, with a blank line between each two. */
export function apart(sections: readonly (readonly string[])[]): string[] {
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}
