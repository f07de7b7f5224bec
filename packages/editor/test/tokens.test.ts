import { createSyntaxParser } from "@tbnf/core";
import { call, choice, grammarOf, grammars, repeat, sequence, show, textsUpTo, token } from "@tbnf/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createInMemoryEditor, planEditor } from "../src/index.ts";
import { checkEdits, describeDocument, drawsOf, editorOf } from "./support.ts";

// For a longer search: RUNS=2000 SEED=7 vitest run editor/tokens
const numRuns = Number(process.env.RUNS ?? 18);
const seed = Number(process.env.SEED ?? 1);
const TEXTS = textsUpTo(5);

/** Empty nodes are left out, as those before a left-recursive call come after it in a document. Lists are flat there. */
function outline(node, lists) {
  if (!("rule" in node) && !node.children?.length) return node.text;
  const name = node.rule ?? node.kind;
  const children = node.children.map((child) => outline(child, lists)).filter(Boolean);
  const content = children.join(" ");
  return lists.has(name) || !content ? content : `(${name} ${content})`;
}

test("a document has errors exactly when the parser has, and otherwise its derivation", { timeout: 0 }, () => {
  let values = 0;
  const property = fc.property(fc.noBias(grammars), fc.noShrink(fc.nat()), (grammar, inputSeed) => {
    const parser = createSyntaxParser({ grammar });
    const open = createInMemoryEditor({ grammar }, { smallWork: inputSeed % 20 });
    const lists = new Set(planEditor({ grammar }).tables.lists.map((rule) => grammar.rules[rule].name));
    const draw = drawsOf(inputSeed);
    for (const text of TEXTS) {
      const result = parser.parse("S", text);
      if (draw(result.ok ? 3 : 20) > 0) continue;
      const document = open(text);
      const label = `${show(grammar)} on ${text}`;
      describeDocument(document);
      expect(document.errors[0]?.start, label).toBe(result.error?.offset);
      if (result.ok) expect(outline(document.tree, lists), label).toBe(outline(result.value, lists));
      if (result.ok) values++;
    }
  });
  fc.assert(property, { numRuns, seed, includeErrorInReport: true, endOnFailure: true });
  expect(values).toBeGreaterThan(numRuns);
});

test("after any edits, a document is what opening its text gives", { timeout: 0 }, () => {
  const property = fc.property(fc.noBias(grammars), fc.noShrink(fc.nat()), (inner, inputSeed) => {
    const draw = drawsOf(inputSeed);
    const parser = createSyntaxParser({ grammar: inner });
    const valid = TEXTS.filter((text) => parser.parse("S", text).ok).map((text) => `<${text};`);
    const item = choice(sequence(token("<"), call("S"), token(";")), sequence(token("{"), call("Top"), token("}")));
    const Top = draw(2) === 0 ? repeat(item) : choice(sequence(), sequence(call("Top"), item));
    const outer = grammarOf({ Top });
    const [letter] = outer.lexer.rules;
    const signs = [..."<;{} "].map((name) => {
      return {
        ...letter,
        name,
        isIgnored: name === " ",
        body: { ...letter.body, set: [[name.charCodeAt(0), name.charCodeAt(0)]] },
      };
    });
    const grammar = {
      ...outer,
      rules: [...outer.rules, ...inner.rules],
      lexer: { rules: [...outer.lexer.rules, ...signs] },
    };
    const items = (length) =>
      Array.from({ length }, () => (draw(12) === 0 ? "a" : (valid[draw(valid.length)] ?? "{}"))).join(" ");
    checkEdits({
      open: createInMemoryEditor({ grammar }, { smallWork: draw(30) }),
      openFresh: createInMemoryEditor({ grammar }),
      text: `${items(8)}{${items(8)}}${items(8)}`,
      pieces: [..."abc<;{} \n?", ...valid.slice(0, 3)],
      draw,
      count: 8,
    });
  });
  fc.assert(property, { numRuns: Math.ceil(numRuns / 4), seed, includeErrorInReport: true, endOnFailure: true });
});

test.each([
  [
    "a token that the end of the text completes",
    "H : '#' -> more, mode(M) ; mode M; X : 'a' -> more ; C : EOF ;",
    "#a",
  ],
  ["one that an empty match completes", "H : '#' -> more, mode(M) ; mode M; B : 'b' ; C : ;", "#"],
  ["a mode that takes the place of the last", "A : 'a' -> popMode, pushMode(M) ; mode M; B : 'b' ;", "ab"],
  [
    "leaving many modes at once",
    "A : 'a' -> pushMode(M) ; B : 'b' ; mode M; C : 'a' -> pushMode(M) ; E : -> popMode, skip ;",
    `${"a".repeat(300)}b`,
  ],
])("a document accepts, as the parser does, %s", (_, rules, text) => {
  const document = editorOf(`grammar G; s : .* EOF ; ${rules}`, "G.g4")(text);
  describeDocument(document);
  expect(document.errors).toEqual([]);
});

test("empty matches that push modes for ever are an error", () => {
  const document = editorOf("grammar G; s : .* EOF ; A : -> pushMode(DEFAULT_MODE), skip ;", "G.g4")("x");
  expect(document.errors.map(({ start }) => start)).toEqual([0]);
});
