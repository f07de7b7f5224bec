import { chmodSync, chownSync, linkSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "@tbnf/testing";
import { describe, expect, test } from "vitest";

const MESSY = "A   =   'a';";
const TIDY = "A = 'a';\n";

/** A module that makes a function of `node:fs` fail in the calls for which `when` holds. */
const failing = (name, code, when) => `import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const original = fs.${name};
  let calls = 0;
  fs.${name} = (...args) => {
    calls++;
    if (${when}) throw Object.assign(new Error("refused"), { code: "${code}" });
    return original(...args);
  };
  syncBuiltinESMExports();`;
const FAILING = "NODE_OPTIONS=--import=./fail.mjs";

describe("a rewritten file", () => {
  test("keeps its hard links and its mode", () => {
    const { run, read, folder } = createProject({ "g/a.ebnf": MESSY });
    linkSync(join(folder, "g/a.ebnf"), join(folder, "twin"));
    chmodSync(join(folder, "twin"), 0o640);
    expect(run("tbnf fmt g").status).toBe(0);
    expect([read("g/a.ebnf"), read("twin")]).toEqual([TIDY, TIDY]);
    expect(statSync(join(folder, "g/a.ebnf")).mode & 0o777).toBe(0o640);
    expect(readdirSync(join(folder, "g"))).toEqual(["a.ebnf"]);
  });

  // Only root can make a file of another user.
  test.runIf(process.getuid?.() === 0)("keeps its owner, also where the user may not give files away", () => {
    const { run, read, folder } = createProject({
      "a.ebnf": MESSY,
      "b.ebnf": MESSY,
      "fail.mjs": failing("chownSync", "EPERM", "calls === 2"),
    });
    for (const name of ["a.ebnf", "b.ebnf"]) chownSync(join(folder, name), 1234, 5678);
    expect(run(`${FAILING} tbnf fmt a.ebnf b.ebnf`).status).toBe(0);
    for (const name of ["a.ebnf", "b.ebnf"]) {
      expect({ ...statSync(join(folder, name)), text: read(name) }).toMatchObject({ uid: 1234, gid: 5678, text: TIDY });
    }
  });

  test("is waited for while another program has it open", () => {
    const { run, read } = createProject({ "a.ebnf": MESSY, "fail.mjs": failing("renameSync", "EPERM", "calls < 4") });
    expect(run(`${FAILING} tbnf fmt a.ebnf`)).toMatchObject({ status: 0, stderr: "" });
    expect(read("a.ebnf")).toBe(TIDY);
  });

  test("gets its old text back if the next cannot be moved in", () => {
    const files = { "g/a.ebnf": "import 'b.ebnf'; A = Old;", "g/b.ebnf": "Old = 'a';" };
    const { run, read, folder } = createProject({ ...files, "fail.mjs": failing("renameSync", "EROFS", "calls > 1") });
    expect(run(`${FAILING} tbnf refactor rename g/a.ebnf Old Longer`).stderr).toBe(
      "g/b.ebnf: error: cannot write it: the file system is read-only\n",
    );
    expect(readdirSync(join(folder, "g")).map((name) => read(`g/${name}`))).toEqual(Object.values(files));
  });
});

describe("refactoring a shared file", () => {
  const FILES = {
    "lib/word.ebnf": "Word = 'w';",
    "lib/list.ebnf": "List = {Word}+;",
    "a/a.ebnf": "import '../lib/word.ebnf'; @export A = Word;",
    "b/b.ebnf": "import 'part.ebnf'; import '../lib/list.ebnf'; @export B = List Part;",
    "b/part.ebnf": "import # the words; shared\n  '../lib/word.ebnf'; Part = Word;",
    "c/c.ebnf": "import '../lib/list.ebnf'; @export C = List; Word = 'c';",
    "other.ebnf": "# Not word.ebnf's.\nWord = 'o';",
    "broken.ebnf": "# Not word.ebnf's.\nWord = ;;",
  };

  test("renames in every grammar that shares the name through a file, and in no other", () => {
    const { run, read } = createProject(FILES);
    const { stdout } = run("cd a && tbnf refactor rename a.ebnf Word Term");
    expect(stdout).toContain("../b/b.ebnf imports ../lib/word.ebnf, so it is renamed there too.");
    expect(stdout.match(/^Wrote /gm)).toHaveLength(5);
    for (const [path, text] of Object.entries(FILES)) {
      expect(read(path)).toBe(path.includes("/") ? text.replaceAll("Word", "Term") : text);
    }
  });

  test.each([
    ["import 'lib/word.ebnf'; D = Term; Term = 'd';", "Term is already in use, at d.ebnf:1:29"],
    ["import 'lib/word.ebnf'; D = Word (;", "is an error to fix first: d.ebnf:1:35"],
  ])("is refused if an importer cannot follow: %s", (text, reason) => {
    const { run, read } = createProject({ ...FILES, "d.ebnf": text });
    expect(run("tbnf refactor rename a/a.ebnf Word Term")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`d.ebnf imports lib/word.ebnf, and there ${reason}`),
    });
    expect(Object.keys(FILES).map(read)).toEqual(Object.values(FILES));
  });

  test("a token of an ANTLR lexer is renamed in all its parsers", () => {
    const parser = (name, token) => `parser grammar ${name}; options { tokenVocab = L; } s : ${token} ;`;
    const { run, read } = createProject({
      "L.g4": "lexer grammar L; A : 'a' ;",
      "P.g4": parser("P", "A"),
      "Q.g4": parser("Q", "A"),
    });
    expect(run("tbnf refactor rename L.g4 A B").status).toBe(0);
    expect(["L.g4", "P.g4", "Q.g4"].map(read)).toEqual([
      "lexer grammar L; B : 'a' ;",
      parser("P", "B"),
      parser("Q", "B"),
    ]);
  });

  test("the other rewrites leave alone what an importer uses", () => {
    const { run, read } = createProject({
      "lib.ebnf": "@export S = Sign 's';\nSign = ['-'];\nLent = 'l';\nDead = 'd';\n",
      "app.ebnf": "import 'lib.ebnf'; @export A = Sign Lent;",
    });
    expect(run("tbnf refactor remove-unused lib.ebnf; tbnf refactor hoist-optional lib.ebnf").stderr).toBe(
      `lib.ebnf: left Lent alone: another grammar uses it, at app.ebnf:1:37
lib.ebnf: left Sign alone: another grammar uses it, at app.ebnf:1:32\n`,
    );
    expect(read("lib.ebnf")).toBe("@export S = Sign 's';\nSign = ['-'];\nLent = 'l';\n");
  });
});

test("--update keeps the notes between examples, which never make one fail", () => {
  const NOTES = ["A note.", "(see the manual)", '"Quoted" words', "error handling is next", "[1]: a link", "3 more"];
  const examples = (expectations) =>
    expectations.map((it, at) => `=== ${at}\n${at === 3 ? "b" : "a"}\n---\n${it}${NOTES[at]}\n\n`).join("");
  const { run, read } = createProject({
    "g.ebnf": "S = x:'a';",
    "g.examples.txt": examples([
      '(S\n\n  x: ")")\n',
      "\n",
      '(S\n  x: ["a"\n\n',
      "\n7\n\n",
      '(S x: "a")\n\n',
      "error\n",
    ]),
  });
  expect(run("tbnf test g.ebnf -n 0 --update && tbnf test g.ebnf -n 0").stdout).toBe(
    "examples: 1 passed, 5 updated\nexamples: 6 passed\n",
  );
  const [close, apart] = ['(S x: "a")\n', '(S x: "a")\n\n'];
  expect(read("g.examples.txt")).toBe(examples([close, apart, apart, "error at 1:1\n\n", apart, close]));
});
