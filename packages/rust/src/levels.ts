import { contentsOf, expanded, mentionsOf, typesWithin, type ValueType } from "@tbnf/codegen";
import { cyclesOf } from "@tbnf/core";
import { expressionsWithin, isSame, type LevelSizes, type Statement } from "@tbnf/native";
import { definitionsIn, isUnion, Shapes } from "@tbnf/native/owned";

/** What the frames between two levels take without optimisation, apart from the values in them. */
const FRAMES = 384;

/** Estimates the stack that a level of a tree takes in `clone`, which needs more than `drop` and `eq`. */
export const levelSizes: LevelSizes = (definitions) => {
  const shapes = new Shapes(definitions, { inlinesAllBut: [], boxesLargeVariants: true });
  const cyclic = new Set(cyclesOf(definitions, mentionsOf).flat());
  const isFunction = (type: ValueType): boolean => type.kind === "function";
  const holdsFunction = shapes.holding(isFunction);

  function sizeOf(type: ValueType): number {
    if (!isUnion(type)) return 2 * shapes.sizeOf(type);
    const variants = shapes.variantsOf(type);
    const holdsItself = (it: ValueType): boolean =>
      it.kind === "named" && definitionsIn(contentsOf(it.definition)).includes(type.definition);
    const largest = Math.max(0, ...variants.map((it) => (holdsItself(it.type) ? shapes.sizeOf(it.type) : 0)));
    return variants.reduce((sum, it) => sum + shapes.sizeOfVariant(it), shapes.sizeOf(type) + 2 * largest);
  }

  /** A list usually grows longer, and not deeper. */
  const wraps = (list: ValueType, round: readonly Statement[]): boolean =>
    expressionsWithin(round).some((it) => it.kind === "build" && it.operands.some(({ type }) => isSame(type, list)));

  return (grown, round) => {
    const type = expanded(grown);
    const canNest =
      typesWithin(type).some(isFunction) || definitionsIn([type]).some((it) => cyclic.has(it) || holdsFunction(it));
    return canNest && (type.kind !== "list" || wraps(type, round)) ? FRAMES + sizeOf(type) : 0;
  };
};
