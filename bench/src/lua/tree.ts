// What the peers' actions share. They read operators as a flat list and give it its shape here, which is faster for
// them than a rule for each level.

export interface LuaNode {
  readonly $type: string;
  [field: string]: unknown;
}

export type Operation = readonly [op: string, operand: LuaNode];

const LEVELS: readonly (readonly [tag: string, operators: string])[] = [
  ["Or", "or"],
  ["And", "and"],
  ["Comparison", "< > <= >= ~= =="],
  ["BitOr", "|"],
  ["BitXor", "~"],
  ["BitAnd", "&"],
  ["Shift", "<< >>"],
  ["Concatenation", ".."],
  ["Sum", "+ -"],
  ["Product", "* / // %"],
];

const OPERATORS = new Map(
  LEVELS.flatMap(([$type, operators], level) => operators.split(" ").map((op) => [op, { $type, level }])),
);

export const KEYWORDS: readonly string[] =
  "and break do elseif else end false for function goto if in local nil not or repeat return then true until while".split(
    " ",
  );

export function withOperators(first: LuaNode, rest: readonly Operation[]): LuaNode {
  if (rest.length === 0) return first;
  let next = 0;
  const climb = (start: LuaNode, loosest: number): LuaNode => {
    let left = start;
    for (let operation = rest[next]; operation; operation = rest[next]) {
      const [op, operand] = operation;
      const { $type, level } = OPERATORS.get(op) ?? { $type: "", level: -1 };
      if (level < loosest) break;
      next++;
      left = { $type, left, op, right: climb(operand, op === ".." ? level : level + 1) };
    }
    return left;
  };
  return climb(first, 0);
}

/** Each suffix is a node whose `base` is still null. */
export function withSuffixes(primary: LuaNode, suffixes: readonly LuaNode[]): LuaNode {
  let base = primary;
  for (const suffix of suffixes) {
    suffix.base = base;
    base = suffix;
  }
  return base;
}
