import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { settingsOf } from "@tbnf/codegen";
import { analyze, Reporter } from "@tbnf/core";
import { filesOfJob } from "@tbnf/native/testing";
import { canTestWith, isOnPath } from "@tbnf/testing";
import { expect, onTestFinished, test } from "vitest";
import { CPP } from "../src/index.ts";
import { complaintsOf, IS_THOROUGH, SANITIZERS, STRICT } from "./support.ts";

const API = new URL("api/", import.meta.url);

function filesOf(path, text, { types = {}, ...settings } = {}) {
  const report = new Reporter();
  const analysis = analyze({ path, text }, { path }, report);
  if (!analysis) throw new Error(report.diagnostics[0].message);
  const options = { config: { rename_type: (name) => types[name] } };
  return filesOfJob(CPP, { title: path, analysis, options }, path.split(".")[0], { emit: ["walk"], ...settings });
}

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "tbnf-cpp-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const { path, text } of files) writeFileSync(join(folder, path), text);
  return folder;
}

const filesOfProbe = () =>
  Object.entries({
    "chain.ebnf": {},
    "shapes.tbnf": { package: "my.shapes", types: { int: "short", float: "float" } },
  }).flatMap(([path, settings]) => filesOf(path, readFileSync(new URL(path, API), "utf8"), settings));

test.runIf(IS_THOROUGH && canTestWith("g++", isOnPath("g++")))(
  "parsers have the API of probe.cpp, and leak nothing",
  { timeout: 0 },
  () => {
    const folder = folderWith(filesOfProbe());
    cpSync(API, folder, { recursive: true });
    expect(complaintsOf("g++", folder, ...STRICT, ...SANITIZERS, "-pthread", "probe.cpp", "-o", "probe")).toBe("");
    const { stdout, stderr } = spawnSync(join(folder, "probe"), ["100000"], { encoding: "utf8" });
    expect(stdout + stderr).toBe("passed\n");
  },
);

test.runIf(IS_THOROUGH && canTestWith("clang-tidy", isOnPath("clang-tidy")))(
  "the support code and the skeletons pass clang-tidy",
  { timeout: 0 },
  () => {
    const folder = folderWith(
      filesOf("shapes.tbnf", readFileSync(new URL("shapes.tbnf", API), "utf8"), { emit: ["walk", "main"] }),
    );
    writeFileSync(join(folder, "all.cpp"), '#include "shapes.cpp"\n#include "main.cpp"\n');
    const checks = "-*,bugprone-*,-bugprone-easily-swappable-parameters,-bugprone-suspicious-include";
    const args = [`--checks=${checks}`, "--warnings-as-errors=*", "--header-filter=.*", "all.cpp", "--", ...STRICT];
    expect(complaintsOf("clang-tidy", folder, ...args)).toBe("");
  },
);

test.each([
  ["main", "main_parser.hpp", "main_parser"],
  ["time", "time.hpp", "time_parser"],
  ["logf", "logf.hpp", "logf_parser"],
  ["class", "class.hpp", "class_parser"],
  ["SQLiteParser", "sqlite_parser.hpp", "sqlite_parser"],
])("the grammar %s.ebnf gets a file and a namespace that C++ can have", (name, path, namespace) => {
  const [header] = filesOf(`${name}.ebnf`, "S = 'a';");
  expect([header.path, /^namespace (\w+)/m.exec(header.text)[1]]).toEqual([path, namespace]);
});

test.each([
  [{ package: "a.class" }, "C++ cannot have a namespace called a.class"],
  [{ package: "std" }, "C++ cannot have a namespace called std"],
  [{ externs: 'a".hpp' }, "the externs must be a header of their own"],
  [{ externs: "g.hpp" }, "the externs must be a header of their own"],
])("%j is refused", (options, fault) => {
  expect(CPP.faultIn(settingsOf({ path: "g.ebnf", ...options }))).toContain(fault);
});

test.each([
  [{ list: "std::deque" }, "C++ can only map int and float"],
  [{ int: "int; void f() {}" }, "that is no type of C++"],
])("the configuration cannot map %j", (types, reason) => {
  expect(() => filesOf("g.ebnf", "S = 'a';", { types })).toThrow(reason);
});
