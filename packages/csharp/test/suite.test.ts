import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyze, Reporter } from "@tbnf/core";
import { describeTarget, filesOfJob } from "@tbnf/native/testing";
import { isOnPath } from "@tbnf/testing";
import { describe, expect, test } from "vitest";
import { CSHARP } from "../src/index.ts";
import { PASS_NAMES, PUBLIC_NAMES } from "../src/names.ts";
import { build, dotnet } from "./dotnet.ts";

const here = (path) => new URL(path, import.meta.url);
const MAPPED = { int: "short", float: "float", list: "Bag", token: "IToken", box: "box", all: "all" };

function filesOf(path, options = {}) {
  const analysis = analyze({ path, text: readFileSync(here(`api/${path}`), "utf8") }, { path }, new Reporter());
  return filesOfJob(CSHARP, { title: path, analysis, options }, path.split(".")[0], { package: "Api", emit: ["walk"] });
}

/** What `api/Probe.cs` saw. It is built with the jobs, since the compiler is slow to start. */
let probes = {};

describeTarget(CSHARP, {
  what: "the .NET SDK 8",
  isThere: isOnPath("dotnet"),
  externs: here("externs/"),
  extension: "cs",
  words: [
    ...PUBLIC_NAMES,
    ...PASS_NAMES.slice(0, 8),
    ..."Array Clone Engine Exception Failure Func List Math Members Object Optional Parser Parts Report Result Span String Token".split(
      " ",
    ),
    ..."TestParser TestExterns Value ValueTuple class depth not pos record string text this".split(" "),
  ],
  settingsOf: (name) => ({ name: "Test", package: name }),
  run(folder, jobs) {
    for (const path of ["Runner.cs", "Suite.csproj", "api/Probe.cs"]) cpSync(here(path), join(folder, path));
    const config = { rename_type: (name) => MAPPED[name] };
    for (const { path, text } of [
      ...filesOf("lists.ebnf"),
      ...filesOf("sums.g4"),
      ...filesOf("shapes.tbnf", { config }),
    ])
      if (!path.endsWith("Externs.cs")) writeFileSync(join(folder, "api", path), text);
    expect(build(folder)).toBe("");
    const input = JSON.stringify(Object.fromEntries(jobs.map(({ name, inputs }) => [name, inputs])));
    const { stdout, complaints } = dotnet(["out/Suite.dll"], folder, input);
    expect(complaints).toBe("");
    const results = JSON.parse(stdout);
    probes = results.probes;
    return results.outputs;
  },
  // A second build is for the longer search.
  linters: (process.env.RUNS ? ["dotnet build with implicit usings and XML docs"] : []).map((what) => ({
    what,
    isThere: true,
    run(folder, jobs) {
      const copy = join(folder, "again");
      const kept = jobs.filter(
        ({ externs, group }) => !group.startsWith("random") && (externs || group !== "the cases"),
      );
      for (const name of [...kept.map(({ name }) => name), "api", "Runner.cs", "Suite.csproj"])
        cpSync(join(folder, name), join(copy, name), { recursive: true });
      return build(copy, "ImplicitUsings=enable", "GenerateDocumentationFile=true", "NoWarn=CS1591");
    },
  })),
});

describe.runIf(isOnPath("dotnet"))("a program", () => {
  const tooDeep = (limit) => `the input is nested too deeply: the limit on the depth of calls is ${limit}`;

  test.each([
    [
      "offsets",
      "counts UTF-16 units",
      [
        { start: 1, end: 3 },
        { start: 5, end: 6 },
      ],
    ],
    [
      "error",
      "gets the parts of an error",
      {
        code: "Syntax",
        message: expect.stringMatching(/^in:2:5: expected "," or "]"/),
        offset: 9,
        found: "b",
        expected: ['","', '"]"'],
        unclosed: { text: "[", offset: 6, line: 2, column: 2 },
      },
    ],
    ["tried", "tries a parse from any exported rule", [true, false]],
    ["prefix", "parses a prefix", [true, 3]],
    ["context", "shares its context for one pass only", ["a", "b", "no"]],
    ["invalid", "is told where bytes stop being UTF-8", "2:3: this is not valid UTF-8"],
    ["limit", "sets the limit on depth", `1:11: ${tooDeep(20)}`],
    ["small stack", "does not overflow a small stack with either engine", ["TooDeep", "TooDeep"]],
    ["large stack", "parses and walks deep input on a large stack", 30_001],
    ["threads", "parses on several threads at once", [1000, 2000, 3000, 4000, 5000, 6000]],
    ["children", "lists the children of a node", ["Word", "List", "Word"]],
    ["pruned", "leaves nodes out of a walk", ["a", "c"]],
    ["stack", "is told when the stack is the limit", expect.stringMatching(/too deeply for the call stack$/)],
    ["configured", "has the types and names of its configuration, and Typed BNF's fields", true],
  ])("%s: %s", (name, _, wanted) => {
    expect(probes[name]).toEqual(wanted);
  });
});
