import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { analyze, Reporter } from "@tbnf/core";
import { canTestWith, isOnPath } from "@tbnf/testing";
import { parserOf } from "@tbnf/typescript/testing";
import { describe, expect, test } from "vitest";
import { filesOfJob } from "./suite.ts";

/** For each grammar in `fuzz/`, texts that between them use all of it. */
const SEEDS = {
  "ordered.ebnf": [
    'a.b(1, (2, "x\\"")).c = -2 ^ 3 * (4 + é) < 5; print 1, not 名,; /* a /* b */ */ f()();',
    "do a:\n  x = (1 +\n2);\n  do b:\n    print;\n  <p>one<q>two</q></p>\ny;",
  ],
  "modes.g4": [
    "map<a, b*> x, y = (t) f(1, 2) ^ 3; if a < b > c { g(); } else h between 1 and 2 and 3;",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the grammar's own template.
    '"a ${ "b\\"${é}" } $" * `raw`; /* a /* b */ */',
  ],
  "actions.tbnf": ["f(x).y([1])([]); {a: 1, b: {c: é.d}}"],
};

const SANITIZED = ["-gline-tables-only", "-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all"];

const readFile = (path) => (existsSync(path) ? readFileSync(path, "utf8") : null);

/** The project's grammars, or else the one that FUZZ_GRAMMAR names, with the folder `examples` that is beside it. */
function subjects() {
  const [path, start] = process.env.FUZZ_GRAMMAR?.split(":") ?? [];
  if (path) return [{ title: path, path, start, seeds: [], corpus: [resolve(path, "../examples")].filter(existsSync) }];
  return Object.entries(SEEDS).map(([title, seeds]) => {
    return { title, path: fileURLToPath(new URL(`../fuzz/${title}`, import.meta.url)), seeds, corpus: [] };
  });
}

/**
 * With FUZZ, builds parsers of both engines with libFuzzer and the sanitizers, and gives each that many inputs.
 * A folder in which something was found is kept.
 *
 * | in `toolchain` | is |
 * | --- | --- |
 * | `compiler`, `flags` | `clang` or `clang++`, and what the language needs |
 * | `extension` | of the files that are compiled |
 * | `harness` | the file that defines `LLVMFuzzerTestOneInput`, for a parser that is named `fuzzed` and has `walk` |
 */
export function describeFuzzing(target, { compiler, flags, extension, harness }) {
  const { FUZZ, SEED = 1 } = process.env;
  describe.runIf(FUZZ && canTestWith(compiler, isOnPath(compiler)))(`fuzzed parsers in ${target.title}`, () => {
    test.each(subjects())("survive the inputs of $title", { timeout: 0 }, ({ title, path, start, seeds, corpus }) => {
      const report = new Reporter();
      const analysis = analyze({ path, text: readFile(path) }, { path, start, readFile }, report);
      expect(analysis, report.diagnostics[0]?.message).toBeTruthy();
      for (const text of seeds) parserOf(analysis, {}).parse(text);
      const cwd = mkdtempSync(join(tmpdir(), "tbnf-fuzz-"));
      const files = filesOfJob(target, { title, analysis, options: {} }, "fuzzed", { emit: ["walk"] });
      mkdirSync(join(cwd, "corpus"));
      for (const it of [...files, ...seeds.map((text, at) => ({ path: `corpus/${at}`, text }))]) {
        mkdirSync(dirname(join(cwd, it.path)), { recursive: true });
        writeFileSync(join(cwd, it.path), it.text);
      }
      const run = (program, ...args) => {
        const { status, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
        expect(status, `in ${cwd}: ${stderr?.slice(-6000)}`).toBe(0);
        return stderr;
      };
      // A short run would not make up for the time that optimising takes.
      const level = Number(FUZZ) < 50_000 ? "-O0" : "-O1";
      const sources = files.map((it) => it.path).filter((it) => it.endsWith(`.${extension}`));
      run(compiler, ...flags, level, ...SANITIZED, "-I.", ...sources, fileURLToPath(harness), "-o", "fuzzer");
      const log = run(
        "./fuzzer",
        `-runs=${FUZZ}`,
        `-seed=${SEED}`,
        "-max_len=1024",
        "-timeout=120",
        "corpus",
        ...corpus,
      );
      expect(log).toMatch(/^Done \d+ runs/m);
      console.log(`${title}: ${log.match(/^#\d+\s+DONE.*/m)}`);
      rmSync(cwd, { recursive: true });
    });
  });
}
