import { spawn } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, createProject } from "./project.ts";

const HELLO = "@export Hello = 'hello' ',' who:Name; @string @no_skip_ws Name = {'a'..'z'}+;";

test("builds a folder with Typed BNF's flags, leaving out grammars that are only parts", () => {
  const { run, folder } = createProject({
    "src/hello.ebnf": HELLO,
    "src/deep/bye.ebnf": "import './part.ebnf'; Bye = Part; Inner = 'bye';",
    "src/deep/part.ebnf": "Part = Inner;",
  });
  expect(run("tbnf src -o out -be=javascript")).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(join(folder, "out"), { recursive: true }).sort()).toEqual([
    "deep",
    "deep/bye.d.ts",
    "deep/bye.js",
    "hello.d.ts",
    "hello.js",
  ]);
  const use = `node -e 'import("./out/hello.js").then(({ Grammar }) => console.log(Grammar.parse("hello, you").who))'`;
  expect(run(use).stdout).toBe("you\n");
});

test("output is left alone when unchanged or on error, and --check says when it is stale", () => {
  const { run, read, write, folder } = createProject({ "g.ebnf": HELLO });
  expect(run("tbnf build g.ebnf -lang hi").stdout).toBe("Wrote hi.ts\n");
  const before = { text: read("hi.ts"), inode: statSync(join(folder, "hi.ts")).ino };
  expect(run("tbnf g.ebnf -lang hi && tbnf g.ebnf -lang hi --check")).toEqual({ status: 0, stdout: "", stderr: "" });
  write("g.ebnf", "A = 'a';");
  expect(run("tbnf g.ebnf -lang hi --check")).toMatchObject({
    status: 1,
    stderr: "hi.ts: error: stale; build g.ebnf again\n",
  });
  write("g.ebnf", "Greeting = 'a' Greting;");
  expect(run("tbnf g.ebnf -lang hi")).toMatchObject({
    status: 1,
    stderr: `g.ebnf:1:16: error[unknown-rule]: unknown rule Greting; did you mean Greeting?
  1 | Greeting = 'a' Greting;
    |                ^^^^^^^
  hint: define it, or put it in quotes to match that text

`,
  });
  expect({ text: read("hi.ts"), inode: statSync(join(folder, "hi.ts")).ino }).toEqual(before);
  expect(run("FORCE_COLOR=1 tbnf g.ebnf").stderr).toContain("\x1b[31m");
});

test("never replaces a user's file, and leaves nothing behind where it cannot write", () => {
  const { run, read, folder } = createProject({ "g.ebnf": HELLO, "g.d.ts": "mine", blocked: "" });
  expect(run("tbnf g.ebnf -be javascript").stderr).toMatch(/^g.d.ts: error: tbnf did not write this file/);
  expect(run("tbnf g.ebnf -o blocked/out")).toMatchObject({
    status: 1,
    stderr: "blocked/out/g.ts: error: cannot write it: part of the path is not a folder\n",
  });
  expect(read("g.d.ts")).toBe("mine");
  expect(readdirSync(folder).sort()).toEqual(["blocked", "g.d.ts", "g.ebnf", "node_modules", "package.json"]);
});

test("wrong usage exits with 2, and a missing file with 1", () => {
  const { run } = createProject({ "g.ebnf": HELLO });
  const statuses = [
    "",
    "g.ebnf --nope",
    "g.ebnf -be cobol",
    "prase g.ebnf",
    "parse g.ebnf --rule Nope",
    "gone.ebnf",
    "--help",
  ];
  expect(statuses.map((args) => run(`tbnf ${args}`).status)).toEqual([2, 2, 2, 2, 2, 1, 0]);
});

test("the skeleton of the externs type-checks with the parser, wherever --externs puts it", () => {
  const { run } = createProject({
    "g.ebnf": `extern type Box<a>; extern var wrap : <a> a -> Box<a>; extern var default : int;
      @export S = a:A b:B => wrap((a, b, default));
      @check(crate::checks::isFine) @check(isShort) A = 'a';
      @extern(readIt -> types::Thing) B;`,
  });
  const tsc = "tsc --noEmit --strict --noUnusedLocals --noUnusedParameters --module nodenext g.ts";
  expect(run(`tbnf externs g.ebnf > mine.ts && tbnf g.ebnf --externs mine.ts && ${tsc}`)).toEqual({
    status: 0,
    stdout: "Wrote g.ts\n",
    stderr: "",
  });
});

test("--watch builds again when an import changes, and outlives an error", async () => {
  const { write, read, folder } = createProject({
    "g.ebnf": "import 'lib/word.ebnf'; S = Word;",
    "lib/word.ebnf": "Word = 'first';",
  });
  const child = spawn(process.execPath, [BIN, "g.ebnf", "--watch"], { cwd: folder });
  onTestFinished(() => child.kill());
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  const after = (builds) => vi.waitFor(() => expect(log.split("Watching").length).toBeGreaterThan(builds), 60_000);
  await after(1);
  write("lib/word.ebnf", "Word = ;;");
  await after(2);
  expect(log).toContain("lib/word.ebnf:1:9: error[syntax]");
  write("lib/word.ebnf", "Word = 'second';");
  await vi.waitFor(() => expect(read("g.ts")).toContain('"second"'), 60_000);
});
