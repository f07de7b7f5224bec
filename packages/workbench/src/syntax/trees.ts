import {
  AntlrSyntax as Antlr,
  childNodesOf,
  type Document,
  EbnfSyntax as Ebnf,
  type NotationName,
  type SourceFile,
  TbnfSyntax as Tbnf,
  type TreeNode,
} from "@tbnf/core";

/** Reads one file by itself. Null if it has a syntax error. */
export function documentOf(file: SourceFile, notation: NotationName): Document | null {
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

/** The nodes of one type anywhere within `root`, parents first. */
export function findNodes<Node extends TreeNode>(root: object, $type: Node["$type"], found: Node[] = []): Node[] {
  const isWanted = (node: TreeNode): node is Node => node.$type === $type;
  for (const child of childNodesOf(root)) {
    if (isWanted(child)) found.push(child);
    findNodes(child, $type, found);
  }
  return found;
}
