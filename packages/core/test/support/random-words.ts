import fc from "fast-check";
import { analysisOf } from "./analysis.ts";

const CHARACTERS = ["a", "b", "+", " ", "😀", "\ud83d"];
const TERMINALS = [
  "'a'",
  "'b'",
  "'+'",
  "' '",
  "'ab'",
  "i'A'",
  "'a'..'b'",
  "'😀'",
  "'b'..'😎'",
  "char",
  "char",
  "$",
  "''",
];

export function everyTextUpTo(length) {
  return length === 0
    ? [""]
    : ["", ...everyTextUpTo(length - 1).flatMap((text) => CHARACTERS.map((char) => char + text))];
}

function expression(...rules) {
  const leaf = fc.constantFrom(...TERMINALS, ...rules);
  const { inner } = fc.letrec((tie) => {
    const several = (separator) =>
      fc.array(tie("inner"), { minLength: 2, maxLength: 3 }).map((parts) => `(${parts.join(separator)})`);
    const peeking = fc
      .tuple(fc.constantFrom("!", "!", "&"), tie("inner"), tie("inner"))
      .map(([sign, ahead, then]) => `(${sign}${ahead} ${then})`);
    const wrapped = (open, close) => tie("inner").map((text) => open + text + close);
    return {
      inner: fc.oneof(
        { maxDepth: 2 },
        leaf,
        leaf,
        several(" | "),
        several(" "),
        peeking,
        wrapped("[", "]"),
        wrapped("{", "}+"),
      ),
    };
  });
  return inner;
}

const directives = fc.constantFrom("@no_skip_ws", "@no_skip_ws", "@no_skip_ws @string", "@no_skip_ws @name('n')", "");
const part = expression("P", "Q");
const whitespace = fc.oneof(
  fc.constant(null),
  expression().map((text) => `{${text} | ' '}`),
  // Some of these skip more when they run again, and some do not.
  fc
    .array(
      fc.constantFrom(
        "{' '}",
        "{' '}",
        "[' ']",
        "{'b' {' '}}",
        "{'b' ' '}",
        "{'b'}+",
        "['b' Whitespace]",
        "(' ' Whitespace | 'b' |)",
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((items) => items.join(" ")),
);

/** Grammars of words and whitespace, whose loops the planner looks into one character at a time. */
export const randomWordGrammar = fc
  .noBias(
    fc.tuple(
      part,
      part,
      fc.constantFrom("", "+"),
      part,
      directives,
      expression(),
      directives,
      expression("P"),
      whitespace,
    ),
  )
  .map(([first, second, plus, last, forP, p, forQ, q, blank]) =>
    [
      "S = {words:Word '+'} [words:Word] [q:Q];",
      `@string @no_skip_ws Word = {${first} | ${second}}${plus} [${last}];`,
      `${forP} P = ${p};`,
      `${forQ} Q = ${q};`,
      blank ? `@no_skip_ws Whitespace = ${blank};` : "",
    ].join("\n"),
  )
  .filter((source) => analysisOf(source).analysis !== null);
