import { spawnSync } from "node:child_process";
import { isOnPath } from "@tbnf/testing";

export const HAS_GCC = isOnPath("gcc") && isOnPath("g++");
export const STRICT = ["-std=c11", "-Wall", "-Wextra", "-Werror", "-pedantic"];
export const SANITIZED = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

export function run(cwd, program, ...args) {
  const { stdout, stderr, error, signal } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  return { stdout, stderr: error?.message ?? stderr + (signal ?? "") };
}

/** All that the program prints. */
export const outputOf = (...command) => Object.values(run(...command)).join("");
