import {
  armsOf,
  childrenOf,
  destinationsOf,
  findSlot,
  getShape,
  type Result,
  type Rule,
  type Slot,
  slotsOf,
  type TokenExpr,
  textOf,
} from "@tbnf/core";
import { MAX_READ_DEPTH, remembered } from "@tbnf/runtime";
import type { LoweringContext } from "../context.ts";
import { BOOL, INT, POSITION, STR, TOKEN } from "../schema/types.ts";
import {
  bind,
  call,
  compare,
  evaluate,
  expression,
  type Operand,
  operation,
  perform,
  plus,
  returning,
  routineValue,
  supportType,
  when,
} from "../tree/build.ts";
import { simplify } from "../tree/simplify.ts";
import { areAlike } from "../tree/traverse.ts";
import { type Expression, Label, Routine, type Statement, Variable } from "../tree/tree.ts";
import { SlotValues } from "../values/slots.ts";

/** The first parameter of every reader. */
export const DERIVATION: Variable = new Variable("tokens", supportType("Derivation"));

const DEPTH = new Variable("depth", INT);
const DEEPER = plus(DEPTH, 1);
const MORE = operation("more", BOOL, DERIVATION);
const INDEX = operation("tokenIndex", INT, DERIVATION);

/** The slots that an arm fills. Fields of other slots are read and dropped. */
interface Filling {
  readonly slots: readonly Slot[];
  readonly values: SlotValues;
}

/** For each rule over tokens, a function that builds its value by reading its part of a finished derivation. */
export class Readers {
  readonly #context: LoweringContext;
  readonly #leftRecursive: ReadonlySet<string>;
  readonly #routines = new Map<string, Routine>();

  constructor(context: LoweringContext, leftRecursive: ReadonlySet<string>) {
    this.#context = context;
    this.#leftRecursive = leftRecursive;
  }

  /** Reads the value of the rule. */
  read(rule: string, depth: Operand = DEEPER): Expression {
    const routine = this.#routineOf(rule);
    return this.#leftRecursive.has(rule)
      ? operation("readChain", routine.returns, DERIVATION, routineValue(routine), depth)
      : call(routine, DERIVATION, depth);
  }

