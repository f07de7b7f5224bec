import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";

const PARTS = { simulation: "ThreadSimulation", modes: "LexerState", hooks: "HookedTokenizer" };

test.each([
  ["A : 'a'+ ; S : ' ' -> skip ; C : '#' .*? '#' -> channel(HIDDEN) ;", []],
  ["A : '(' A* ')' ;", ["simulation"]],
  [`A : [ab]* 'a' ${"[ab] ".repeat(12)};`, ["simulation"]],
  ["A : 'a' ; B : 'b' -> more ;", ["modes"]],
  ["A : 'a' {ready()}? ;", ["modes", "hooks"]],
])("a module holds only the parts of the lexer that %s needs", (rules, parts) => {
  const [{ text }] = compile(`grammar G; s : A ; ${rules}`, { path: "G.g4" }).files;
  expect(Object.keys(PARTS).filter((part) => text.includes(`class ${PARTS[part]}`))).toEqual(parts);
});
