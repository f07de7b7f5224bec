// Runs turbo with a digest of the machine in its hashes. A pass under one Node, or with the tests of a missing program
// skipped, says nothing about another.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter } from "node:path";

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
const { status } = spawnSync(process.execPath, [turbo, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, TBNF_MACHINE },
});
process.exitCode = status ?? 1;
