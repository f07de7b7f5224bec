import { type ActionDict, grammar } from "ohm-js";
import { readProjectFile } from "../generated.ts";
import type { Contender } from "../suite.ts";

export function ohmContender(path: string, actions: ActionDict<unknown>): Contender {
  return {
    name: "Ohm",
    prepare() {
      const parser = grammar(readProjectFile(path));
      const semantics = parser.createSemantics().addOperation("tree", actions);
      return (text) => semantics(parser.match(text)).tree();
    },
  };
}
