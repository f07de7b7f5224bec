import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyze, Reporter } from "@tbnf/core";
import { describeTarget, filesOfJob } from "@tbnf/native/testing";
import { isOnPath } from "@tbnf/testing";
import { describe, expect, test } from "vitest";
import { JAVA } from "../src/index.ts";
import { JDK } from "../src/jdk.ts";
import { PASS_MEMBERS, PRIVATE_TYPES, PUBLIC_TYPES } from "../src/names.ts";

const here = (path) => new URL(path, import.meta.url);
const MAPPED = {
  int: "java.math.BigInteger",
  float: "float",
  list: "java.util.LinkedList",
  token: "Lexeme",
  box: "box",
  all: "all",
};
// A short run gains nothing from the optimising compiler.
const QUICK = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** More fields than a method has parameters, and more code than the JIT compiles. */
const WORDS = Array.from({ length: 300 }, (_, at) => `w${at}`);
const WIDE = `grammar Wide; all : ${WORDS.toReversed()
  .map((it) => `${it}=${it.toUpperCase()}?`)
  .join(" ")} ;
  ${WORDS.map((it) => `${it.toUpperCase()} : '${it}' ;`).join(" ")} SPACE : ' ' -> skip ;`;

function filesOf(path, options = {}, text = readFileSync(here(`api/${path}`), "utf8")) {
  const analysis = analyze({ path, text }, { path }, new Reporter());
  return filesOfJob(JAVA, { title: path, analysis, options }, path.split(".")[0], { package: "api", emit: ["walk"] });
}

/** In a locale that has only ASCII. */
function run(cwd, program, ...args) {
  const env = { ...process.env, LC_ALL: "C" };
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  expect(status === 0 ? "" : stdout + stderr).toBe("");
  return stdout;
}

/** What `api/Probe.java` saw. It is built with the jobs, since the compiler is slow to start. */
let probes = {};

describeTarget(JAVA, {
  what: "the JDK 17",
  isThere: isOnPath("javac"),
  externs: here("externs/"),
  extension: "java",
  words: [
    ...PUBLIC_TYPES,
    ...PRIVATE_TYPES,
    ...PASS_MEMBERS,
    ...JDK.keys(),
    ..."Engine Failure Main Report T Test TestExterns Token Tuple2 class FOOBAR java pass record toString yield".split(
      " ",
    ),
  ],
  settingsOf: (name) => ({ name: "Test", package: name }),
  run(folder, jobs) {
    for (const path of ["Runner.java", "api"]) cpSync(here(path), join(folder, path), { recursive: true });
    const config = { rename_type: (name) => MAPPED[name] };
    for (const { path, text } of [
      ...filesOf("lists.ebnf"),
      ...filesOf("sums.g4"),
      ...filesOf("shapes.tbnf", { config }),
      ...filesOf("wide.g4", {}, WIDE),
    ])
      if (!path.endsWith("Externs.java")) writeFileSync(join(folder, "api", path), text);
    const sources = readdirSync(folder, { recursive: true }).filter((it) => it.endsWith(".java"));
    writeFileSync(join(folder, "sources.txt"), sources.join("\n"));
    const options = ["--release", "17", "-Xlint:all", "-Werror", "-proc:none", "-d", "out"];
    run(folder, "javac", ...QUICK.map((it) => `-J${it}`), ...options, "@sources.txt");
    writeFileSync(join(folder, "jobs.txt"), jobs.map(({ name, inputs }) => [name, ...inputs].join("\t")).join("\n"));
    const lines = run(folder, "java", ...QUICK, "-cp", "out", "Runner").split("\n");
    probes = Object.fromEntries(lines.map((line) => line.split("\t")));
    const read = (name, stream) => readFileSync(join(folder, name, stream), "utf8");
    return jobs.map(({ name }) => ({ stdout: read(name, "stdout"), stderr: read(name, "stderr") }));
  },
  linters: [],
});

describe.runIf(isOnPath("javac"))("a program", () => {
  test.each([
    ["offsets", "counts UTF-16 units", "[Position[start=1, end=3], Position[start=5, end=6]]"],
    [
      "error",
      "gets the parts of an error",
      '[SYNTAX, in:2:5:, 9, b, [",", "]"], OpenMark[text=[, offset=6, line=2, column=2]]',
    ],
    ["entry", "parses from any exported rule", '["["]'],
    ["prefix", "parses a prefix", "3"],
    ["context", "shares its context for one pass only", "[a, b, no]"],
    ["invalid", "is told where bytes stop being UTF-8", "2:3: this is not valid UTF-8"],
    ["limit", "sets the limit on depth", "1:11: the input is nested too deeply: the limit on the depth of calls is 20"],
    ["small stack", "does not overflow a small stack with either engine", "[TOO_DEEP, true, TOO_DEEP, true]"],
    ["large stack", "parses deep input on a large stack, and walks it on any", "30001"],
    ["threads", "parses on several threads at once", "[1000, 2000, 3000, 4000, 5000, 6000]"],
    ["children", "lists the children of a node", "[Word, List, Word]"],
    ["pruned", "leaves nodes out of a walk", "[a, c]"],
    [
      "configured",
      "has the types and names of its configuration",
      "[all[numbers=Link[value0=1, value1=Link[value0=2, value1=Stop[]]], shapes=[Round[value=4]], spare=null, unused=box[]], Round[value=4]]",
    ],
    ["wide", "reads a record of very many fields", "[w299, w7, true, true]"],
  ])("%s: %s", (name, _, wanted) => {
    expect(probes[name]).toBe(wanted);
  });
});
