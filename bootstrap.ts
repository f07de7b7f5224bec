// Regenerates the parser of every notation from its grammar. With --check, only says whether any is stale.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import type { compile } from "./packages/library/src/index.ts";
import { bundleOptions } from "./scripts/bundle.ts";
import { ROOT } from "./scripts/workspace.ts";

/** The text of each parser, by its path. */
type Parsers = ReadonlyMap<string, string>;

const NOTATIONS = join(ROOT, "packages/core/src/notations");

/** The grammar of each parser, by the parser's path. */
const GRAMMARS = new Map(
  readdirSync(NOTATIONS)
    .map(
      (name) =>
        [
          join(NOTATIONS, name, "parser.generated.ts"),
          name === "ebnf" ? join(ROOT, "grammar.ebnf") : join(NOTATIONS, name, `${name}.ebnf`),
        ] as const,
    )
    .filter(([, grammar]) => existsSync(grammar)),
);

/** What a compiler that is built with these parsers generates. Nothing in the source tree is touched. */
async function generateWith(parsers: Parsers, folder: string): Promise<Parsers> {
  const substitutes: Plugin = {
    name: "parsers",
    setup: (bundler) =>
      bundler.onLoad({ filter: /parser\.generated\.ts$/ }, ({ path }) => ({
        contents: parsers.get(path) ?? "",
        loader: "ts",
      })),
  };
  const outfile = join(mkdtempSync(join(folder, "compiler-")), "index.js");
  await build({ ...bundleOptions(substitutes), entryPoints: ["packages/library/src/compile.ts"], outfile });
  const compiler: { compile: typeof compile } = await import(pathToFileURL(outfile).href);
  const readFile = (path: string): string => readFileSync(path, "utf8");
  return new Map(
    Array.from(GRAMMARS, ([parser, path]) => {
      const externs = `./${basename(path, ".ebnf")}.externs.ts`;
      const { files, diagnostics } = compiler.compile(readFile(path), { path, readFile, externs });
      if (files[0]) return [parser, files[0].text];
      throw new Error(
        diagnostics.map((it) => `${relative(ROOT, it.path)}:${it.line}:${it.column}: ${it.message}`).join("\n"),
      );
    }),
  );
}

function differing(before: Parsers, after: Parsers): string[] {
  return [...after.keys()].filter((path) => before.get(path) !== after.get(path));
}

async function bootstrap(folder: string, onlyChecks: boolean): Promise<string> {
  const committed = new Map([...GRAMMARS.keys()].filter(existsSync).map((path) => [path, readFileSync(path, "utf8")]));
  const regenerated = await generateWith(committed, folder);
  const stale = differing(committed, regenerated);
  const names = stale.map((path) => relative(ROOT, path)).join(", ");
  if (stale.length === 0) return "Every parser is up to date and reproduces itself.";
  if (onlyChecks) throw new Error(`Stale: ${names}. Run \`pnpm bootstrap\`.`);
  if (differing(regenerated, await generateWith(regenerated, folder)).length > 0)
    throw new Error("The new parsers do not reproduce themselves.");
  for (const path of stale) writeFileSync(path, regenerated.get(path) ?? "");
  return `Regenerated ${names}.`;
}

// Within the repository, so that the compiler finds its dependencies.
mkdirSync(join(ROOT, ".scratch"), { recursive: true });
const folder = mkdtempSync(join(ROOT, ".scratch/bootstrap-"));
try {
  console.log(await bootstrap(folder, process.argv.includes("--check")));
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nThe committed parsers are unchanged.`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
