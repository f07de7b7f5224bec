import peggy from "peggy";
import { importScratch, readProjectFile, writeScratch } from "../generated.ts";
import type { Contender, Parse } from "../suite.ts";

/** Without its cache, which only slows a grammar that hardly backtracks. */
export function peggyContender(grammar: string): Contender {
  return {
    name: "Peggy",
    async prepare() {
      const text = peggy.generate(readProjectFile(grammar), { output: "source", format: "es" });
      const { parse } = await importScratch<{ parse: Parse }>(writeScratch([{ path: "parser.js", text }]), "parser.js");
      return parse;
    },
  };
}
