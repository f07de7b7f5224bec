import { expect, test } from "vitest";
import { checkEdits, describeDocument, drawsOf, editorOf, show } from "./support.ts";

// For a longer search: RUNS=500 SEED=7 vitest run editor/descents
const numRuns = Number(process.env.RUNS ?? 10);
const seed = Number(process.env.SEED ?? 1);
const OPERATORS = ["+", "*", "or", "<", "<=", "-", "é"];

/** The ways in which people write one level of operators, given its name, its operator and the next level. */
const ORDERED_LEVELS = [
  (own, op, next) => `@leftrec ${own} = @:${own}Op | @:${next}; ${own}Op = l:${own} '${op}' r:${next};`,
  (own, op, next) => `${own} = @:${own}Op | @:${next}; ${own}Op = l:${next} '${op}' r:${own};`,
  (own, op, next) => `${own} = first:${next} {'${op}' rest:${next}};`,
  (own, op, next) => `${own} = l:${next} [i'${op}' r:${next}];`,
  (own, op, next) => `${own} = '${op}' x:${own} | x:${next} '${op}' '!' | x:${next};`,
  (own, op, next) => `${own} = x:${next} !'${op}' | '!';`,
  (own, op, next) => `@no_skip_ws ${own} = x:${next} ['${op}'];`,
  (own, _op, next) => `${own} = @:${next};`,
];
const TOKEN_LEVELS = [
  (own, op, next) => `${own} : ${own} '${op}' ${next} | ${next} ;`,
  (own, op, next) => `${own} : ${next} '${op}' ${own} | ${next} ;`,
  (own, op, next) => `${own} : ${next} | l=${next} '${op}' r=${next} ;`,
  (own, op, next) => `${own} : ${next} ('${op}' ${next})* ;`,
  (own, op, next) => `${own} : '${op}' ${own} | ${own} '${op}' ${own} | ${next} '!'? ;`,
  (own, _op, next) => `${own} : ${next} ;`,
];
const KINDS = [
  {
    path: "g.ebnf",
    levels: ORDERED_LEVELS,
    around: (levels) => `File = {items:l0 ';'} $; ${levels}
      l5 = @:Name | '(' @:l0 ')' | @:Call; Call = '[' [x:l2] ']'; @string @no_skip_ws Name = 'a' | 'b' | 'o';
      @no_skip_ws Whitespace = {' ' | '--' {'a'}};`,
  },
  {
    path: "G.g4",
    levels: TOKEN_LEVELS,
    around: (levels) => `grammar G; file : (l0 ';')* EOF ; ${levels}
      l5 : NAME | '(' l0 ')' | '[' l2? ']' ; NAME : [abo] ; SPACE : (' ' | '--' 'a'*) -> skip ;`,
  },
];

test.each(KINDS)(
  "calls that are passed over leave the trees and errors of $path as they are",
  (kind) => {
    const draw = drawsOf(seed);
    const pick = (items) => items[draw(items.length)];
    let valid = 0;
    for (let run = 0; run < numRuns; run++) {
      const operators = Array.from({ length: 5 }, () => pick(OPERATORS));
      const source = kind.around(operators.map((op, at) => pick(kind.levels)(`l${at}`, op, `l${at + 1}`)).join("\n"));
      const expression = (depth) =>
        depth === 0
          ? pick(["a", "b", "o", "[]"])
          : draw(3) === 0
            ? `(${expression(depth - 1)})`
            : [expression(draw(depth)), pick(operators), expression(draw(depth))].join(pick(["", " ", " --a "]));
      // Where every call is remembered, none is passed over.
      const [open, openFresh] = [editorOf(source, kind.path), editorOf(source, kind.path, { smallWork: 0 })];
      const texts = Array.from({ length: 12 }, () => `${expression(draw(4))};`);
      for (const text of texts) {
        expect(describeDocument(open(text)), `${source}\n${text}`).toBe(describeDocument(openFresh(text)));
      }
      const text = texts.filter((it) => open(it).errors.length === 0);
      valid += text.length;
      checkEdits({ open, openFresh, text: text.join(" "), pieces: [...operators, ..."a(); !"], draw, count: 4 });
    }
    expect(valid).toBeGreaterThan(numRuns * 2);
  },
  0,
);

test("a node is found within a long first operand of a left-recursive rule", () => {
  const open = editorOf("grammar G; s : e EOF ; e : e '+' e | '(' ID* ')' ; ID : [a-z] ; WS : ' ' -> skip ;", "G.g4");
  const text = `(${"a ".repeat(300)}) + (b)`;
  const document = open(text);
  expect(document.nodeAt(1).parent.parent.text).toBe(text);
  expect(show(document.tree)).toBe(show(open(text).tree));
  expect(open(text).query('(e "+") @sum', { start: 1, end: 2 })).toHaveLength(1);
});
