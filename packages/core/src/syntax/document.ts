import type { Position } from "@tbnf/runtime";
import type { SourceFile } from "../model/source.ts";
import type * as Antlr from "../notations/antlr/parser.generated.ts";
import type * as Ebnf from "../notations/ebnf/parser.generated.ts";
import type * as Tbnf from "../notations/tbnf/parser.generated.ts";

/** One grammar file as it is written, for the tools that care about its text and not only its meaning. */
export type Document = { readonly file: SourceFile } & (
  | { readonly notation: "ebnf"; readonly root: Ebnf.File }
  | { readonly notation: "tbnf"; readonly root: Tbnf.File }
  | { readonly notation: "antlr"; readonly root: Antlr.File }
);

/** A node of any notation's syntax tree. */
export interface TreeNode {
  readonly $type: string;
  readonly position: Position;
}

/** The nodes directly within a node, in the order of the text. */
export function childNodesOf(node: object): TreeNode[] {
  const children: TreeNode[] = [];
  for (const value of Object.values(node)) {
    if (isTreeNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isTreeNode(item)) children.push(item);
  }
  return children.length > 1 ? children.sort((a, b) => a.position.start - b.position.start) : children;
}

function isTreeNode(value: unknown): value is TreeNode {
  return typeof value === "object" && value !== null && "$type" in value && "position" in value;
}
