import { dirname, join, relative } from "node:path";
import { detectNotation, Reporter, readGrammar } from "@tbnf/core";
import { serveSite } from "@tbnf/playground/host/server";
import { type Site, siteOf } from "@tbnf/playground/host/site";
import type { State } from "@tbnf/playground/state";
import { Fault, reasonOf } from "../faults.ts";
import { builtFile } from "../files/built.ts";
import { GrammarFiles, isGenerated } from "../files/grammars.ts";
import { currentText, writeAtomically } from "../files/write.ts";

const USUAL_PORT = 7483;

export interface PlaygroundFlags {
  port?: number;
  outDir?: string;
}

export async function playground(grammar: string | undefined, { port, outDir }: PlaygroundFlags): Promise<void> {
  const start = (): State | null => (grammar === undefined ? null : stateOf(grammar));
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
function stateOf(path: string): State {
  const source = new GrammarFiles(path);
  readGrammar(source.main, detectNotation(source.main), source.readFile, new Reporter());
  const [main = source.main, ...imports] = [...source.texts].flatMap(([file, text]) =>
    text === null
      ? []
      : { path: relative(dirname(path), file).replaceAll("\\", "/"), text: text.replaceAll("\r\n", "\n") },
  );
  return { files: [main, ...imports], input: "", rule: null };
}

function writeSite(site: Site, folder: string): void {
  const files = Array.from(site, ([name, text]) => ({ path: join(folder, name), text: text() }));
  for (const { path } of files) {
    const current = currentText(path);
    if (current === null || isGenerated(current)) continue;
    throw new Fault(`${path}: error: tbnf did not write this file, so it is left alone\n  hint: give another folder`);
  }
  writeAtomically(files);
  console.log(`Wrote the playground to ${folder}`);
}
