/** The parts of a tree of statements and expressions that a walk has to know. */
interface Shape<Statement, Expression> {
  bodiesOf(statement: Statement): readonly (readonly Statement[])[];
  expressionsOf(statement: Statement): readonly Expression[];
}

interface Node<Statement, Expression> {
  readonly operands: readonly Expression[];
  /** Of a lambda. */
  readonly body?: readonly Statement[];
}

/** Each adds to `found`, if that is given. */
export interface Walks<Statement, Expression> {
  /** The statements and all within them, outer ones first. */
  statementsWithin(body: readonly Statement[], found?: Statement[]): Statement[];
  /** The expression and all within it, the bodies of lambdas too. */
  subexpressionsOf(value: Expression, found?: Expression[]): Expression[];
  expressionsWithin(body: readonly Statement[], found?: Expression[]): Expression[];
}

/** For the code tree, and for the lower program that the other languages print. */
export function walksOf<Statement, Expression extends Node<Statement, Expression>>({
  bodiesOf,
  expressionsOf,
}: Shape<Statement, Expression>): Walks<Statement, Expression> {
  function statementsWithin(body: readonly Statement[], found: Statement[] = []): Statement[] {
    for (const statement of body) {
      found.push(statement);
      for (const inner of bodiesOf(statement)) statementsWithin(inner, found);
    }
    return found;
  }

  function subexpressionsOf(value: Expression, found: Expression[] = []): Expression[] {
    found.push(value);
    for (const operand of value.operands) subexpressionsOf(operand, found);
    return value.body ? expressionsWithin(value.body, found) : found;
  }

  function expressionsWithin(body: readonly Statement[], found: Expression[] = []): Expression[] {
    for (const statement of statementsWithin(body))
      for (const value of expressionsOf(statement)) subexpressionsOf(value, found);
    return found;
  }

  return { statementsWithin, subexpressionsOf, expressionsWithin };
}
