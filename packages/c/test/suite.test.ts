import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeTarget } from "@tbnf/native/testing";
import { isOnPath } from "@tbnf/testing";
import { C } from "../src/index.ts";
import { HAS_GCC, outputOf, run, STRICT } from "./support.ts";

const WORDS = `ParseState ParseError Str Token Position Context Allocator AnyNode Visitor ListOfStr State Arena Failure
  parse walk free allocate str is p pos depth text length out result young built value kind as data items count take
  abort memcpy errno stdin linux unix EOF NULL FILE I class new this int default asm typeof bool size_t STR NEW`;

const TIDY = [
  "-*,bugprone-*,cert-*,misc-*,performance-*,portability-*,-bugprone-easily-swappable-parameters,-misc-no-recursion",
  // Some macros take types, and `main` asks once whether its output was written.
  "-bugprone-macro-parentheses,-cert-err33-c",
].join();

/** Of a few jobs, and of the last, which has the odd names. */
const isSampled = (at, jobs) => at % 8 === 0 || at === jobs.length - 1;

const sourcesOf = ({ name }, hasWalk = true) =>
  [`${name}.c`, "main.c", ...(hasWalk ? [`${name}_walk.c`] : [])].map((it) => `${name}/${it}`);

/** Its path, and the flags that it needs. A job's name is in lower case, but its macros are not. */
function externsOf(folder, { name, externs }) {
  const path = join(folder, name, `${name}_externs.c`);
  if (!existsSync(path)) return [];
  writeFileSync(
    path,
    readFileSync(path, "utf8").replace(/\bg\d+_(EACH_\w+|APPEND)\b/g, (it) => it.toUpperCase()),
  );
  // Unlike a skeleton, those of the tests ignore their parameters without saying so.
  return externs ? [path, "-Wno-unused-parameter"] : [path];
}

function buildAndRun(folder, job, hasWalk) {
  const [compiler, ...flags] = (process.env.CC ?? "gcc").split(" ");
  const [sources, program] = [[...sourcesOf(job, hasWalk), ...externsOf(folder, job)], `${job.name}/main`];
  const complaints = outputOf(folder, compiler, "-pipe", ...STRICT, ...flags, ...sources, "-o", program);
  const output =
    job.inputs.length > 0 && !complaints ? run(folder, program, ...job.inputs) : { stdout: "", stderr: "" };
  // A leak is reported after the last result.
  const fault = complaints || (/Sanitizer|runtime error:/.test(output.stderr) && output.stderr);
  if (fault) throw new Error(`${job.name}: ${job.title}\n${fault}`);
  return output;
}

const LINTERS = [
  {
    what: "clang",
    isThere: isOnPath("clang"),
    run(folder, jobs) {
      const sources = jobs.flatMap((job, at) => (isSampled(at, jobs) ? sourcesOf(job) : []));
      return outputOf(folder, "clang", ...STRICT, "-fsyntax-only", ...sources);
    },
  },
  {
    what: "clang-tidy",
    isThere: isOnPath("clang-tidy"),
    // The support code is the same in each.
    run: (folder, [job]) => run(folder, "clang-tidy", `--checks=${TIDY}`, ...sourcesOf(job), "--", ...STRICT).stdout,
  },
];

describeTarget(C, {
  what: "gcc",
  isThere: HAS_GCC,
  externs: new URL("externs/", import.meta.url),
  extension: "c",
  words: WORDS.split(/\s+/),
  thinning: 12,
  run: (folder, jobs) => jobs.map((job, at) => buildAndRun(folder, job, isSampled(at, jobs))),
  linters: process.env.RUNS ? LINTERS : [],
});
