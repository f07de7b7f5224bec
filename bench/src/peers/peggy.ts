import peggy from "peggy";
import { readProjectFile } from "../generated.ts";
import type { Contender } from "../suite.ts";

/** Without its cache, which only slows a grammar that hardly backtracks. */
export function peggyContender(grammar: string): Contender {
  return {
    name: "Peggy",
    prepare() {
      const parser = peggy.generate(readProjectFile(grammar));
      return (text) => parser.parse(text);
    },
  };
}
