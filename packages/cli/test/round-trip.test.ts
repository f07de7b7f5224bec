import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "@tbnf/testing";
import { expect, test } from "vitest";

const LIST = "List = '[' {items:(List | Word)} ']';\n@string @no_skip_ws Word = {'a'..'z'}+;\n";

test("sample repeats itself for a seed, and writes files without replacing any", () => {
  const { run, read, write, folder } = createProject({ "g.ebnf": LIST });
  const lines = run("tbnf sample g.ebnf -n 12 --seed 5").stdout.trimEnd().split("\n");
  expect(new Set(lines).size).toBeGreaterThan(8);
  expect(run("tbnf sample g.ebnf -n 12 --seed 5 -o out").status).toBe(0);
  expect(readdirSync(join(folder, "out")).map((name) => read(`out/${name}`))).toEqual(lines);
  write("out/sample-5-0002.txt", "mine");
  expect(run("tbnf sample g.ebnf -n 12 --seed 5 -o out")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("left alone"),
  });
  expect(read("out/sample-5-0002.txt")).toBe("mine");
});

test("sample explains wrong usage and grammars without sentences", () => {
  const { run } = createProject({ "g.ebnf": "A = {'a'} 'a';" });
  expect(run("tbnf sample g.ebnf -n many")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("whole number"),
  });
  expect(run("tbnf sample g.ebnf")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("g.ebnf:1:1: error: found no sentence of A"),
  });
});

test("test shrinks a counterexample and gives its seed", () => {
  const { run } = createProject({
    "g.ebnf": LIST.replace("@string", "@check(isFine) @string").replace("List = ", "@check(isShort) List = "),
    "g.externs.js":
      'export const isFine = () => true;\nexport function isShort({ items }) { if (items.length > 1) throw new Error("too long"); return true; }',
  });
  const { status, stdout } = run("tbnf test g.ebnf --seed 3");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^round trip: sample \d+ fails \(seed 3\)\n {2}counterexample: "\[a a\]"\n {2}too long\n$/);
});

test("coverage counts the arms as they are written, and samples pass the grammar's TypeScript", () => {
  const { run } = createProject({
    "g.ebnf": `S = @block(lines:Line);
Line = >Mark {items:(Expr | 'x' | '#') % ','}+;
Mark = @skip(Blanks, '?');
@operators(Name)
Expr = @prefix Sign(op:('-' | '--')) | @left Add('+') Never('+' '-') | @nonassoc Less('<');
Name = text:/x|[a-f]{1,3}/ &%{ text.length !== 2 %};
Blanks = / */;`,
  });
  expect(run("tbnf test g.ebnf --seed 1 -n 80").stdout.split("\n")).toEqual([
    "round trip: 80 passed (seed 1)",
    "coverage: 11 of 13 arms; never reached:",
    "  g.ebnf:2:29: the arm 'x' of Line",
    "  g.ebnf:5:55: the arm Never('+' '-') of Expr",
    "",
  ]);
  const names = run("tbnf sample g.ebnf --seed 1 -n 40").stdout.match(/[a-f]+/g);
  expect(new Set(names.map(({ length }) => length))).toEqual(new Set([1, 3]));
});

test("test shows failing examples, and --update rewrites only those", () => {
  const examples = [
    "note",
    "=== kept",
    "[a]",
    "---",
    '( List items:[ (Word value:"a") ] )',
    "",
    "===== odd input",
    "---",
    "===",
    "-----",
    "error",
    "",
    "=== stale",
    "[ ]",
    "---",
    "(Word)",
    "",
    "",
    "===",
    "b",
    "--- rule=Word",
  ];
  const { run, read } = createProject({ "g.ebnf": LIST, "g.examples.txt": examples.join("\r\n") });
  expect(run("tbnf test g.ebnf -n 0")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^g.examples.txt:13:1: stale fails\n {2}- \(Word\)\n {2}\+ \(List\)\n[\s\S]*examples: 2 passed, 2 failed\n$/,
    ),
  });
  expect(run("tbnf test g.ebnf -n 0 --update")).toMatchObject({ status: 0, stdout: "examples: 2 passed, 2 updated\n" });
  expect(read("g.examples.txt")).toBe([...examples.with(15, "(List)"), '"b"', ""].join("\r\n"));
});

test("a malformed example file is an error at its line, and is never rewritten", () => {
  const files = {
    "a.examples.txt": "=== a\n[]\n=== b\n[]\n---\n",
    "b.examples.txt": "=== a\n[]\n--- partial\n",
    "c.examples.txt": "=== a\n[\n---\n]\n---\n",
  };
  const { run, read } = createProject({
    "g.ebnf": LIST,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`t/${name}`, text])),
  });
  const { status, stderr } = run("tbnf test g.ebnf t -n 0 --update");
  expect(status).toBe(1);
  expect(stderr.match(/^t.*/gm)).toEqual([
    "t/a.examples.txt:1:1: error: this example has no line --- after its input",
    "t/b.examples.txt:3:1: error: unknown option partial (known: rule=Name)",
    "t/c.examples.txt:5:1: error: this example has a second line of dashes",
  ]);
  for (const [name, text] of Object.entries(files)) expect(read(`t/${name}`)).toBe(text);
});

test("test warns of low coverage, and fails below --min-coverage", () => {
  const { run } = createProject({ "g.ebnf": "A = 'a' | 'b';\n@export B = 'c';\nC = B | 'd' | 'e';" });
  expect(run("tbnf test g.ebnf -n 5")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^g.ebnf: warning: .* only 16.6% of the arms.*\n.*B does not lead to 5 of them/),
  });
  expect(run("tbnf test g.ebnf -n 30 --start C --min-coverage 66")).toMatchObject({ status: 0, stderr: "" });
  expect(run("tbnf test g.ebnf -n 30 --start C --min-coverage 67%")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("error: the sentences reached only 66.6% of the arms, and --min-coverage is 67"),
  });
  expect(run("tbnf test g.ebnf --min-coverage 0.8").status).toBe(2);
});
