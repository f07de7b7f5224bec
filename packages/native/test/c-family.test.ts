import fc from "fast-check";
import { expect, test } from "vitest";
import { isMacroLike, lineComment, stringLiteral, utf8Of } from "../src/c-family.ts";

test("the bytes of a text are its UTF-8", () => {
  for (const text of fc.sample(fc.string({ unit: "binary" }), { seed: 1 }))
    expect(utf8Of(text)).toEqual([...Buffer.from(text)]);
});

test("a literal has no trigraph, and no escape that takes in a digit", () => {
  expect(stringLiteral('???/\u00001é"\ud800')).toBe(String.raw`"?\?\?/\0001\303\251\"\355\240\200"`);
});

test("a comment does not join the next line", () => {
  expect(lineComment("a \\ \n\nb ??/")).toEqual(["// a <U+005C>", "//", "// b ??<U+002F>"]);
});

test("names in capitals may be macros", () => {
  expect(["EOF", "I", "PRId32", "A", "JSONValue", "Eof"].filter(isMacroLike)).toEqual(["EOF", "I", "PRId32"]);
});
