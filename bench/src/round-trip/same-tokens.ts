import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { compile } from "@tbnf/library";
import type { ChannelToken, Parser } from "@tbnf/runtime";
import { importScratch, ROOT, writeScratch } from "../generated.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";
import { type CorpusGrammar, grammarsIn, readIfThere } from "./corpus.ts";

const EXAMPLES_A_GRAMMAR = 3;
const LARGEST_EXAMPLE = 20_000;
const OUTCOMES = ["the same tokens", "the same tokens in another order", "other tokens", "PrintError"] as const;

type Outcome = { readonly kind: (typeof OUTCOMES)[number]; readonly detail: string };

interface Modules {
  readonly Grammar: Parser<unknown>;
  tokenize(text: string): ChannelToken[];
  print(value: unknown): string;
}

/**
 * Prints examples of the checkout of antlr/grammars-v4 that `GRAMMARS_V4` names, and compares the tokens with theirs.
 * `FOLDERS` is a pattern for the grammars to take, and `BASELINE` another built checkout to measure.
 */
export const SAME_TOKENS: Study = {
  name: "print-grammars-v4",
  async run() {
    const { GRAMMARS_V4, FOLDERS = "", BASELINE = ROOT } = process.env;
    if (!GRAMMARS_V4) return console.log("\nprint-grammars-v4 is left out: it needs GRAMMARS_V4");
    const built: { compile: typeof compile } = await import(pathToFileURL(resolve(BASELINE, "dist/index.js")).href);
    const results: Outcome[][] = [];
    for (const grammar of grammarsIn(GRAMMARS_V4).filter(({ folder }) => new RegExp(FOLDERS).test(folder))) {
      const modules = await modulesOf(grammar, built.compile);
      const outcomes = modules ? outcomesOf(grammar, modules) : [];
      if (outcomes.length > 0) results.push(outcomes);
    }
    const rows = OUTCOMES.map((kind) => [
      kind,
      `${results.flat().filter((it) => it.kind === kind).length}`,
      `${results.filter((outcomes) => outcomes.some((it) => it.kind === kind)).length}`,
    ]);
    const total = ["all", `${results.flat().length}`, `${results.length}`];
    printTable("printed examples", ["print gives", "examples", "in grammars"], [...rows, total]);
  },
};

/** Null for a grammar that needs externs or has an error. */
async function modulesOf({ path, rule }: CorpusGrammar, compiler: typeof compile): Promise<Modules | null> {
  const { files, diagnostics } = compiler(readIfThere(path) ?? "", {
    path,
    start: rule,
    language: "parser",
    backend: "javascript",
    emit: ["print"],
    readFile: readIfThere,
  });
  if (files.length === 0 || diagnostics.some(({ code }) => code === "needs-extern")) return null;
  const folder = writeScratch(files);
  const parser = await importScratch<Omit<Modules, "print">>(folder, "parser.js");
  return { ...parser, ...(await importScratch<Pick<Modules, "print">>(folder, "parser.print.js")) };
}

/** For the largest examples that parse, within the limit. Shows each that does not come back. */
function outcomesOf({ examples }: CorpusGrammar, modules: Modules): Outcome[] {
  const sized = examples.map((path) => ({ path, size: statSync(path).size }));
  const outcomes: Outcome[] = [];
  for (const { path } of sized.filter(({ size }) => size <= LARGEST_EXAMPLE).sort((a, b) => b.size - a.size)) {
    if (outcomes.length === EXAMPLES_A_GRAMMAR) break;
    const text = readIfThere(path) ?? "";
    const result = modules.Grammar.tryParse(text);
    if (!result.ok) continue;
    const outcome = outcomeOf(text, result.value, modules);
    if (outcome.kind !== "the same tokens") console.log(`${path}: ${outcome.kind}: ${outcome.detail}`);
    outcomes.push(outcome);
  }
  return outcomes;
}

function outcomeOf(text: string, value: unknown, { tokenize, print }: Modules): Outcome {
  const tokensOf = (source: string): ChannelToken[] =>
    tokenize(source).filter(({ channel }) => channel === "DEFAULT_TOKEN_CHANNEL");
  let printed: ChannelToken[];
  try {
    printed = tokensOf(print(value));
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "PrintError") throw error;
    return { kind: "PrintError", detail: error.message.slice(-200) };
  }
  const written = tokensOf(text);
  // The tree does not keep the letter case of a literal.
  const [ours = [], theirs = []] = [printed, written].map((all) =>
    all.map((it) => `${it.kind} ${it.text.toLowerCase()}`),
  );
  const at = [...theirs, null].findIndex((token, index) => token !== (ours[index] ?? null));
  if (at < 0) return { kind: "the same tokens", detail: "" };
  const near = (tokens: ChannelToken[]): string =>
    JSON.stringify(
      tokens
        .slice(Math.max(at - 2, 0), at + 4)
        .map((it) => it.text)
        .join(" "),
    );
  const kind = `${ours.toSorted()}` === `${theirs.toSorted()}` ? "the same tokens in another order" : "other tokens";
  return { kind, detail: `${near(written)} in line ${written[at]?.line ?? "last"} became ${near(printed)}` };
}
