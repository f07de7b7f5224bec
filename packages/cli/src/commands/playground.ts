import { dirname, join, relative } from "node:path";
import { detectNotation, Reporter, readGrammar } from "@tbnf/core";
import { GrammarFiles, stateOfOutput, writeAtomically } from "@tbnf/files";
import type { Encoding } from "@tbnf/files/encodings";
import { Fault, reasonOf } from "@tbnf/files/faults";
import { serveSite } from "@tbnf/playground/server";
import { type Site, siteOf } from "@tbnf/playground/site";
import type { State } from "@tbnf/playground/state";
import { builtFile } from "../built.ts";

const USUAL_PORT = 7483;

interface PlaygroundFlags {
  port?: number;
  outDir?: string;
  encoding?: Encoding;
}

export async function playground(grammar: string | undefined, flags: PlaygroundFlags): Promise<void> {
  const { port, outDir, encoding } = flags;
  const start = (): State | null => (grammar === undefined ? null : stateOf(grammar, encoding));
  // A grammar that cannot be read is reported here, and not first in the browser.
  start();
  const site = siteOf(builtFile("playground/"), start);
  if (outDir !== undefined) return writeSite(site, outDir);
  const address = await serveSite(site, port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return serveSite(site, 0);
    throw new Fault(`error: cannot use port ${port}: ${error.code === "EADDRINUSE" ? "it is taken" : reasonOf(error)}`);
  });
  console.log(`The playground is at ${address} until you press Ctrl+C.`);
}

/** Its paths start from the grammar's folder, so that a shared link does not show where that is. */
function stateOf(path: string, encoding: Encoding | undefined): State {
  const source = new GrammarFiles(path, { encoding });
  readGrammar(source.main, detectNotation(source.main), source.readFile, new Reporter());
  source.showFaults();
  const nameOf = (file: string): string => relative(dirname(path), file).replaceAll("\\", "/");
  const [main = source.main, ...imports] = [...source.texts].flatMap(([file, text]) =>
    text === null ? [] : { path: nameOf(file), text: text.replaceAll("\r\n", "\n") },
  );
  return { files: [main, ...imports], input: "", rule: null };
}

async function writeSite(site: Site, folder: string): Promise<void> {
  const files = Array.from(site, ([name, text]) => ({ path: join(folder, name), text: text() }));
  await writeAtomically(files.filter((file) => stateOfOutput(file, "give another folder") !== "current"));
  console.log(`Wrote the playground to ${folder}`);
}
