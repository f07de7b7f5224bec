import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const BIN = join(ROOT, "dist/bin.js");

/** A user's folder, with the built package linked into it. It is removed when the test ends. */
export function createProject(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tbnf é "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  for (const [path, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) write(path, text);
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, join(folder, "node_modules/tbnf"));
  symlinkSync(BIN, join(folder, "node_modules/.bin/tbnf"));
  for (const name of ["fast-check", "@types", "vitest"])
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  const PATH = [join(folder, "node_modules/.bin"), join(ROOT, "node_modules/.bin"), process.env.PATH].join(delimiter);
  const env = {
    ...process.env,
    PATH,
    DOTNET_CLI_TELEMETRY_OPTOUT: "1",
    DOTNET_NOLOGO: "1",
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
  };
  return {
    folder,
    write,
    read: (path) => readFileSync(join(folder, path), "utf8"),
    /** Runs a line of `sh`. */
    run(command) {
      const { status, stdout, stderr } = spawnSync("sh", ["-c", command], {
        cwd: folder,
        env,
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      });
      return { status, stdout, stderr };
    },
  };
}
