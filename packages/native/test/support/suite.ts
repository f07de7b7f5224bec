import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Reporter } from "@tbnf/core";
import { canTestWith } from "@tbnf/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { contextOf } from "../../src/backend.ts";
import {
  jobsOfCases,
  jobsOfNames,
  jobsOfOrderedGrammars,
  jobsOfRarePaths,
  jobsOfTokenGrammars,
  settingsFor,
} from "./jobs.ts";

// Compilers are slow, so by default it takes a few of each. With RUNS, it takes every case and that many of each kind.
const numRuns = Number(process.env.RUNS ?? 1);
const stride = process.env.RUNS ? 1 : 40;
const seed = Number(process.env.SEED ?? 1);

/** The files of a parser, and its externs if it needs some. */
export function filesOfJob(target, job, name, more = {}) {
  const [settings, report] = [{ ...settingsFor(job, name), ...more }, new Reporter()];
  const context = contextOf(target, job.analysis, settings, report);
  const files = context ? target.write(context) : [];
  if (report.hasErrors) throw new Error(`${job.title}: ${report.diagnostics[0].message}`);
  const needsExterns = files.some(({ text }) => target.externsImport.test(text));
  const externs = needsExterns && {
    path: target.externsPath(settings),
    text: job.externs?.replaceAll("GRAMMAR", name) ?? target.writeSkeleton(context),
  };
  return externs ? [...files, externs] : files;
}

/** Offsets count each language's own units, so they are only compared for ASCII. */
function comparable({ input, value, error }) {
  const isAscii = !/[^\0-\x7f]/.test(input);
  // A program advises its flag in place of the option.
  const line = error?.split("\n")[0].replace("--partial", "the `partial` option");
  if (line !== undefined) return { input, error: line.replace(isAscii ? "" : /(?<=^\d+):\d+/, "") };
  const plain = JSON.stringify(value, (key, it) =>
    !isAscii && /^(start|end|column)$/.test(key) && typeof it === "number" ? 0 : it,
  );
  return { input, value: JSON.parse(plain) };
}

/** `tbnf parse` writes a negative zero as 0, and `comparable` would hide that a program does not. */
const keepSign = (_, value) => (Object.is(value, -0) ? "-0" : value);

function resultsOf({ stdout, stderr }, { parses, inputs }) {
  const [values, errors] = [stdout.split("\n"), stderr.split("\n")];
  return parses.map(({ input }, index) => {
    const error = errors.find((line) => line.startsWith(`${inputs[index]}:`))?.slice(inputs[index].length + 1);
    return error === undefined
      ? { input, value: JSON.parse(values.shift() || JSON.stringify(stderr), keepSign) }
      : { input, error };
  });
}

/**
 * Holds a target to the cases and to TypeScript's parsers. Each job is a folder with a parser, `main` and `walk`.
 *
 * | in `toolchain` | is |
 * | --- | --- |
 * | `what`, `isThere` | the programs that it needs |
 * | `externs`, `extension` | the folder with externs for some cases, each named for its title, and their extension. `GRAMMAR` in one becomes the job's name |
 * | `words` | names that mean something in the language |
 * | `settingsOf(name)` | optional settings for a job, such as its package |
 * | `thinning` | optional, for a slow compiler: without `RUNS`, it takes one in so many of the cases and rare paths |
 * | `run(folder, jobs)` | builds them all at once, and gives each `main`'s `{ stdout, stderr }` for its `inputs` |
 * | `linters` | `{ what, isThere, run(folder, jobs) }`, which gives the complaints |
 */
export function describeTarget(target, toolchain) {
  describe.runIf(canTestWith(toolchain.what, toolchain.isThere))(`parsers in ${target.title}`, () => {
    const folder = mkdtempSync(join(tmpdir(), "tbnf-target-"));
    // Those that are only compiled are thinned apart, so that some of those that run always stay.
    const thinned = (all) => {
      const counts = [0, 0];
      const isKept = ({ parses }) => counts[Math.sign(parses.length)]++ % (toolchain.thinning ?? 1) === 0;
      return process.env.RUNS ? all : all.filter(isKept);
    };
    const groups = {
      "the cases": () => thinned(jobsOfCases(toolchain, stride)),
      "random grammars over characters": () => jobsOfOrderedGrammars(toolchain, numRuns, seed),
      "random grammars over tokens": () => jobsOfTokenGrammars(numRuns, seed),
      "the rare paths of the engine": () => thinned(jobsOfRarePaths()),
      "any name and any text": () => jobsOfNames(toolchain.words),
    };
    let jobs = [];
    let outputs = [];

    beforeAll(() => {
      const write = (path, text) => {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text);
        return path;
      };
      const all = Object.entries(groups).flatMap(([group, make]) => make().map((job) => ({ ...job, group })));
      jobs = all.map((job, index) => {
        const name = `g${index}`;
        for (const { path, text } of filesOfJob(target, job, name, toolchain.settingsOf?.(name)))
          write(join(folder, name, path), text);
        const inputs = job.parses.map(({ input }, at) => write(join(folder, "inputs", `${name}-${at}.txt`), input));
        return { ...job, name, inputs };
      });
      outputs = toolchain.run(folder, jobs);
    }, 0);
    // SHOW=1 keeps the folder.
    afterAll(() => (process.env.SHOW ? console.log(folder) : rmSync(folder, { recursive: true, force: true })));

    test.each(Object.keys(groups))("give the values and messages of %s", (wanted) => {
      const own = [...jobs.entries()].filter(([, { group }]) => group === wanted);
      expect(own.flatMap(([, { parses }]) => parses).length).toBeGreaterThan(0);
      for (const [index, job] of own)
        expect
          .soft(resultsOf(outputs[index], job).map(comparable), `${job.name}: ${job.title}`)
          .toEqual(job.parses.map(comparable));
    });

    for (const linter of toolchain.linters) {
      test.runIf(canTestWith(linter.what, linter.isThere))(`pass ${linter.what}`, { timeout: 0 }, () => {
        expect(linter.run(folder, jobs)).toBe("");
      });
    }
  });
}
