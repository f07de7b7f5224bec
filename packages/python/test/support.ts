import { spawnSync } from "node:child_process";
import { hasProgram, isOnPath } from "@tbnf/testing";

export const HAS_PYTHON = hasProgram("python3");

export const MYPY = {
  what: "mypy",
  isThere: isOnPath("mypy"),
  args: ["--strict", "--python-version=3.10", "--no-error-summary", "--cache-dir=/dev/null", "."],
};
export const RUFF = {
  what: "ruff",
  isThere: isOnPath("ruff"),
  args: ["check", "--quiet", "--isolated", "--no-cache", "--target-version=py310", "--output-format=concise", "."],
};

export function complaintsOf({ what, args }, cwd) {
  const { stdout, stderr } = spawnSync(what, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  return stdout + stderr;
}
