import type { Contender } from "../suite.ts";
import { antlrContender } from "../tokens/antlr4ng.ts";

/** antlr4ng builds a parse tree of its own, which must hold the same numbers as our tree. */
export function antlrByNumbers(grammar: string, rule: string, numberToken: string): Contender {
  return {
    ...antlrContender(grammar, rule, numberToken, String),
    largestInput: 1e6,
    expected(tree) {
      const numbers: unknown[] = [];
      JSON.stringify(tree, (_, node) => {
        if (node?.$type === "Number") numbers.push(node.value);
        return node;
      });
      return numbers.sort();
    },
  };
}
