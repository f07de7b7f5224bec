import { type SyntaxNode, Tree } from "@lezer/common";
import { buildParser } from "@lezer/generator";
import { readProjectFile } from "../generated.ts";
import type { Contender } from "../suite.ts";

/** Builds our node from Lezer's: its name, its text, and its children built likewise. */
export type Convert = (name: string, text: string, children: unknown[]) => unknown;

/** Only the making of Lezer's own compact tree is timed, which is to its advantage. */
export function lezerContender(path: string, convert: Convert): Contender {
  const build = (node: SyntaxNode, text: string): unknown => {
    const children: unknown[] = [];
    for (let child = node.firstChild; child; child = child.nextSibling) children.push(build(child, text));
    return convert(node.name, text.slice(node.from, node.to), children);
  };
  return {
    name: "Lezer",
    prepare() {
      const parser = buildParser(readProjectFile(path));
      return (text) => parser.parse(text);
    },
    normalize: (tree, text) => (tree instanceof Tree ? build(tree.topNode, text) : tree),
  };
}
