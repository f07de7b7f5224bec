import type { RuntimeRule } from "../grammar.ts";

/**
 * The operator of a table that comes right after a value. The table's levels alone keep loose operators out of tight
 * ones. They do not keep a value that ends in a whole operand, as a prefix operator does, from taking that operator in.
 */
export interface Follower {
  /** The rule that the operator is an arm of. */
  readonly rule: RuntimeRule;
  /** The value ends an operand that has been begun anew, and that would go on with the operator if it could. */
  readonly isExposed: boolean;
}

/** Whether the rule is a level or an operator whose arms start with their left operand. */
export function hasLeftOperand({ level }: RuntimeRule): boolean {
  return level > 0;
}

/** Whether the follower is exposed to a rule that is called last in an arm of `caller`. */
export function isExposedIn(callee: RuntimeRule, caller: RuntimeRule, { rule, isExposed }: Follower): boolean {
  if (callee.part === null || callee.table !== rule.table) return false;
  return isExposed || (callee.part === "level" && caller.level <= 0 && callee.level >= rule.level);
}

/** Whether every value of the rule would take the follower in. Only a looser postfix operator ends an operand for it. */
export function takesFollower({ postfixLevel }: RuntimeRule, { rule, isExposed }: Follower): boolean {
  return isExposed && postfixLevel <= rule.level;
}
