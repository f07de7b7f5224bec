/** The nodes on which two trees must agree, by the names of ESTree and those of the example. */
const KINDS = new Map(
  Object.entries({
    function: "FunctionDeclaration FunctionExpression Function Method",
    arrow: "ArrowFunctionExpression Arrow",
    call: "CallExpression Call",
    new: "NewExpression New",
    tagged: "TaggedTemplateExpression Tagged",
    conditional: "ConditionalExpression Conditional",
    await: "AwaitExpression Await",
    yield: "YieldExpression Yield",
    operator:
      "BinaryExpression LogicalExpression UnaryExpression UpdateExpression AssignmentExpression Binary Unary PrefixUpdate PostfixUpdate Assign",
  }).flatMap(([kind, types]) => types.split(" ").map((type) => [type, kind])),
);

interface AnyNode {
  readonly type?: string;
  readonly $type?: string;
  readonly op?: string;
  readonly operator?: string;
  readonly start?: number;
  readonly end?: number;
  readonly position?: { readonly start: number; readonly end: number };
}

/**
 * Every function, call and operator of either tree, with its extent, in one order. A function has only its end, since
 * ESTree starts that of a method after the key. Without `hasExtents` they are only counted.
 */
export function outlineOf(tree: unknown, hasExtents: boolean): string[] {
  const lines: string[] = [];
  const pending = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next !== "object" || next === null) continue;
    const node: AnyNode = next;
    const type = node.$type ?? node.type ?? "";
    const kind = KINDS.get(type);
    const op = node.op ?? node.operator ?? "";
    const { start, end } = node.position ?? node;
    // In `[a = 1] = b`, the first `=` is a pattern in one tree and an assignment in the other.
    if (kind && op !== "=")
      lines.push(`${kind} ${op} ${hasExtents ? `${kind === "function" ? "" : start}-${end}` : ""}`);
    for (const child of Object.values(node)) if (child !== undefined) pending.push(child);
  }
  return lines.sort();
}
