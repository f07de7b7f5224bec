import {
  completes,
  convert,
  declare,
  type Expression,
  expressionsWithin,
  mapBodies,
  mapExpressions,
  read,
  type Statement,
  Variable,
} from "@tbnf/native";

/** `let Some(x) = … else`, or `if let Some(x) = …`. */
export type Pattern = "let-else" | "if-let";

/**
 * Finds each result of a call that is tested at once. Its variable is replaced by one that has the value itself, and is
 * noted in `patterns`. The `if` after that has the statements for a match as its body, and no test of its own.
 */
export function withPatterns(body: readonly Statement[], patterns: Map<Variable, Pattern>): Statement[] {
  const unwrapped = new Map<Variable, Variable>();
  const readsIn = (statements: readonly Statement[]): Map<Variable, number> => {
    const counts = new Map<Variable, number>();
    for (const it of expressionsWithin(statements))
      if (it.kind === "variable") counts.set(it.variable, (counts.get(it.variable) ?? 0) + 1);
    return counts;
  };
  const reads = readsIn(body);
  const tested = expressionsWithin(body).flatMap((it) => testedBy(it) ?? []);
  const retested = new Set(tested.filter((it, at) => tested.indexOf(it) !== at));

  function replaced(value: Expression): Expression {
    const [operand] = value.operands;
    const inner = (it: Expression | undefined): Variable | undefined =>
      it?.kind === "variable" ? unwrapped.get(it.variable) : undefined;
    const [own, matched] = [inner(value), value.kind === "convert" && value.how === "matched" && inner(operand)];
    if (own) return convert("widen", own, value.type);
    if (matched) return read(matched);
    return operand ? { ...value, operands: value.operands.map(replaced) } : value;
  }

  function visit(statements: readonly Statement[]): Statement[] {
    const out: Statement[] = [];
    for (let at = 0; at < statements.length; at++) {
      const [statement, next] = [statements[at], statements[at + 1]];
      if (!statement) continue;
      const pair = next && paired(statement, next);
      out.push(...(pair ?? [mapBodies(mapExpressions(statement, replaced), visit)]));
      if (pair) at++;
    }
    return out;
  }

  function paired(first: Statement, next: Statement): Statement[] | null {
    if (first.kind !== "declare" || first.value?.kind !== "call" || next.kind !== "if") return null;
    const { variable, value } = first;
    const isNegated = next.test.kind === "operator" && next.test.operator === "not";
    const test = isNegated ? next.test.operands[0] : next.test;
    if (variable.type.kind !== "result" || variable.isAssigned || retested.has(variable)) return null;
    if (testedBy(test) !== variable) return null;
    const [success, failure] = isNegated ? [next.body, next.otherwise] : [next.otherwise, next.body];
    const isLocal = (readsIn(success).get(variable) ?? 0) + 1 === reads.get(variable) && success.length > 0;
    if (readsIn(failure).has(variable) || (!isLocal && completes(failure))) return null;
    const own = new Variable(variable.name, variable.type.value);
    const called = replaced(value);
    unwrapped.set(variable, own);
    patterns.set(own, isLocal ? "if-let" : "let-else");
    const always: Expression = { kind: "constant", value: true, type: next.test.type, operands: [] };
    return [declare(own, called), { kind: "if", test: always, body: visit(success), otherwise: visit(failure) }];
  }

  return visit(body);
}

function testedBy(test: Expression | undefined): Variable | null {
  const subject = test?.kind === "primitive" && test.primitive === "failed" ? test.operands[0] : null;
  return subject?.kind === "variable" ? subject.variable : null;
}
