import {
  type CharSet,
  type Encoding,
  type Expected,
  getRule,
  type Mode,
  type Plan,
  type PrecedenceTable,
  type Procedure,
  type Rule,
  SizeBudget,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { LoweringContext } from "../context.ts";
import { INT } from "../schema/types.ts";
import {
  call,
  compare,
  convert,
  expression,
  type Operand,
  operation,
  perform,
  plus,
  times,
  VOID,
} from "../tree/build.ts";
import { simplify } from "../tree/simplify.ts";
import { type CodeType, type Expression, NO_OPERANDS, Routine, type Statement, type Variable } from "../tree/tree.ts";
import { LINE_NOTES, LISTEN_FROM, LOOKING, MARGIN, POS, WHITESPACE } from "./state.ts";

/** What the functions of one parser share. */
export class ParserParts {
  readonly context: LoweringContext;
  readonly plan: Plan;
  readonly encoding: Encoding;
  /** In the order in which they got their bodies. */
  readonly routines: Routine[] = [];
  readonly skip: Routine = new Routine("skip", INT);
  readonly isListening: Expression = compare(POS, ">=", LISTEN_FROM);
  /** The rule whose code is being written. */
  current: Rule;
  /** The code is within a token, where no line needs indenting. */
  isInToken = false;
  readonly #budget = new SizeBudget();
  readonly #expectations = new Map<string, Expression>();
  readonly #sets = new Map<string, CharSet>();
  readonly #routines = new Map<string, Routine>();
  readonly #state = new Map<string, Variable>();
  readonly #bareLevels: ReadonlyMap<string, Procedure>;
  #memoKeys = 0;

  constructor(context: LoweringContext, plan: Plan, encoding: Encoding) {
    this.context = context;
    this.plan = plan;
    this.encoding = encoding;
    this.current = getRule(context.analysis.grammar, context.analysis.grammar.start);
    this.#bareLevels = new Map(plan.procedures.filter(onlyClimbs).map((it) => [it.rule.name, it]));
  }

  /** A function in `match` mode returns where the match ends, or -1. */
  resultType(rule: string, mode: Mode): CodeType {
    return mode === "value" ? { kind: "result", value: this.context.schema.ofRule(rule) } : INT;
  }

  routineOf(rule: string, mode: Mode, purpose: string = mode === "value" ? "parse" : "match"): Routine {
    const name = `${purpose} ${rule}`;
    return remembered(this.#routines, name, () => new Routine(name, this.resultType(rule, mode)));
  }

  define(routine: Routine, body: readonly Statement[], ...more: readonly Variable[]): void {
    routine.parameters = [POS, ...more];
    routine.body = simplify(body);
    this.routines.push(routine);
  }

  /** Runs the rule at `pos`. A level that only climbs is not worth a frame of its own. */
  callOf(rule: string, mode: Mode): Expression {
    const level = mode === "value" ? this.#bareLevels.get(rule) : undefined;
    return level?.precedence ? this.climbFrom(level.rule, level.precedence) : call(this.routineOf(rule, mode), POS);
  }

  climberOf({ levels }: PrecedenceTable): Routine {
    return this.routineOf(levels[0]?.rule.name ?? "", "value", "climb");
  }

  /** One function serves all levels, so its type is the loosest's. The level that it stops at tells the narrower one. */
  climbFrom(rule: Rule, table: PrecedenceTable): Expression {
    const level = table.levels.findIndex((it) => it.rule === rule);
    const result = call(this.climberOf(table), POS, level);
    return level > 0 ? convert("narrow", result, this.resultType(rule.name, "value")) : result;
  }

  /** One variable for each name. */
  stateOf(variable: Variable): Variable {
    return remembered(this.#state, variable.name, () => variable);
  }

  expectation(expected: readonly string[]): Expression {
    const labels = [...new Set(expected)].sort();
    const key = JSON.stringify(labels);
    return remembered(this.#expectations, key, () => {
      this.count(key.length);
      return { kind: "expectation", labels, type: VOID, operands: NO_OPERANDS };
    });
  }

  miss(expected: Expected, at: Operand = POS): Statement[] {
    if (!expected) return [];
    const labels = this.expectation(expected);
    return [this.#isUnderMargin ? perform("missToken", LINE_NOTES, MARGIN, at, labels) : perform("miss", at, labels)];
  }

  placeOfMiss(at: Operand): Operand {
    return this.#isUnderMargin ? operation("placeOfMiss", INT, LINE_NOTES, MARGIN, at) : at;
  }

  get #isUnderMargin(): boolean {
    return this.plan.hasLayout && this.current.skipsWhitespace && !this.isInToken;
  }

  stop(at: Operand, expected: readonly string[], label: Operand): Statement {
    return perform("stopAt", LOOKING, label === "" ? this.placeOfMiss(at) : at, this.expectation(expected), label);
  }

  /** One number for all that the current rule's results depend on, besides the offset. */
  get scope(): Expression {
    const { hasLayout, skips, stops } = this.plan;
    const digits: [Variable, number][] = [];
    if (hasLayout) digits.push([MARGIN, 1]);
    if (skips.length > 1) digits.push([WHITESPACE, skips.length]);
    if (stops.rules.has(this.current)) digits.push([LOOKING, 2]);
    const [first, ...rest] = digits;
    return rest.reduce((sum, [digit, base]) => plus(times(sum, base), digit), expression(first?.[0] ?? 0));
  }

  setLike(set: CharSet): CharSet {
    return remembered(this.#sets, `${set}`, () => set);
  }

  /** For code of which there can be far more than there is grammar. */
  count(characters: number): void {
    this.#budget.spend(characters, this.current);
  }

  newMemoKey(): number {
    return this.#memoKeys++;
  }

  isTrimmed(rule: Rule, mode: Mode): boolean {
    return mode === "value" && this.plan.trimmed.has(rule);
  }
}

function onlyClimbs(procedure: Procedure): boolean {
  const { rule, precedence, labels, remembers, limitsRetries, leadsEntry, skipsOnEntry } = procedure;
  const isWrapped =
    labels !== null || remembers !== "nothing" || limitsRetries || leadsEntry || skipsOnEntry || rule.checks.length > 0;
  return precedence !== null && precedence.levels.length > 1 && !isWrapped;
}
