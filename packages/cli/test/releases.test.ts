import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createProject, ROOT } from "@tbnf/testing";
import { expect, test } from "vitest";

// Each folder has grammars, the modules that one release made of them with FLAGS, and a program. None is ever changed.
const RELEASED = join(ROOT, "packages/cli/test/released");
const FLAGS = "--runtime import --emit print,walk,arbitraries,editor";
const USE = "tsc --strict --module nodenext --types node --skipLibCheck use.ts && node use.js";

test.each(readdirSync(RELEASED))("a program for the %s release runs with its modules, and with new ones", (release) => {
  const { folder, run } = createProject();
  cpSync(join(RELEASED, release), folder, { recursive: true });
  expect(run(USE)).toEqual({ status: 0, stdout: "all hold\n", stderr: "" });
  expect(run(`tbnf . ${FLAGS} > log 2>&1 && ${USE}`)).toEqual({ status: 0, stdout: "all hold\n", stderr: "" });
});
