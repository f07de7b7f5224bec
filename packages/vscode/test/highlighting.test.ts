import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "@tbnf/testing";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import manifest from "../extension/manifest.json";

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")).buffer,
);
/** Stands for VS Code's own. Like that, it has rules that would run past a `%}`. */
const TYPESCRIPT = {
  scopeName: "source.ts",
  patterns: [
    { name: "comment.ts", match: "//.*" },
    { name: "meta.var.ts", begin: "const", end: ";" },
    { name: "variable.ts", match: "\\w+" },
  ],
};
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    if (scope === TYPESCRIPT.scopeName) return TYPESCRIPT;
    const { path } = manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope);
    return JSON.parse(readFileSync(join(ROOT, "packages/vscode/extension", path), "utf8"));
  },
});

async function highlight(language, text) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  let state = textmate.INITIAL;
  const pieces = text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes.at(-1)]);
  });
  return { pieces, depth: state.depth };
}

test.each([
  ["ebnf", "## Doc\nA = 'x'; # note", { "## Doc": "comment.line.documentation", "# note": "comment.line.number-sign" }],
  [
    "ebnf",
    "@export List<T> = items:{T} char;",
    { "@export": "storage", List: "entity.name.function", items: "variable", char: "constant" },
  ],
  [
    "ebnf",
    String.raw`A = i'#\'' "\u{1F600}" \p{L} B;`,
    { "#": "string", "\\u{1F600}": "constant.character.escape", "\\p{L}": "constant", B: "entity.name.type" },
  ],
  [
    "ebnf",
    "A = l:B => f((l; 1.5), '|') | C;",
    { f: "entity.name.function.call", 1.5: "constant.numeric", C: "entity.name.type" },
  ],
  [
    "ebnf",
    "extern var f : (n: int) -> T;\ntype = 'x';",
    { "extern var": "storage", int: "support.type", type: "entity.name.function.rule" },
  ],
  [
    "ebnf",
    String.raw`A = /['#/]\d/i {B %% C}<1..3> ~ D^"m" @block(E); F = G;`,
    {
      "['#/]": "string.regexp",
      "\\d": "constant.character.escape",
      "%%": "keyword.operator",
      "<1..3>": "constant.numeric",
      "~": "keyword.operator",
      "@block": "keyword.control",
      F: "entity.name.function.rule",
    },
  ],
  [
    "ebnf",
    "%{ const a = 1 %};\n@operators(N) E -> %{ T %} = @left Sum('+') => %{ x // y %} Minus('-');\nF -> int = G;",
    {
      const: "meta.var.ts",
      E: "entity.name.function.rule",
      T: "variable.ts",
      "@left": "keyword.control",
      "// y": "comment.ts",
      Minus: "entity.name.type",
      int: "support.type",
      G: "entity.name.type",
    },
  ],
  [
    "ebnf",
    "%{\n  one\n  const a = '#\n  two %};\nA = &%{ three\n%} B;",
    { one: "variable.ts", two: "variable.ts", three: "variable.ts", A: "entity.name.function", B: "entity.name.type" },
  ],
  ["ebnf", "A = 'unclosed\nB = C;", { B: "entity.name.function.rule" }],
  [
    "tbnf",
    'sep-by(a) : a "," <NUM> { let x = $1 in [x] } // c',
    {
      "sep-by": "entity.name.function",
      "<NUM>": "variable.other.constant",
      let: "keyword",
      $1: "variable",
      "// c": "comment",
    },
  ],
  [
    "tbnf",
    "Q = [\"'] [[-]] \\d+;\nignore WS\na : b { 1 }",
    { Q: "variable.other.constant", "\"'": "constant.other", ignore: "keyword", b: "entity.name.type" },
  ],
  [
    "tbnf",
    "# In the other notation.\nA = name:B;",
    { A: "entity.name.function.rule", name: "variable.other.property" },
  ],
  [
    "antlr",
    "grammar G;\ne\n : l+=e '*' ID # Mul\n ;",
    {
      G: "entity.name.namespace",
      e: "entity.name.function",
      l: "variable",
      ID: "variable.other.constant",
      "# Mul": "entity.name.tag",
    },
  ],
  [
    "antlr",
    "fragment Q : ~['\\]/*;] -> channel(HIDDEN);\nr : Q;",
    { fragment: "storage", channel: "support.function", r: "entity.name.function" },
  ],
  [
    "antlr",
    'options { a = b; }\nr[int x] : { if (a) { "}"; } }? s;\nt : EOF;',
    { a: "variable", s: "entity.name.type", t: "entity.name.function", EOF: "constant" },
  ],
])("%s: %j", async (language, text, expected) => {
  const { pieces } = await highlight(language, text);
  for (const [piece, scope] of Object.entries(expected)) {
    expect(pieces.find(([found]) => found === piece)?.[1], piece).toMatch(new RegExp(`^${scope}`));
  }
});

test.each([
  ["ebnf", "grammar.ebnf"],
  ["ebnf", "examples/evaluator/evaluator.ebnf"],
  ["ebnf", "examples/toml/toml.ebnf"],
  ["ebnf", "examples/javascript/javascript.ebnf"],
  ["tbnf", "examples/lua/lua.tbnf"],
  ["antlr", "examples/antlr-query/Query.g4"],
])("every word of the %s file %s has a scope, and nothing is left open", async (language, path) => {
  const { pieces, depth } = await highlight(language, readFileSync(join(ROOT, path), "utf8"));
  expect(pieces.filter(([text, scope]) => /\w/.test(text) && scope.startsWith("source."))).toEqual([]);
  expect(depth).toBe(1);
});
