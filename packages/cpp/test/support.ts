import { spawnSync } from "node:child_process";

/** Adds the sanitizers, Clang and the probe of the API, which together treble the compiler's time. */
export const IS_THOROUGH = Boolean(process.env.THOROUGH);

export const STRICT = ["-std=c++17", "-Wall", "-Wextra", "-Wpedantic", "-Werror"];

export const SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS"];

export function complaintsOf(program, cwd, ...args) {
  const { stdout, stderr, status } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  return status === 0 ? "" : `${program} failed: ${stdout}${stderr}`.slice(0, 20_000);
}