  lower(rule: Rule<TokenExpr>): Routine {
    const routine = this.#routineOf(rule.name);
    const deep = operation("readDeep", routine.returns, DERIVATION, routineValue(routine));
    // A chain minds the depth for its nodes.
    const body = this.#leftRecursive.has(rule.name) ? [] : when(compare(DEPTH, ">", MAX_READ_DEPTH), [returning(deep)]);
    const start = bind(
      "start",
      this.#leftRecursive.has(rule.name) ? operation("chainStart", INT, DERIVATION) : INDEX,
      body,
    );
    routine.comment = textOf(rule.span) || rule.name;
    routine.parameters = [DERIVATION, DEPTH];
    routine.body = simplify([...body, ...this.#arms(rule, positionFrom(start))]);
    return routine;
  }

  #routineOf(rule: string): Routine {
    return remembered(this.#routines, rule, () => new Routine(`read ${rule}`, this.#context.schema.ofRule(rule)));
  }

  #arms(rule: Rule<TokenExpr>, position: Expression): Statement[] {
    const shape = getShape(this.#context.analysis, rule.name);
    const arm = (expr: TokenExpr, result: Result, wanted: readonly Slot[]): Statement[] => {
      const slots = slotsOf(expr).flatMap(({ name }) => findSlot(wanted, name) ?? []);
      const values = new SlotValues(this.#context, result, slots, storesOf(expr, true));
      const reads = this.#read(expr, { slots, values });
      return [...values.declarations, ...reads, returning(values.result({ text: expression(""), position }))];
    };
    const inTurn = (arms: readonly Statement[][]): Statement[] =>
      rule.body.kind === "choice" ? switchOnArm(arms) : arms.flat();
    switch (shape.kind) {
      case "node":
        return arm(rule.body, { ...shape, rule }, shape.node.slots);
      case "alias":
        return arm(rule.body, { ...shape, rule }, [shape.slot]);
      case "variants":
        return inTurn(
          armsOf(rule.body).map((expr) => {
            const tag = (expr.kind === "arm" ? expr.label : null) ?? rule.tag;
            const node = shape.nodes.find((it) => it.tag === tag) ?? { tag, slots: [] };
            return arm(expr, { kind: "node", node, rule }, node.slots);
          }),
        );
      case "actions":
        return inTurn(
          armsOf(rule.body)
            .filter((expr) => expr.kind === "action")
            .map((action) => {
              const { slots } = this.#context.actionOf(rule, action);
              return arm(action, { kind: "action", action, slots, rule }, slots);
            }),
        );
      case "text":
      case "extern":
        throw new Error(`a rule over tokens cannot have a value of the kind ${shape.kind}`);
    }
  }

  #read(expr: TokenExpr, filling: Filling): Statement[] {
    const within = (part: TokenExpr): Statement[] => this.#read(part, filling);
    switch (expr.kind) {
      case "token":
        return [perform("skipTokens", DERIVATION, 1)];
      case "call":
        return [evaluate(this.read(expr.rule))];
      case "field":
        return this.#field(expr, filling);
      case "sequence":
        return withSkipsJoined(expr.items.flatMap(within));
      case "choice":
        return switchOnArm(expr.arms.map(within));
      case "optional":
        return when(MORE, within(expr.body));
      case "repeat": {
        const head = { kind: expr.min === 1 ? "doWhile" : "while", test: MORE } as const;
        return [{ kind: "loop", label: new Label("loop"), head, body: within(expr.body) }];
      }
      case "action":
      case "arm":
        return within(expr.body);
      case "end":
      case "predicate":
        return [];
    }
  }

  #field(field: TokenExpr & { kind: "field" }, filling: Filling): Statement[] {
    const into = destinationsOf(field, filling.slots);
    let stored = field.body;
    while (stored.kind === "field") stored = stored.body;
    if (into.length === 0) return this.#read(stored, filling);
    // What is neither a call nor a token matches no token, so its text is empty.
    const out = stored.kind === "call" || stored.kind === "token" ? [] : this.#read(stored, filling);
    const isText = into.every(({ slot }) => slot.members.every(({ kind }) => kind === "text"));
    const token = isText ? operation("nextText", STR, DERIVATION) : operation("nextToken", TOKEN, DERIVATION);
    const own = stored.kind === "call" ? this.read(stored.rule) : stored.kind === "token" ? token : expression("");
    const isWrapped = into.some(({ slot, member }) => this.#context.schema.wrapperOf(slot, member));
    const position = positionFrom(isWrapped ? bind("from", INDEX, out) : INDEX);
    const value = into.length > 1 ? bind("part", own, out) : own;
    return [...out, ...into.flatMap((destination) => filling.values.store(destination, value, position))];
  }
}

function positionFrom(index: Variable | Expression): Expression {
  return operation("positionFrom", POSITION, DERIVATION, index);
}

function storesOf(expr: TokenExpr, isCertain: boolean): [slot: string, isCertain: boolean][] {
  const keeps = expr.kind === "field" || expr.kind === "sequence" || expr.kind === "action" || expr.kind === "arm";
  const inner = childrenOf(expr).flatMap((child) => storesOf(child, isCertain && keeps));
  return expr.kind === "field" ? [[expr.name, isCertain], ...inner] : inner;
}

/** Neighbouring arms that do the same share their code. */
function switchOnArm(arms: readonly Statement[][]): Statement[] {
  const subject = operation("nextArm", INT, DERIVATION);
  const cases: { numbers: number[]; body: Statement[] }[] = [];
  for (const [number, body] of arms.entries()) {
    const last = cases.at(-1);
    if (last && areAlike(last.body, body)) last.numbers.push(number);
    else cases.push({ numbers: [number], body });
  }
  return cases.length > 1 ? [{ kind: "switch", subject, cases }] : [evaluate(subject), ...(cases[0]?.body ?? [])];
}

function withSkipsJoined(body: readonly Statement[]): Statement[] {
  const countOf = (statement: Statement | undefined): number => {
    const value = statement?.kind === "evaluate" ? statement.value : null;
    const count = value?.kind === "operation" && value.operation === "skipTokens" ? value.operands[1] : null;
    return count?.kind === "constant" ? Number(count.value) : 0;
  };
  const joined: Statement[] = [];
  for (const statement of body) {
    const [before, own] = [countOf(joined.at(-1)), countOf(statement)];
    if (before > 0 && own > 0) joined.splice(-1, 1, perform("skipTokens", DERIVATION, before + own));
    else joined.push(statement);
  }
  return joined;
}
