import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeTarget } from "@tbnf/native/testing";
import { PYTHON } from "../src/index.ts";
import { TYPE_NAMES } from "../src/reserved.ts";
import { complaintsOf, HAS_PYTHON, MYPY, RUFF } from "./support.ts";

/** All the modules in one folder, where each `main.py` needs a name of its own. */
function flattened(folder, jobs) {
  const all = join(folder, "all");
  mkdirSync(all, { recursive: true });
  for (const { name } of jobs)
    for (const file of readdirSync(join(folder, name)))
      cpSync(join(folder, name, file), join(all, file === "main.py" ? `${name}_main.py` : file));
  return all;
}

describeTarget(PYTHON, {
  what: "Python 3.10",
  isThere: HAS_PYTHON,
  externs: new URL("externs/", import.meta.url),
  extension: "py",
  words: [
    ...TYPE_NAMES,
    ..."Exception ValueError Any Node parse pos depth text units end skip dataclasses re object".split(" "),
  ],
  run(folder, jobs) {
    const input = JSON.stringify(jobs.map(({ name, inputs }) => [join(folder, name), inputs]));
    const script = fileURLToPath(new URL("run_jobs.py", import.meta.url));
    const { stdout, stderr } = spawnSync("python3", ["-B", "-W", "error", script], {
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    if (stderr) throw new Error(stderr);
    return JSON.parse(stdout);
  },
  linters: [MYPY, RUFF].map((linter) => ({
    ...linter,
    run: (folder, jobs) => complaintsOf(linter, flattened(folder, jobs)),
  })),
});
