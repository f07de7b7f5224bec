import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { generate, ROOT, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const SIZE = 300_000;
/** peginator lacks some of the notation of the JSON example, so both it and tbnf are given this one. */
const SHARED_GRAMMAR = "bench/src/rust/json.ebnf";

const MANIFEST = `[package]
name = "race"
edition = "2021"

[[bin]]
name = "race"
path = "race.rs"

[dependencies]
peginator = "=0.7.0"
peginator_macro = "=0.7.0"
pest = "2.8"
pest_derive = "2.8"

[profile.release]
lto = true
codegen-units = 1

[workspace]
`;

export const RUST: Study = {
  name: "rust",
  async run() {
    const folder = writeScratch([
      ...["race.rs", "by_hand.rs", "with_pest.rs", "json.pest"].map((path) => ({
        path,
        text: readProjectFile(`bench/src/rust/${path}`),
      })),
      { path: "with_peginator.rs", text: `peginator_macro::peginate!(r##"${readProjectFile(SHARED_GRAMMAR)}"##);` },
      { path: "Cargo.toml", text: MANIFEST },
      { path: "input.json", text: jsonInput(SIZE) },
      ...(await generate(JSON_GRAMMAR, { backend: "rust", language: "json" })),
      ...(await generate(SHARED_GRAMMAR, { backend: "rust", language: "shared" })),
    ]);
    const built = join(ROOT, "bench/.generated/rust");
    const args = ["run", "--quiet", "--release", "--target-dir", built];
    const rows = execFileSync("cargo", args, { cwd: folder, encoding: "utf8" }).trim().split("\n");
    printTable(
      execFileSync("rustc", ["--version"], { encoding: "utf8" }).trim(),
      ["race", "ratio", "tbnf", "the other"],
      rows.map((row) => JSON.parse(row)),
    );
  },
};
