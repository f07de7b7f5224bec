import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeTarget } from "@tbnf/native/testing";
import { expect } from "vitest";
import { RUST } from "../src/index.ts";
import { ENGINE_NAMES, KEYWORDS, TYPE_NAMES } from "../src/reserved.ts";
import { complaintsOf, HAS_CLIPPY, HAS_RUST } from "./support.ts";

/** A larger crate takes too much memory. */
const JOBS_A_CRATE = 60;

/** The roots of crates that have each job's `main.rs` as a module, and run the one that `JOB` names. */
function writeCrates(folder, jobs) {
  return Array.from({ length: Math.ceil(jobs.length / JOBS_A_CRATE) }, (_, number) => {
    const names = jobs.slice(number * JOBS_A_CRATE, (number + 1) * JOBS_A_CRATE).map(({ name }) => name);
    const source = `${names.map((name) => `#[path = "${name}/main.rs"] mod job_${name};`).join("\n")}
      fn main() -> std::process::ExitCode {
        match std::env::var("JOB").unwrap().as_str() {
          ${names.map((name) => `"${name}" => job_${name}::main(),`).join("\n")}
          _ => unreachable!(),
        }
      }`;
    writeFileSync(join(folder, `crate${number}.rs`), source);
    return `crate${number}.rs`;
  });
}

let complaints = null;

describeTarget(RUST, {
  what: "rustc",
  isThere: HAS_RUST,
  externs: new URL("externs/", import.meta.url),
  extension: "rs",
  thinning: 5,
  words: [
    ...(process.env.RUNS
      ? [...TYPE_NAMES, ...ENGINE_NAMES, ...KEYWORDS]
      : "Box Option Some Self Token Cell".split(" ")),
    ..."self crate fn match Parser Failure Node Json SILENT parse pos depth input skip".split(" "),
  ],
  run(folder, jobs) {
    // Clippy is a compiler too, so one run serves both ends.
    complaints = writeCrates(folder, jobs)
      .map((root) => complaintsOf(HAS_CLIPPY ? "clippy-driver" : "rustc", folder, root))
      .join("");
    if (!HAS_CLIPPY || /^(\S+ )?error/m.test(complaints)) expect(complaints).toBe("");
    return jobs.map(({ name, inputs }, index) => {
      const program = join(folder, `crate${Math.floor(index / JOBS_A_CRATE)}`);
      const options = { env: { JOB: name }, encoding: "utf8", maxBuffer: 2 ** 28 };
      return inputs.length > 0 ? spawnSync(program, inputs, options) : { stdout: "", stderr: "" };
    });
  },
  linters: [{ what: "clippy", isThere: HAS_CLIPPY, run: () => complaints }],
});
