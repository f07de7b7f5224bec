import { createToken, Lexer, type TokenType } from "chevrotain";
import { KEYWORDS } from "./tree.ts";

const category = (name: string): TokenType => createToken({ name, pattern: Lexer.NA });

export const BINARY: TokenType = category("Binary");
export const UNARY: TokenType = category("Unary");
export const CONSTANT: TokenType = category("Constant");
export const SEPARATOR: TokenType = category("Separator");
export const NAME: TokenType = createToken({ name: "Name", pattern: /[a-zA-Z_]\w*/ });
export const NUMBER: TokenType = createToken({
  name: "Number",
  pattern: /0[xX][\da-fA-F.]+(?:[pP][+-]?\d+)?|\.?\d[\d.]*(?:[eE][+-]?\d+)?/,
});
export const STRING: TokenType = createToken({
  name: "String",
  pattern: /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|\[(=*)\[[\s\S]*?\]\1\]/,
  start_chars_hint: ['"', "'", "["],
});
const SKIPPED = [
  createToken({ name: "Space", pattern: /[ \t\r\n]+/, group: Lexer.SKIPPED }),
  createToken({
    name: "Comment",
    pattern: /--(?:\[(=*)\[[\s\S]*?\]\1\]|.*)/,
    group: Lexer.SKIPPED,
    start_chars_hint: ["-"],
  }),
];

const CATEGORIES: readonly (readonly [TokenType, string])[] = [
  [BINARY, "or and < > <= >= ~= == | ~ & << >> .. + - * / // %"],
  [UNARY, "not # - ~"],
  [CONSTANT, "nil true false ..."],
  [SEPARATOR, ", ;"],
];
const MARKS = "... .. . :: : == = <= << < >= >> > ~= ~ // / + - * % ^ # & | ( ) { } [ ] ; ,".split(" ");

const LITERALS = new Map(
  [...MARKS, ...KEYWORDS].map((pattern, index) => {
    const categories = CATEGORIES.filter(([, texts]) => texts.split(" ").includes(pattern)).map(([it]) => it);
    const longer = KEYWORDS.includes(pattern) ? { longer_alt: NAME } : {};
    return [pattern, createToken({ name: `Literal${index}`, pattern, categories, ...longer })];
  }),
);

export const TOKENS: TokenType[] = [
  ...SKIPPED,
  NUMBER,
  STRING,
  ...LITERALS.values(),
  NAME,
  ...CATEGORIES.map(([it]) => it),
];

export function literal(text: string): TokenType {
  const token = LITERALS.get(text);
  if (!token) throw new Error(`Lua has no token ${text}`);
  return token;
}
