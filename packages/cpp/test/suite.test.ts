import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeTarget } from "@tbnf/native/testing";
import { isOnPath } from "@tbnf/testing";
import { expect } from "vitest";
import { CPP } from "../src/index.ts";
import { ENGINE_NAMES, PUBLIC_NAMES } from "../src/reserved.ts";
import { complaintsOf, IS_THOROUGH, SANITIZERS, STRICT } from "./support.ts";

/** One unit shares the standard headers among them. A larger one takes too much memory. */
const JOBS_A_UNIT = 25;

/** Sources that have each job's program, and run the one that `JOB` names. */
function writeUnits(folder, jobs) {
  return Array.from({ length: Math.ceil(jobs.length / JOBS_A_UNIT) }, (_, number) => {
    const names = jobs.slice(number * JOBS_A_UNIT, (number + 1) * JOBS_A_UNIT).map(({ name }) => name);
    const included = (name) =>
      `#include "${name}/${name}.cpp"\n#define main main_${name}\n#include "${name}/main.cpp"\n#undef main\n`;
    const source = `${names.map(included).join("")}
      int main(int count, char** arguments) {
        const std::string job = std::getenv("JOB");
        ${names.map((name) => `if (job == "${name}") return main_${name}(count, arguments);`).join("\n")}
      }\n`;
    writeFileSync(join(folder, `unit${number}.cpp`), source);
    return `unit${number}`;
  });
}

let units = [];

describeTarget(CPP, {
  what: "g++",
  isThere: isOnPath("g++"),
  externs: new URL("externs/", import.meta.url),
  extension: "hpp",
  thinning: 12,
  words: [
    ...(process.env.RUNS ? [...PUBLIC_NAMES, ...ENGINE_NAMES] : "Box Token Text Parser std".split(" ")),
    ..."class errno stdin EOF NULL I E2BIG Shape Self Field Cell Program parse pos depth node value".split(" "),
  ],
  run(folder, jobs) {
    units = writeUnits(folder, jobs);
    const flags = [...STRICT, ...(IS_THOROUGH ? SANITIZERS : [])];
    expect(units.map((unit) => complaintsOf("g++", folder, ...flags, `${unit}.cpp`, "-o", unit)).join("")).toBe("");
    return jobs.map(({ name, inputs }, index) => {
      if (inputs.length === 0) return { stdout: "", stderr: "" };
      const options = { env: { JOB: name }, encoding: "utf8", maxBuffer: 2 ** 28 };
      const output = spawnSync(join(folder, units[Math.floor(index / JOBS_A_UNIT)]), inputs, options);
      expect(output.stderr, name).not.toMatch(/Sanitizer|runtime error:|Assertion/);
      return output;
    });
  },
  linters: !IS_THOROUGH
    ? []
    : [
        {
          what: "clang++",
          isThere: isOnPath("clang++"),
          run: (folder) =>
            units.map((unit) => complaintsOf("clang++", folder, ...STRICT, "-fsyntax-only", `${unit}.cpp`)).join(""),
        },
      ],
});
