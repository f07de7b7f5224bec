import { memoize } from "../memoize.ts";
import { type Grammar, getRule } from "../model/grammar.ts";
import type { Member, Shape, Shapes, Slot } from "./shape.ts";

/** The part of an analysis that these need. */
interface ShapedGrammar {
  readonly grammar: Grammar;
  readonly shapes: Shapes;
  readonly typing: { isNode(rule: string): boolean };
}

/** The `$type` of the wrapper around text that no rule names. No rule can have it. */
export const TEXT_TAG = "$text";
export const TOKEN_TAG = "$token";

export function getShape({ shapes }: Pick<ShapedGrammar, "shapes">, rule: string): Shape {
  const shape = shapes.get(rule);
  if (!shape) throw new Error(`the grammar has no rule ${rule}`);
  return shape;
}

/** Asked once for each member, of which a list of keywords has thousands. */
const namedOf = memoize((members: readonly Member[]) =>
  members.filter(({ kind }) => kind !== "literal" && kind !== "text"),
);

/** Whether the slot holds several kinds of thing, which `$type` must then tell apart. Texts are one kind. */
export function isUnion(slot: Slot, analysis: Pick<ShapedGrammar, "grammar" | "shapes">): boolean {
  const [only, second] = namedOf(slot.members);
  if (!only || second) return second !== undefined;
  if (slot.members.length === 1 || only.kind === "char") return false;
  if (only.kind !== "rule" || analysis.shapes.get(only.rule)?.kind !== "text") return true;
  return getRule(analysis.grammar, only.rule).hasPosition;
}

/** Whether every value of the rule has a `$type`. */
export function isNodeRule(rule: string, analysis: ShapedGrammar, seen: Set<string> = new Set()): boolean {
  const shape = getShape(analysis, rule);
  switch (shape.kind) {
    case "node":
    case "variants":
      return true;
    case "text":
      return getRule(analysis.grammar, rule).hasPosition;
    case "extern":
      return false;
    case "actions":
      return analysis.typing.isNode(rule);
    case "alias": {
      const { arity, members } = shape.slot;
      if (arity !== "one") return false;
      // Aliases that only lead back to themselves have no values.
      if (seen.has(rule)) return true;
      const unwrapped = isUnion(shape.slot, analysis) ? members.filter(({ isUntagged }) => isUntagged) : members;
      return unwrapped.every((it) => it.kind === "rule" && isNodeRule(it.rule, analysis, seen.add(rule)));
    }
  }
}

/** The `$type` of the `{ $type, value }` node in which the slot stores the member, or null if it is stored as it is. */
export function wrapperTagOf(slot: Slot, member: Member, analysis: ShapedGrammar): string | null {
  if (member.isUntagged || !isUnion(slot, analysis)) return null;
  switch (member.kind) {
    case "rule":
      return isNodeRule(member.rule, analysis) ? null : getRule(analysis.grammar, member.rule).tag;
    case "char":
      return "char";
    case "token":
      return TOKEN_TAG;
    case "literal":
    case "text":
      return TEXT_TAG;
  }
}
