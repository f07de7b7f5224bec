export type Fields = Record<string, unknown>;

/** For parsers whose trees have different forms: what `pick` finds in the nodes of one, sorted. */
export function collecting(pick: (node: Fields) => unknown): (tree: unknown) => unknown[] {
  return (tree) => {
    const found: unknown[] = [];
    JSON.stringify(tree, (_, node) => {
      const picked = typeof node === "object" && node !== null ? pick(node) : undefined;
      if (picked !== undefined) found.push(picked);
      return node;
    });
    return found.sort();
  };
}

export const numbersIn: (tree: unknown) => unknown[] = collecting((node) =>
  node.$type === "Number" ? node.value : undefined,
);
