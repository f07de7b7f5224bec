import { expect, test } from "vitest";
import { allStepsOf, getRule, plainLoweringOf } from "../src/index.ts";
import { analysisOf } from "./support/analysis.ts";

const { analysis } = analysisOf(`
  List = !'x' {items:Name} [end:(i'no' | 'yes')];
  @string @no_skip_ws Name = Letter {Letter | '_'};
  @word @char Letter = 'a'..'z';`);
const plain = plainLoweringOf(analysis);
const [list, name] = ["List", "Name"].map((rule) => getRule(analysis.grammar, rule));
const ofKind = (step, ...kinds) => allStepsOf(step).filter(({ kind }) => kinds.includes(kind));

test("each terminal and call has its own skip, and each field its target", () => {
  const steps = ofKind(plain.stepsOf(list), "skip", "chars", "call", "capture");
  expect(steps.map(({ kind, into }) => (into ? `${into[0].slot.name}:${kind}` : kind)).join(" ")).toBe(
    "skip chars skip items:call skip end:capture chars skip end:capture chars",
  );
});

test("terminals say what they expect, also in a lookahead and at the end of a word", () => {
  const expected = [list, name].flatMap((rule) => ofKind(plain.stepsOf(rule), "chars").flatMap((it) => it.expected));
  expect(expected).toEqual(['"x"', '"no"', '"yes"', '"_"']);
});

test("characters are merged into one set only where the reader allows it", () => {
  const merged = plain.stepsOf(name, name.body, ({ kind }) => kind === "choice");
  expect(ofKind(plain.stepsOf(name), "call")).toHaveLength(2);
  expect(ofKind(merged, "call")).toHaveLength(1);
  expect(ofKind(merged, "chars").map(({ sets }) => sets.flat(2))).toEqual([[95, 95, 97, 122]]);
});

test("a sequence of the grammar keeps a step for each item, and without prediction nothing is guarded", () => {
  const steps = plainLoweringOf(analysis, { predicts: false }).stepsOf(list);
  expect(steps.source).toBe(list.body);
  expect(steps.steps.map(({ kind }) => kind)).toEqual(["lookahead", "repeat", "optional"]);
  expect(ofKind(steps, "guard")).toEqual([]);
  expect(ofKind(plain.stepsOf(list), "guard")).not.toEqual([]);
});
