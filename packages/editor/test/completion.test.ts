import { describe, expect, test } from "vitest";
import { editorOf } from "./support.ts";

const CHARS = editorOf(`
  query = 'get' what:column ['..' to:column] 'from' (source:call | source:table | '(' inner:query ')');
  column = path:path; table = path:path; call = callee:path '(' ')' | 'now';
  path = parts:name {'.' parts:name};
  name = word:ID | 'key' | 'size';
  ID = /[a-z]+/;`);
const TOKENS = editorOf(
  `grammar G;
  query : 'get' column ('..' column)? 'from' (call | table | OPEN query ')');
  column : path; table : path; call : path OPEN ')' | 'now';
  path : name ('.' name | DOT_ID)*;
  name : ID | 'key' | 'size';
  OPEN : '('; ID : [a-z]+; DOT_ID : '.' ID; SPACE : ' ' -> skip;`,
  "G.g4",
);

function completed(open, marked, options) {
  const text = marked.replace("¦", "");
  const { start, end, literals, rules } = open(text).complete(marked.indexOf("¦"), options);
  return `[${text.slice(start, end)}] ${literals.join(" ")} / ${rules.join(" ")}`;
}

describe.each([
  ["characters", CHARS],
  ["tokens", TOKENS],
])("over %s", (_, open) => {
  test.each([
    ["get a from ¦", {}, "[] ( key now size / ID call name path table"],
    ["get a from ¦", { preferredRules: ["table", "call"] }, "[] ( / call table"],
    ["get a from ¦", { preferredRules: new Set(["table"]) }, "[] ( key now size / ID call name path table"],
    ["get a from ¦", { preferredRules: ["name", "path"] }, "[] ( now / call path table"],
    ["get a from ¦", { ignoredTokens: ['"("', '"now"', "ID"] }, "[] key size / call name path table"],
    ["get a from ¦", { ignoredTokens: ['"key"', '"size"', "ID"] }, "[] ( now / call"],
    ["get a.¦", {}, "[] key size / ID name"],
    ["get a.b¦", {}, "[b] key size / ID name"],
    ["get a.¦ from b", { preferredRules: ["column", "table"] }, "[] / column"],
    ["get a ¦", { preferredRules: ["column"] }, "[] .. from / column"],
    ["get a.¦.b", { preferredRules: ["column"] }, "[..] .. from / column"],
  ])("%s with %j", (marked, options, expected) => {
    expect(completed(open, marked, options).replace("  ", " ")).toBe(expected);
  });

  test("a name that the grammar lacks is refused", () => {
    expect(() => completed(open, "¦", { preferredRules: ["tabel"] })).toThrow('preferredRules has "tabel", which');
    expect(() => completed(open, "¦", { ignoredTokens: ["now"] })).toThrow(`a literal has quotes, as in '"now"'`);
    expect(() => completed(open, "¦", { ignoredTokens: "ID" })).toThrow(TypeError);
  });
});

test("a named literal is ignored by either name", () => {
  expect(completed(TOKENS, "get a from ¦", { preferredRules: ["path"], ignoredTokens: ["OPEN"] })).toMatch("[] now /");
});
