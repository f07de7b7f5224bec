import type { Expr, ExprOf } from "../model/expr.ts";
import type { Grammar } from "../model/grammar.ts";
import { namesIn } from "../model/terms.ts";
import { armsOf, childrenOf, findAll } from "../model/traverse.ts";
import { slotsOf } from "./infer.ts";
import { narrowed, type Shapes, type Slot } from "./shape.ts";

/** What has matched in the arm by the time that the parser reaches `target`. Null if that is not within it. */
export function matchedBefore(target: Expr, arm: Expr): Expr | null {
  const { span } = arm;
  if (arm === target) return { kind: "sequence", items: [], span };
  const children = childrenOf(arm);
  for (const [index, child] of children.entries()) {
    const within = matchedBefore(target, child);
    if (!within) continue;
    const isLoop = arm.kind === "repeat" || arm.kind === "count";
    const rounds: Expr[] = isLoop ? [{ kind: "repeat", body: child, min: 0, greedy: true, span }] : [];
    return {
      kind: "sequence",
      items: [...(arm.kind === "sequence" ? children.slice(0, index) : rounds), within],
      span,
    };
  }
  return null;
}

/** For each test, the fields that it reads. One that is optional in the rule may be certain where the test stands. */
export function testInputsOf({ rules }: Grammar, shapes: Shapes): Map<ExprOf<"test">, readonly Slot[]> {
  const inputs = new Map<ExprOf<"test">, readonly Slot[]>();
  for (const { name, body } of rules) {
    const shape = shapes.get(name);
    for (const [index, arm] of armsOf(body).entries()) {
      const slots =
        shape?.kind === "node" ? shape.node.slots : shape?.kind === "actions" ? shape.arms[index]?.slots : [];
      for (const test of findAll("test", [{ body: arm }])) {
        const names = namesIn(test.code);
        const earlier = slotsOf(matchedBefore(test, arm) ?? arm).filter((slot) => names.has(slot.name));
        inputs.set(test, narrowed(slots ?? [], earlier));
      }
    }
  }
  return inputs;
}
