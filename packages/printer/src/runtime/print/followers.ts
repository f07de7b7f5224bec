import { remembered } from "@tbnf/runtime";
import { type RuntimeGrammar, type RuntimeRule, ruleAt } from "../grammar.ts";

/**
 * The operator of a table that comes right after a value. The table's levels alone keep loose operators out of tight
 * ones. They do not keep a value that ends in a whole operand, as a prefix operator does, from taking that operator in.
 */
export interface Follower {
  readonly table: number;
  /** The loosest of the levels whose operators have the same effect. */
  readonly level: number;
  /** The value ends an operand that has been begun anew, and that would go on with the operator if it could. */
  readonly isExposed: boolean;
}

/** Says which operator follows each part of an arm, where that matters. Equal followers are the same object. */
export class Followers {
  private readonly grammar: RuntimeGrammar;
  private readonly lastCalleesOf: (rule: number) => readonly number[];
  private readonly all = new Map<string, Follower>();
  private readonly byOperator = new Map<RuntimeRule, Follower | null>();
  private readonly endings = new Map<number, readonly RuntimeRule[]>();

  /** `lastCalleesOf` gives the rules whose values an arm of the rule can end in. */
  constructor(grammar: RuntimeGrammar, lastCalleesOf: (rule: number) => readonly number[]) {
    this.grammar = grammar;
    this.lastCalleesOf = lastCalleesOf;
  }

  /** For the left operand of an operator that is an arm of this rule. */
  ofLeftOperand(rule: RuntimeRule): Follower | null {
    return remembered(this.byOperator, rule, () => {
      const { table } = rule;
      const levels = this.grammar.rules.filter((it) => it.table === table && it.part === "level");
      const openings = levels
        .flatMap((it) => this.operandsEnding(this.grammar.rules.indexOf(it)))
        .filter((it) => it.table === table && it.level >= rule.level);
      if (openings.length === 0) return null;
      const bounds = [...openings.map(({ level }) => level), ...levels.map(({ postfixLevel }) => postfixLevel - 1)];
      return this.of(table, Math.min(...bounds.filter((level) => level >= rule.level)), false);
    });
  }

  /** For a rule that is called last in an arm of `caller`. */
  ofLastPart(number: number, caller: RuntimeRule, { table, level, isExposed }: Follower): Follower | null {
    const callee = ruleAt(this.grammar, number);
    const isPart = callee.part !== null && callee.table === table;
    if (isPart && (isExposed || (beginsOperand(caller, callee) && callee.level >= level))) {
      return this.of(table, level, true);
    }
    const matters = this.operandsEnding(number).some((it) => it.table === table && it.level >= level);
    return matters ? this.of(table, level, false) : null;
  }

  private of(table: number, level: number, isExposed: boolean): Follower {
    return remembered(this.all, `${table} ${level} ${isExposed}`, () => ({ table, level, isExposed }));
  }

  /** The levels of the whole operands that a value of the rule can end in. */
  private operandsEnding(root: number): readonly RuntimeRule[] {
    return remembered(this.endings, root, () => {
      const reached = new Set([root]);
      const operands = new Set<RuntimeRule>();
      for (const caller of reached) {
        for (const number of this.lastCalleesOf(caller)) {
          const callee = ruleAt(this.grammar, number);
          if (beginsOperand(ruleAt(this.grammar, caller), callee)) operands.add(callee);
          reached.add(number);
        }
      }
      return [...operands];
    });
  }
}

/** Whether the call is that of a table for its loosest level, or that of a prefix operator for its operand. */
function beginsOperand(caller: RuntimeRule, callee: RuntimeRule): boolean {
  return callee.part === "level" && caller.level <= 0;
}

/** Whether every value of the rule would take the follower in. Only a looser postfix operator ends an operand for it. */
export function takesFollower({ postfixLevel }: RuntimeRule, { level, isExposed }: Follower): boolean {
  return isExposed && postfixLevel <= level;
}
