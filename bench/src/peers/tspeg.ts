import { buildParser } from "tspeg/tsbuild/gen.js";
import { importScratch, readProjectFile, writeScratch } from "../generated.ts";
import type { Contender } from "../suite.ts";

interface TsPegModule {
  parse(text: string): { ast: { tree: unknown } | null };
}

/** The grammar computes the tree as the property `tree`, without the cache that would only slow it. */
export function tspegContender(path: string): Contender {
  return {
    name: "tsPEG",
    async prepare() {
      const folder = writeScratch([{ path: "parser.ts", text: buildParser(readProjectFile(path), true, false, "") }]);
      const { parse } = await importScratch<TsPegModule>(folder, "parser.ts");
      return (text) => parse(text).ast?.tree;
    },
  };
}
