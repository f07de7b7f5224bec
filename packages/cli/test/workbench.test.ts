import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "@tbnf/testing";
import { applyPatch } from "diff";
import { describe, expect, test } from "vitest";

const json = ({ stdout }) => JSON.parse(stdout);

describe("check", () => {
  test("fails on errors, and on warnings only with --strict", () => {
    const { run } = createProject({ "warns.ebnf": "A = 'a' | 'ab';", "fails.ebnf": "A = B;" });
    expect(run("tbnf validate warns.ebnf")).toMatchObject({
      status: 0,
      stdout: "Checked 1 grammar: 1 warning.\n",
      stderr: expect.stringContaining("warns.ebnf:1:11: warning[shadowed-arm]"),
    });
    expect(run("tbnf check warns.ebnf --strict").status).toBe(1);
    expect(run("tbnf check gone.ebnf fails.ebnf warns.ebnf")).toMatchObject({
      status: 1,
      stdout: "Checked 2 grammars: 1 error and 1 warning.\n",
      stderr: expect.stringContaining("gone.ebnf: error: cannot read it"),
    });
  });

  test("reports a file that grammars share once, with its fix", () => {
    const { run } = createProject({
      "a.ebnf": "import 'common.ebnf'; A = C;",
      "b.ebnf": "import 'common.ebnf'; B = C;",
      "common.ebnf": "C = ('c');",
    });
    const result = run("tbnf check . --format json");
    expect(result.stderr).toBe("");
    expect(json(result).diagnostics).toMatchObject([
      {
        code: "useless-parentheses",
        path: "common.ebnf",
        line: 1,
        column: 5,
        fix: { edits: [{ start: 4 }, { start: 8 }] },
      },
    ]);
  });

  test("--diff shows the fixes and writes nothing", () => {
    const { run, read } = createProject({ "g.ebnf": "A = A ('a') | 'b';\n" });
    expect(run("tbnf check g.ebnf --fix --diff").stdout).toBe(
      "--- g.ebnf\n+++ g.ebnf\n@@ -1,1 +1,2 @@\n-A = A ('a') | 'b';\n+@leftrec\n+A = A 'a' | 'b';\n",
    );
    expect(read("g.ebnf")).toBe("A = A ('a') | 'b';\n");
  });

  test("a comment silences a warning of the reader too, also in a build", () => {
    const { run } = createProject({ "g.g4": "grammar g;\n// tbnf-ignore unknown-token\na : 'a' | MISSING ;" });
    expect(run("tbnf check g.g4 --strict && tbnf g.g4")).toMatchObject({ status: 0, stderr: "" });
  });
});

