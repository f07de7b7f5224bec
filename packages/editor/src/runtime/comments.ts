import type { LineIndex } from "@tbnf/runtime";
import type { TreeNode } from "./tree.ts";

/** Trivia that is not blank, without the blanks at its ends. */
export interface Comment {
  /** The name of its token or rule, or `Whitespace` if it has none of its own. */
  readonly kind: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

export function commentsIn(root: TreeNode, lines: LineIndex): Comment[] {
  const comments: Comment[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { children, kind } = node;
    for (const child of [...children].reverse()) pending.push(child);
    const text = node.isTrivia ? node.text.trim() : "";
    if (text === "") continue;
    const start = node.end - node.text.trimStart().length;
    comments.push({
      kind,
      text,
      start,
      end: start + text.length,
      line: lines.lineOf(start),
      column: lines.columnOf(start),
    });
  }
  return comments;
}
