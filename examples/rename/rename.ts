import { Expr } from "./lambda.js";
import { print } from "./lambda.print.js";
import { type Node, type NodePlace, transform, walk } from "./lambda.walk.js";

/** Renames the free variable `from`. Throws if a binding would capture the new name, or if that is not a name. */
export function rename(source: string, from: string, to: string): string {
  const tree = Expr.parse(source);
  const free = new Set<Node>();
  const bound: string[] = [];
  // A binding holds in the body of its node, but not in the value of a `let`.
  const binderOf = ({ parent, path }: NodePlace<Node>): string | null => {
    if (path[0] !== "body") return null;
    return parent?.$type === "Let" ? parent.name : parent?.$type === "Lambda" ? parent.parameter : null;
  };
  walk(tree, {
    "*": {
      enter: (_, place) => bound.push(binderOf(place) ?? ""),
      leave: () => bound.pop(),
    },
    Variable(node) {
      if (node.name !== from || bound.includes(from)) return;
      if (bound.includes(to)) throw new Error(`a binding of ${to} would capture the renamed ${from}`);
      free.add(node);
    },
  });
  return print(transform(tree, { Variable: (node) => (free.has(node) ? { ...node, name: to } : undefined) }));
}
