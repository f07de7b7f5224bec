import { readFileSync } from "node:fs";
import { randomGrammarWithForms } from "@tbnf/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { filesOf } from "./compile.ts";
import { FORMS } from "./forms.ts";

const draw = (path, source) => filesOf(source, { path, backend: "railroad" }).map(({ text }) => text);
const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

const LONG = `
  Long = ${Array.from({ length: 30 }, (_, index) => `['word${index}']`).join(" ")};
  Wide = ${Array.from({ length: 60 }, (_, index) => `'keyword${index}'`).join(" | ")};
  Nested = {a:(>Long) 'x' | !(Wide | 'y' 'z') Long 'x'}+ [>Long] Wide {',' Wide};`;
const NOTATION = readFileSync(new URL("../../../grammar.ebnf", import.meta.url), "utf8");

test("the user's text stays text", () => {
  const source = `## <img src=x onerror=alert(1)> & -->\nTop = '</svg><script>' '\\x01"' '<'..'a' List<'<b>'>; List<x> = x;`;
  for (const text of draw("a--><script>.ebnf", source)) {
    expect(all(text, /<\/?([\w!-]+)/g).filter((tag) => /script|img|^b$/.test(tag))).toEqual([]);
    expect(text).toContain("&lt;/svg&gt;&lt;script&gt;");
    expect(text).toContain("&lt;img src=x");
    expect(text).not.toMatch(/[^\n\P{Cc}]|&(?!lt;|gt;|amp;|quot;)/u);
    expect(/<!--(.*)-->/.exec(text)[1]).not.toMatch(/--|>/);
  }
});

test("the page shows documentation and types, and every link has a target", () => {
  const source = `
    /// A list of names.
    start : some(<名前>) { $1 }
    some(x) : x { [$1.text] }
    名前 = LETTER+ ; LETTER = [a-z] ;`;
  const [, page] = draw("g.tbnf", source);
  expect(page).toContain('<p class="doc">A list of names.</p>');
  expect(all(page, /<code>(.*?)<\/code>/g)).toEqual(["list&lt;str&gt;", "some&lt;&lt;名前&gt;&gt; : list&lt;str&gt;"]);
  expect(new Set(all(page, /href="#(.*?)"/g).map(decodeURIComponent))).toEqual(new Set(all(page, / id="(.*?)"/g)));
});

/** The ends of each straight or bent piece of a path. */
function piecesOf(path) {
  let [x, y] = [0, 0];
  return Array.from(path.matchAll(/([MHVha])([^MHVha]*)/g)).flatMap(([, command, list]) => {
    const [from, numbers] = [[x, y], list.split(" ").map(Number)];
    if (command === "M") [x, y] = numbers;
    else if (command === "a") [x, y] = [x + numbers[5], y + numbers[6]];
    else if (command === "V") [y] = numbers;
    else x = numbers[0] + (command === "h" ? x : 0);
    return command === "M" ? [] : [[from, [x, y]]];
  });
}

test.each([
  ["the notation's own grammar", NOTATION],
  ["each form", FORMS],
  ["long and wide rules", `${LONG} Rows = {${"'a long literal' ".repeat(12)}} [${"'another' ".repeat(20)}] | 'x';`],
])("in %s, boxes fit, do not overlap, and have a track at both ends", (_, source) => {
  const diagrams = Array.from(draw("g.ebnf", source)[1].matchAll(/<svg width="(\d+)" height="(\d+)"(.*?)<\/svg>/gs));
  expect(diagrams.length).toBeGreaterThan(3);
  for (const [, width, height, markup] of diagrams) {
    expect(Number(width)).toBeLessThan(1000);
    const pieces = piecesOf(/ d="(.*?)"/.exec(markup)[1]);
    const ends = new Set(pieces.flat().map(String));
    const boxes = Array.from(markup.matchAll(/<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/g), (match) => {
      const [left, top, across, down] = match.slice(1).map(Number);
      return { left, top, right: left + across, bottom: top + down, middle: top + down / 2 };
    });
    const faults = boxes.filter((box) => {
      const meets = ({ left, right, top, bottom }) =>
        left < box.right && box.left < right && top < box.bottom && box.top < bottom;
      const isCrossed = pieces.some(([[x1, y1], [x2, y2]]) =>
        meets({ left: Math.min(x1, x2), right: Math.max(x1, x2), top: Math.min(y1, y2), bottom: Math.max(y1, y2) }),
      );
      const isInside = box.left > 0 && box.top > 0 && box.right < Number(width) && box.bottom < Number(height);
      const isJoined = ends.has(`${box.left},${box.middle}`) && ends.has(`${box.right},${box.middle}`);
      return isCrossed || !isInside || !isJoined || boxes.some((other) => other !== box && meets(other));
    });
    expect(faults).toEqual([]);
  }
});

test("counts, lists, tables, layout and messages are drawn as they are written", () => {
  const sections = all(draw("g.ebnf", FORMS)[1], /<svg(.*?)<\/svg>/gs);
  const words = sections.map((markup) => all(markup, /<text[^>]*>(.*?)<\/text>/g).join(" · "));
  expect(words).toMatchInlineSnapshot(`
    [
      "indented block · items · Statement · new line",
      "if · must follow · test · Expr · or error: a colon · : · must follow · indented block · body · Statement · new line · starts a line at the margin · else · other · Expr · value · Expr",
      "Call: level 1, postfix · operand · Expr · ( · without a margin · args · Expr · , · , · ) · Unary: level 2, prefix · op · - · operand · Expr · Binary: level 3, left-associative · left · Expr · op · + · ++ · right · Expr · Binary: level 4, non-associative · left · Expr · op · &lt; · right · Expr · Atom",
      "Name · Quoted · Numbers",
      "/[a-z]+/i",
      "% · tag · Name · text · as text · whitespace is Blanks · unless next is · same text as tag · Name · same text as tag · unless text === tag",
      "4 times · 0 · 1 to 6 times · 1 · 2 or more times · 2 · at most 3 times · 3 · . · 3 or more times · 4 · , · and · 4",
      "/ */",
    ]
  `);
});

test("any grammar can be drawn and written as BNF, without the rules that are made of a table", () => {
  const property = fc.property(randomGrammarWithForms(), (source) => {
    const texts = [...draw("g.ebnf", source), filesOf(source, { path: "g.ebnf", backend: "pure-bnf" })[0].text];
    for (const text of texts) expect(text).not.toMatch(/[A-C] level \d|(P|Q|Of[A-C]) \d|NaN|undefined/);
  });
  fc.assert(property, { numRuns: 20, seed: 1 });
});
