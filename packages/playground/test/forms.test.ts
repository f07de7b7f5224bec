import { load } from "@tbnf/library";
import { grammarThatRuns } from "@tbnf/testing";
import { expect, onTestFinished, test } from "vitest";
import { EXAMPLES } from "../src/page/examples.ts";
import { languageFor } from "../src/page/highlighting.ts";
import { SERVICE } from "../src/worker/service.ts";

test("the example of the forms has nothing to report, parses its input, and lists only its own rules", () => {
  const state = EXAMPLES.get("Indentation and operators (EBNF)");
  const { diagnostics, rules } = SERVICE.check(state);
  expect(diagnostics).toEqual([]);
  expect(rules.names.join(" ")).toBe(
    "Program Statement If Assignment Expression Atom Name Number Colour Text NameChar",
  );
  expect(SERVICE.parse(state)).toHaveProperty("rows");
  expect(SERVICE.parse({ ...state, input: "if a\n  b" }).error.message).toContain("a colon must follow");
});

test("nothing that the page can ask runs a grammar's TypeScript", () => {
  globalThis.runs = 0;
  onTestFinished(() => delete globalThis.runs);
  const text = grammarThatRuns("(globalThis as any).runs++");
  const state = { files: [{ path: "g.ebnf", text }], input: "a+a", rule: null };
  for (const [question, answer] of Object.entries(SERVICE)) expect(answer(state), question).toBeDefined();
  expect(SERVICE.prepare(state)).toEqual([expect.stringContaining("does not run")]);
  expect(globalThis.runs).toBe(0);
  load(text).parse("a+a");
  expect(globalThis.runs).toBeGreaterThanOrEqual(4);
});

test("patterns and TypeScript are highlighted as such, and end where they do", () => {
  const text = "A -> %{ T %} = /['#/]\\//i ~ x:B => %{\n  const a = '#'; // it's %}; # End.";
  const pieces = [];
  languageFor("g.ebnf")
    .parser.parse(text)
    .iterate({ enter: ({ name, from, to }) => void pieces.push(`${name} ${text.slice(from, to)}`) });
  expect(pieces.slice(1).filter((it) => !it.startsWith("punctuation"))).toEqual([
    ...["typeName A", "keyword %{", "keyword %}", "string /['#/]\\//i", "keyword ~", "propertyName x", "keyword %{"],
    ...["keyword const", "string '#'", "comment // it's ", "keyword %}", "comment # End."],
  ]);
});
