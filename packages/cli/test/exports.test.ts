// The exports, in the real tools that they are for.
import { canTestWith, createProject, isOnPath } from "@tbnf/testing";
import { expect, test } from "vitest";

const hasTreeSitter = canTestWith("tree-sitter and cc on PATH", isOnPath("tree-sitter") && isOnPath("cc"));
const hasAntlr = canTestWith("javac on PATH, and ANTLR_JAR", isOnPath("javac") && Boolean(process.env.ANTLR_JAR));

const SUMS = 'start : sum { 0 }\nsum : sum "+" sum { 0 } | <number> { 0 }\nnumber = \\d+ ;';
const SITTER_CONFIG = JSON.stringify({
  grammars: [{ name: "sums", scope: "source.sums", "file-types": ["sums"] }],
  metadata: { version: "0.1.0" },
  bindings: { node: true },
});
/** Keeps its compiled parsers in the project. */
const SITTER = 'XDG_CACHE_HOME="$PWD/.cache" tree-sitter';

test("the tree-sitter export is CommonJS unless --module says otherwise, and says when its package is not", () => {
  const { run, read } = createProject({ "sums.tbnf": SUMS, "old/package.json": "{}" });
  expect(run("tbnf sums.tbnf -be tree-sitter").stderr).toMatch(/^grammar\.js: warning: .*\n.*--module esm\n$/);
  expect(run("tbnf sums.tbnf -be tree-sitter -o old").stderr).toBe("");
  expect(read("old/grammar.js")).toContain("module.exports = grammar({");
  expect(run("tbnf sums.tbnf -be tree-sitter --module esm").stderr).toBe("");
  expect(read("grammar.js")).toContain("export default grammar({");
});

test.runIf(hasTreeSitter)("it parses in a project from `tree-sitter init`", () => {
  const { run } = createProject({ "sums.tbnf": SUMS, "tree-sitter.json": SITTER_CONFIG, "in.sums": "1+2+3" });
  const build = "tbnf sums.tbnf -be tree-sitter --module esm";
  expect(run(`rm package.json && ${SITTER} init && ${build}`).stderr).toContain("from `tree-sitter init`, delete it");
  const { status, stdout } = run(`rm grammar.js && ${build} && ${SITTER} generate && ${SITTER} parse in.sums`);
  expect(status).toBe(0);
  expect(stdout.replace(/ \[.*\]|\n */g, "")).toContain("(sum(sum(sum(number))(sum(number)))(sum(number)))");
});

test.runIf(hasAntlr)("ANTLR's Java compiles, with tokens and rules that are called what its own members are", () => {
  const tokens = ["VOCABULARY", "RuntimeMetaData", "Token", "ATN", "T__0", "RULE_start"];
  const rules = ["wait", "notify", "yield", "getState", "isEmpty", "parserRule", "makeRuleNames", "class"];
  const { run } = createProject({
    "g.tbnf": [
      `start : ${[...tokens.map((it) => `<${it}>`), ...rules].join(' "," ')} { 0 }`,
      ...rules.map((it) => `${it} : ${it} "+" { 0 } | "x" { 0 }`),
      ...tokens.map((it) => `${it} = "${it}" [0-9] ;`),
    ].join("\n"),
  });
  const java = 'java -jar "$ANTLR_JAR" g.g4 && javac -cp "$ANTLR_JAR" *.java';
  expect(run(`tbnf g.tbnf -be antlr && ${java}`)).toEqual({ status: 0, stdout: "Wrote g.g4\n", stderr: "" });
});
