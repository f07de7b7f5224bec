import { type CharSet, complement, intersect, MAX_CODE_POINT, union } from "@tbnf/core";
import { read } from "../ir/build.ts";
import type { Expression, Routine, Statement, Variable } from "../ir/ir.ts";
import { mapBodies } from "../ir/traverse.ts";

const BYTES: CharSet = [[0, 255]];
const FEWEST_COMPARISONS = 3;

/** In a loop over bytes, one look into a table is faster than several comparisons. */
export function tabulateScans(routine: Routine): void {
  const visit = (body: readonly Statement[]): Statement[] =>
    body.map((statement, at) => {
      const [own, before] = [mapBodies(statement, visit), body[at - 1]];
      if (own.kind !== "if" || before?.kind !== "declare" || before.value?.kind !== "primitive") return own;
      if (before.value.primitive !== "unitInScan" || own.test.operands.length < FEWEST_COMPARISONS) return own;
      const bytes = passing(own.test, before.variable);
      if (!bytes) return own;
      const set = intersect(bytes, BYTES);
      return { ...own, test: { kind: "inSet", set, type: own.test.type, operands: [read(before.variable)] } };
    });
  if (routine.isOfGrammar) routine.body = visit(routine.body);
}

/** The values of the variable for which the test holds, if it only compares that with characters. */
function passing(test: Expression, variable: Variable): CharSet | null {
  if (test.kind !== "operator") return null;
  const { operator, operands } = test;
  if (operator === "and" || operator === "or") {
    const sets = operands.map((it) => passing(it, variable)).filter((it) => it !== null);
    if (sets.length < operands.length) return null;
    return operator === "or" ? union(sets) : complement(union(sets.map((it) => complement(it))));
  }
  const [left, right] = operands;
  if (left?.kind !== "variable" || left.variable !== variable || right?.kind !== "char" || right.code < 0) return null;
  const { code } = right;
  const sets: Partial<Record<typeof operator, CharSet>> = {
    "==": [[code, code]],
    "!=": complement([[code, code]]),
    "<=": [[0, code]],
    ">": complement([[0, code]]),
    ">=": [[code, MAX_CODE_POINT]],
    "<": complement([[code, MAX_CODE_POINT]]),
  };
  return sets[operator] ?? null;
}
