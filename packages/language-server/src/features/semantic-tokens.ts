import type { EditorNode } from "@tbnf/editor";
import type { Position } from "@tbnf/runtime";
import type { SemanticTokens } from "vscode-languageserver";
import type { GrammarFile } from "../grammar-file.ts";
import { Resolver } from "../resolve.ts";
import { SemanticTokensBuilder } from "../vendor.ts";
import type { Workspace } from "../workspace.ts";
import { KINDS } from "./kinds.ts";

/** For editors that have no other highlighting of grammars. */
const NODE_TYPES: readonly (readonly [kinds: RegExp, type: string])[] = [
  [/^Comment$/, "comment"],
  [/^(Literal|Quoted)$/, "string"],
  [/^(Class|CharSet|Pattern|Property|AnyDigit|AnyChar)$/, "regexp"],
  [/^(Numeral|Digits)$/, "number"],
  [/^Slot$/, "variable"],
  [/^(FlagDirective|"@\w+")$/, "decorator"],
  [/^"\w+"$/, "keyword"],
];

export const LEGEND = {
  tokenTypes: [...new Set([...Object.values(KINDS).map(({ token }) => token), ...NODE_TYPES.map(([, type]) => type)])],
  tokenModifiers: ["declaration"],
};

interface Token extends Position {
  readonly type: string;
  readonly isDefinition?: boolean;
}

export function semanticTokensOf(file: GrammarFile, workspace: Workspace): SemanticTokens {
  const resolver = new Resolver(workspace.scopeOf(file));
  const tokens = file.names.map((name): Token => ({ ...name, type: KINDS[resolver.spaceOf({ file, name })].token }));
  const collect = (node: EditorNode, shift: number): void => {
    // In Typed BNF a pattern is the whole body of a lexer rule.
    const isBody = node.kind === "Pattern" && file.notation !== "ebnf";
    const type = isBody ? undefined : NODE_TYPES.find(([kinds]) => kinds.test(node.kind))?.[1];
    if (type) tokens.push({ start: node.start + shift, end: node.end + shift, type });
    else for (const child of node.children) collect(child, shift);
  };
  for (const { node, shift } of file.items) collect(node, shift);

  const builder = new SemanticTokensBuilder();
  for (const { start, end, type, isDefinition } of tokens.sort((a, b) => a.start - b.start)) {
    // Few editors take a token of several lines.
    for (const part of file.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = file.lines.positionAt(start + part.index);
      builder.push(line, character, part[0].length, LEGEND.tokenTypes.indexOf(type), isDefinition ? 1 : 0);
    }
  }
  return builder.build();
}
