import { spawnSync } from "node:child_process";
import { isOnPath } from "@tbnf/testing";

export const HAS_GO = isOnPath("go");
export const GO_MOD = "module program\n\ngo 1.21\n";
/** Optimising would take most of the time. */
export const QUICKLY = "-gcflags=program/...=-N -l -dwarf=false";

/** All that the program prints. It must not fetch a toolchain. */
export function outputOf(cwd, program, ...args) {
  const env = { ...process.env, GOTOOLCHAIN: "local", GOFLAGS: "-trimpath -buildvcs=false", GOWORK: "off" };
  const { stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  return error?.message ?? stdout + stderr;
}
