import { type Label, type Walks, walksOf } from "@tbnf/codegen";
import type { BinaryOperator, Expression, Jump, Statement, StatementOf } from "./ir.ts";
import { WRITING_PRIMITIVES } from "./primitives.ts";

/** Those that a statement holds itself. Of the place that it assigns, only the object counts. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "declare":
    case "evaluate":
    case "return":
    case "halt":
      return statement.value ? [statement.value] : [];
    case "assign":
      return [...statement.place.operands, statement.value];
    case "if":
      return [statement.test];
    case "switch":
      return [statement.subject];
    case "loop": {
      const { head } = statement;
      if (head.kind === "count") return [head.from, head.to];
      return head.kind === "forever" ? [] : [head.kind === "each" ? head.items : head.test];
    }
    case "break":
    case "continue":
    case "block":
      return [];
  }
}

/** The statement with a change made to each of `expressionsOf`. */
export function mapExpressions(statement: Statement, change: (value: Expression) => Expression): Statement {
  switch (statement.kind) {
    case "declare":
    case "return":
      return { ...statement, value: statement.value && change(statement.value) };
    case "evaluate":
    case "halt":
      return { ...statement, value: change(statement.value) };
    case "assign": {
      const place = { ...statement.place, operands: statement.place.operands.map(change) };
      return { ...statement, place, value: change(statement.value) };
    }
    case "if":
      return { ...statement, test: change(statement.test) };
    case "switch":
      return { ...statement, subject: change(statement.subject) };
    case "loop": {
      const { head } = statement;
      if (head.kind === "count")
        return { ...statement, head: { ...head, from: change(head.from), to: change(head.to) } };
      if (head.kind === "each") return { ...statement, head: { ...head, items: change(head.items) } };
      return head.kind === "while" ? { ...statement, head: { ...head, test: change(head.test) } } : statement;
    }
    case "break":
    case "continue":
    case "block":
      return statement;
  }
}

export function bodiesOf(statement: Statement): readonly (readonly Statement[])[] {
  if (statement.kind === "if") return [statement.body, statement.otherwise];
  if (statement.kind === "switch") return statement.cases.map(({ body }) => body);
  return statement.kind === "block" || statement.kind === "loop" ? [statement.body] : [];
}

export function mapBodies(statement: Statement, change: (body: readonly Statement[]) => Statement[]): Statement {
  if (statement.kind === "if")
    return { ...statement, body: change(statement.body), otherwise: change(statement.otherwise) };
  if (statement.kind === "switch")
    return { ...statement, cases: statement.cases.map(({ numbers, body }) => ({ numbers, body: change(body) })) };
  return statement.kind === "block" || statement.kind === "loop"
    ? { ...statement, body: change(statement.body) }
    : statement;
}

export const { statementsWithin, subexpressionsOf, expressionsWithin }: Walks<Statement, Expression> = walksOf({
  bodiesOf,
  expressionsOf,
});

export function isJump(statement: Statement | undefined): statement is Jump {
  return statement?.kind === "break" || statement?.kind === "continue";
}

export function jumpsTo(label: Label, body: readonly Statement[], kind?: Jump["kind"]): boolean {
  return body.some((it) =>
    isJump(it)
      ? it.label === label && it.kind === (kind ?? it.kind)
      : bodiesOf(it).some((inner) => jumpsTo(label, inner, kind)),
  );
}

/** Whether control can pass the end of the statements. They must hold no unreachable ones. */
export function completes(body: readonly Statement[]): boolean {
  const last = body.at(-1);
  if (last?.kind === "if" || last?.kind === "switch") return bodiesOf(last).some(completes);
  if (last?.kind === "block") return completes(last.body) || jumpsTo(last.label, last.body);
  if (last?.kind === "loop") return last.head.kind !== "forever" || jumpsTo(last.label, last.body, "break");
  if (last?.kind === "evaluate") return last.value.kind !== "primitive" || last.value.primitive !== "misuse";
  return last?.kind !== "return" && last?.kind !== "halt" && !isJump(last);
}

export function hasEffects(value: Expression): boolean {
  const isOwn = value.kind === "primitive" ? WRITING_PRIMITIVES.has(value.primitive) : value.kind === "call";
  return isOwn || value.kind === "apply" || value.operands.some(hasEffects);
}

export function isSamePlace(one: Expression | undefined, other: Expression | undefined): boolean {
  if (one?.kind === "variable" && other?.kind === "variable") return one.variable === other.variable;
  const isSameField = one?.kind === "member" && other?.kind === "member" && one.field === other.field;
  return isSameField && isSamePlace(one.operands[0], other.operands[0]);
}

const UPDATES: readonly BinaryOperator[] = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

/** The parts of an assignment that can be written as `place += operand`, or with another operator. */
export function asUpdate({ place, value }: StatementOf<"assign">): [BinaryOperator, Expression] | null {
  const [left, right] = value.operands;
  const operator = UPDATES.find((it) => value.kind === "operator" && value.operator === it);
  return operator && right && isSamePlace(place, left) && !hasEffects(right) ? [operator, right] : null;
}
