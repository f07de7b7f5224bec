import { spawnSync } from "node:child_process";

const works = (program) => spawnSync(program, ["--version"]).status === 0;

export const HAS_RUST = works("rustc");
export const HAS_CLIPPY = works("clippy-driver");

/** What the compiler says about a crate. Without optimisation, arithmetic is checked and frames are at their largest. */
export function complaintsOf(compiler, cwd, ...args) {
  const flags = ["--edition=2021", "--warn=unsafe_code", "--cap-lints=warn", "--error-format=short"];
  const { stdout, stderr } = spawnSync(compiler, [...flags, ...args], { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  return stdout + stderr;
}
