import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function isOnPath(name) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, name)));
}

/** Many systems come with a Python that is too old. */
export function hasProgram(name) {
  if (name !== "python3") return isOnPath(name);
  return spawnSync(name, ["-c", "import sys; sys.exit(sys.version_info < (3, 10))"]).status === 0;
}

/** Whether to run the tests that need a program. Without it they are skipped, except where REQUIRE_PROGRAMS is set. */
export function canTestWith(what, isThere) {
  if (isThere || process.env.REQUIRE_PROGRAMS) return true;
  console.warn(`Skipping the tests that need ${what}.`);
  return false;
}
