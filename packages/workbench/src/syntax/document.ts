import type { NotationName, SourceFile } from "@tbnf/core";
import { AntlrSyntax as Antlr, EbnfSyntax as Ebnf, TbnfSyntax as Tbnf } from "@tbnf/core";
import type { Position } from "@tbnf/runtime";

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

const documents = new WeakMap<SourceFile, Document>();

/** Null if the file has a syntax error. */
export function documentOf(file: SourceFile, notation: NotationName): Document | null {
  const known = documents.get(file);
  const document = known?.notation === notation ? known : parse(file, notation);
  if (document) documents.set(file, document);
  return document;
}

function parse(file: SourceFile, notation: NotationName): Document | null {
  switch (notation) {
    case "ebnf": {
      const result = Ebnf.File.tryParse(file.text);
      return result.ok ? { file, notation, root: result.value } : null;
    }
    case "tbnf": {
      const result = Tbnf.File.tryParse(file.text);
      return result.ok ? { file, notation, root: result.value } : null;
    }
    case "antlr": {
      const result = Antlr.File.tryParse(file.text);
      return result.ok ? { file, notation, root: result.value } : null;
    }
  }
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

/** The nodes of one type anywhere within `root`, parents first. */
export function findNodes<Node extends TreeNode>(root: object, $type: Node["$type"], found: Node[] = []): Node[] {
  const isWanted = (node: TreeNode): node is Node => node.$type === $type;
  for (const child of childNodesOf(root)) {
    if (isWanted(child)) found.push(child);
    findNodes(child, $type, found);
  }
  return found;
}
