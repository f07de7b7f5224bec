import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { didYouMean } from "@tbnf/core";
import { colorsFor, isFolder, readText, saveRevisions, withoutExtension } from "@tbnf/files";
import type { Encoding } from "@tbnf/files/encodings";
import { accessing, EXIT_FAULT, Fault, reasonOf, showFault } from "@tbnf/files/faults";
import { diffLines } from "diff";
import type { BuiltParsers } from "../open-grammar.ts";
import { type Example, readExamples, withExpectations } from "./example-file.ts";
import { expectationOf, meetsExpectation } from "./expectation.ts";

const SUFFIX = ".examples.txt";

export function exampleFilesFor(grammarPath: string, given: readonly string[]): string[] {
  if (given.length === 0) return [withoutExtension(grammarPath) + SUFFIX].filter((path) => existsSync(path));
  return given.flatMap((path) => {
    if (!isFolder(path)) return [path];
    const below = accessing(path, "read", () => readdirSync(path, { recursive: true, encoding: "utf8" }));
    const names = below.filter((name) => name.endsWith(SUFFIX));
    if (names.length === 0) throw new Fault(`${path}: error: it has no file whose name ends in ${SUFFIX}`);
    return names.sort().map((name) => join(path, name));
  });
}

/** Shows each example that fails, or with `update` rewrites it, and then a count. */
export async function runExamples(
  paths: readonly string[],
  parsers: BuiltParsers["parsers"],
  start: string,
  { update, encoding }: { update?: boolean; encoding?: Encoding | undefined },
): Promise<void> {
  const counts = { passed: 0, failed: 0, updated: 0 };

  async function runFile(path: string): Promise<void> {
    const text = readText(path, encoding);
    const changes = new Map<Example, string>();
    for (const example of readExamples(text, path)) {
      const { line, title, expected } = example;
      const outcome = outcomeOf(example, parsers, start);
      if (outcome.actual !== null && meetsExpectation(outcome.actual, expected)) counts.passed++;
      else if (update && outcome.actual !== null) changes.set(example, outcome.actual);
      else {
        counts.failed++;
        process.exitCode = EXIT_FAULT;
        console.log(`${path}:${line}:1: ${title || "the example"} fails${describeFailure(example, outcome)}\n`);
      }
    }
    if (changes.size > 0)
      await saveRevisions([{ path, before: text, after: withExpectations(text, changes) }], encoding);
    counts.updated += changes.size;
  }

  for (const path of paths) await runFile(path).catch(showFault);
  const shown = Object.entries(counts).filter(([what, count]) => count > 0 || what === "passed");
  console.log(`examples: ${shown.map(([what, count]) => `${count} ${what}`).join(", ")}`);
}

interface Outcome {
  /** Null if the example could not be run. */
  readonly actual: string | null;
  readonly remark: string | null;
}

function outcomeOf({ rule, input }: Example, parsers: BuiltParsers["parsers"], start: string): Outcome {
  const name = rule ?? start;
  const parser = Object.hasOwn(parsers, name) ? parsers[name] : undefined;
  if (!parser)
    return { actual: null, remark: `the grammar has no rule ${name}${didYouMean(name, Object.keys(parsers))}` };
  try {
    const result = parser.tryParse(input);
    return { actual: expectationOf(result), remark: result.ok ? null : result.error.message };
  } catch (error) {
    return { actual: null, remark: reasonOf(error) };
  }
}

function describeFailure({ expected }: Example, { actual, remark }: Outcome): string {
  const { red, green } = colorsFor(process.stdout);
  const changes = actual === null ? [] : diffLines(expected && `${expected}\n`, `${actual}\n`);
  const lines = changes.flatMap(({ value, added, removed }) =>
    value
      .trimEnd()
      .split("\n")
      .map((line) => (added ? green(`+ ${line}`) : removed ? red(`- ${line}`) : `  ${line}`)),
  );
  return [remark === null ? "" : `: ${remark}`, ...lines].join("\n  ");
}