test.each([
  ["UTF-8", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("edits keep a file in %s, with its line endings", (_name, encode) => {
  const { run, folder } = createProject({ "g.ebnf": encode("# é\r\nA=A ('😀')|'b';\r\n") });
  expect(run("tbnf check --fix g.ebnf && tbnf refactor rename g.ebnf A Ω && tbnf fmt g.ebnf").status).toBe(0);
  expect(readFileSync(join(folder, "g.ebnf"))).toEqual(encode("# é\r\n@leftrec\r\nΩ = Ω '😀' | 'b';\r\n"));
});

test("fmt goes through a folder, on past a syntax error, and --check only lists", () => {
  const files = { "a.ebnf": "A=(;", "b/b.tbnf": 'start:"b"{1}', "c.g4": "grammar c;\n\nc : 'c' ;\n" };
  const { run, read } = createProject(files);
  const checked = run("tbnf fmt . --check --format json");
  expect(checked.status).toBe(1);
  expect(json(checked)).toMatchObject({
    diagnostics: [{ path: "a.ebnf", code: "syntax" }],
    changes: [{ path: "b/b.tbnf" }],
  });
  expect(read("b/b.tbnf")).toBe(files["b/b.tbnf"]);
  expect(run("tbnf fmt .")).toMatchObject({ status: 1, stdout: "Formatted b/b.tbnf\n" });
  expect([read("a.ebnf"), read("b/b.tbnf")]).toEqual([files["a.ebnf"], 'start : "b" { 1 }\n']);
  expect(run("tbnf fmt b c.g4 --check")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("refactor writes nothing if a named rule is refused, and otherwise does what it can", () => {
  const source = "S = A B; A = ['a']; B = | 'b';";
  const { run, read } = createProject({ "g.ebnf": source });
  expect(run("tbnf refactor hoist-optional g.ebnf A B")).toEqual({
    status: 1,
    stdout: "",
    stderr: "g.ebnf: error: cannot rewrite B: the arms after one that cannot fail would come into play\n",
  });
  expect(read("g.ebnf")).toBe(source);
  expect(json(run("tbnf refactor hoist-optional g.ebnf --format json"))).toMatchObject({
    changes: [{ path: "g.ebnf" }],
    refusals: [{ rule: "B" }],
  });
  expect(read("g.ebnf")).toBe("S = [A] B; A = 'a'; B = | 'b';");
});

test("info describes rules, operators and tokens", () => {
  const { run } = createProject({
    "g.g4":
      "grammar g;\ns : e? ;\n/** Doc. */ e : <assoc=right> e '^' e | e '-' e | N ;\nN : D+ ;\nfragment D : [0-9] ;\nS : ' ' -> skip ;",
  });
  const { rules, tokens, start } = json(run("tbnf info g.g4 --format json"));
  expect(start).toBe("s");
  expect(rules).toMatchObject([
    { name: "s", type: "{ e: optional<e> }", nullable: true, leftRecursive: false, line: 2 },
    {
      name: "e",
      doc: "Doc.",
      nullable: false,
      leftRecursive: true,
      operators: [{ associativity: "right" }, { associativity: "left" }],
    },
  ]);
  expect(tokens.map(({ name, role }) => `${name} ${role}`)).toEqual([
    '"^" token',
    '"-" token',
    "N token",
    "D fragment",
    "S ignored",
  ]);
});

describe("parse --profile", () => {
  const profile = (name, grammar, input) =>
    json(createProject({ [name]: grammar, input }).run(`tbnf parse ${name} input --profile --format json`));

  test("counts what is parsed again, and what a cache spares", () => {
    const grammar = "S = '(' T ')' 'a' | '(' T ')' | 'x'; T = S;";
    const plain = profile("g.ebnf", grammar, "((((((x))))))");
    // It would be 126 calls, but past its limit on retries the rule remembers by itself.
    expect(plain.rules.find(({ rule }) => rule === "T")).toMatchObject({ calls: 52, failures: 0, memoHits: 9 });
    expect(plain.advice).toEqual([expect.stringContaining("Add @memoize to T")]);
    const memoized = profile("g.ebnf", grammar.replace("T =", "@memoize T ="), "((((((x))))))");
    expect(memoized.rules).toContainEqual({ rule: "T", calls: 12, failures: 0, reparsed: 0, memoHits: 6 });
    expect(memoized.advice).toEqual([]);
  });

  test("does not blame the rounds of left recursion, and finds a cache that is never used", () => {
    const { rules, advice } = profile(
      "g.ebnf",
      "@leftrec E = S | N; S = E '+' N; @memoize N = D; D = 'n' | '(' E ')';",
      "n",
    );
    expect(rules.map(({ reparsed }) => reparsed)).toEqual([0, 0, 0, 0]);
    expect(advice).toEqual([]);
    expect(profile("g.ebnf", "S = {N}; @memoize N = 'n';", "n".repeat(60)).advice).toEqual([
      "Remove @memoize from N: none of its 61 results was used again.",
    ]);
  });

  test("lists the decisions of a token grammar that lookahead does not settle", () => {
    const { decisions, advice } = profile(
      "g.g4",
      "grammar g; s : t* EOF ; t : e ';' | e '!' ; e : '(' e ')' | 'x' ;",
      "(x);((x))!",
    );
    expect(decisions).toMatchObject([
      { rule: "t", text: "e ';' | e '!'", place: "g.g4:1:29", firstInput: "input:1:5", retries: 1 },
    ]);
    expect(advice).toHaveLength(1);
  });
});

test("--diff of a grammar that changes throughout can still be applied", () => {
  const rules = Array.from({ length: 1600 }, (_, at) => `R${at}='r';`);
  const { run, read } = createProject({ "g.ebnf": rules.join("\n") });
  const patched = applyPatch(read("g.ebnf"), run("tbnf fmt --diff g.ebnf").stdout);
  expect(patched).toBe(rules.map((rule) => `${rule.replace("=", " = ")}\n`).join(""));
});
