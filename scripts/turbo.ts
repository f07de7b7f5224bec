// Runs turbo with a digest of the machine in its hashes. A pass under one Node, or with the tests of a missing program
// skipped, says nothing about another.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

const programs = [...new Set((process.env.PATH ?? "").split(delimiter).flatMap(namesIn))].sort();
const digest = createHash("sha256").update(programs.join("\n")).digest("hex");
const TBNF_MACHINE = `${process.version} ${process.platform} ${process.arch} ${digest}`;
const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
// For this run only, since vitest's cache does not notice a change to a folder of sources or to a package's exports.
const TBNF_MODULE_CACHE = mkdtempSync(join(tmpdir(), "tbnf-modules-"));
const { status } = spawnSync(process.execPath, [turbo, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, TBNF_MACHINE, TBNF_MODULE_CACHE },
});
rmSync(TBNF_MODULE_CACHE, { recursive: true, force: true });
process.exitCode = status ?? 1;
