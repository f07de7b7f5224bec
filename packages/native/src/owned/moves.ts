import type { Label } from "@tbnf/codegen";
import { remembered } from "@tbnf/runtime";
import type { Expression, Statement, Variable } from "../ir/ir.ts";
import { expressionsOf, expressionsWithin, mapBodies, mapExpressions } from "../ir/traverse.ts";
import { shown } from "./shapes.ts";

/** A variable, or one field of the record or tuple in it. */
interface Part {
  readonly variable: Variable;
  readonly field: string | number | null;
}

type Live = ReadonlySet<Part>;

/**
 * The body with a node of its own for each read of a variable, and those reads after which it is not read again. Where
 * operands are evaluated in `any` order, a statement that reads something twice moves it at neither place.
 */
export function findMoves(
  source: readonly Statement[],
  isTracked: (variable: Variable) => boolean,
  order: "written" | "any" = "written",
): { readonly body: readonly Statement[]; readonly moves: ReadonlySet<Expression> } {
  const body = copied(source);
  const moves = new Set<Expression>();
  const parts = new Map<Variable, Map<Part["field"], Part>>();
  const targets = { break: new Map<Label, Live>(), continue: new Map<Label, Live>() };
  /** Within the present statement. */
  let uses: (readonly [read: Expression | null, part: Part])[] = [];

  function use(read: Expression | null, variable: Variable, field: Part["field"], after: Live): Live {
    if (!isTracked(variable)) return after;
    const known = remembered(parts, variable, () => new Map<Part["field"], Part>());
    const part = remembered(known, field, () => ({ variable, field }));
    uses.push([read, part]);
    if (read && [...known.values()].some((it) => after.has(it) && overlap(it, part))) moves.delete(read);
    else if (read) moves.add(read);
    return after.has(part) ? after : new Set([...after, part]);
  }

  function before(value: Expression, after: Live): Live {
    const [object] = value.operands;
    if (value.kind === "variable") return use(value, value.variable, null, after);
    if (value.kind === "field" && object?.kind === "variable" && hasParts(object))
      return use(object, object.variable, value.name, after);
    // A closure takes copies.
    if (value.kind === "lambda")
      return expressionsWithin(value.body).reduce(
        (live, it) => (it.kind === "variable" ? use(null, it.variable, null, live) : live),
        after,
      );
    const [, yes, no] = value.operands;
    if (value.kind === "operator" && value.operator === "if" && object && yes && no)
      return before(object, union([before(yes, after), before(no, after)]));
    return value.operands.reduceRight((live, it) => before(it, live), after);
  }

  const beforeAll = (statements: readonly Statement[], after: Live): Live =>
    statements.reduceRight((live, it) => beforeStatement(it, live), after);

  function reading(statement: Statement, after: Live): Live {
    uses = [];
    const live = expressionsOf(statement).reduceRight((later, it) => before(it, later), after);
    for (const [read, part] of order === "any" ? uses : [])
      if (read && uses.some(([other, it]) => other !== read && overlap(it, part))) moves.delete(read);
    return live;
  }

  function beforeStatement(statement: Statement, after: Live): Live {
    switch (statement.kind) {
      case "declare":
        return reading(statement, without(after, statement.variable));
      case "assign": {
        const { place } = statement;
        return reading(statement, place.kind === "variable" ? without(after, place.variable) : after);
      }
      case "evaluate":
        return reading(statement, after);
      case "return":
      case "halt":
        return reading(statement, new Set());
      case "break":
      case "continue":
        return targets[statement.kind].get(statement.label) ?? after;
      case "if":
        return reading(statement, union([beforeAll(statement.body, after), beforeAll(statement.otherwise, after)]));
      case "switch":
        return reading(statement, union(statement.cases.map((it) => beforeAll(it.body, after))));
      case "block":
        targets.break.set(statement.label, after);
        return beforeAll(statement.body, after);
      case "loop": {
        const { label, head } = statement;
        targets.break.set(label, after);
        // What an earlier visit found still holds, which keeps nested loops from taking exponential time.
        for (let start = starts.get(statement) ?? new Set<Part>(); ; ) {
          targets.continue.set(label, start);
          const round = beforeAll(statement.body, start);
          const next = union([start, head.kind === "forever" ? round : reading(statement, union([round, after]))]);
          starts.set(statement, next);
          if (next.size === start.size) return next;
          start = next;
        }
      }
    }
  }
  const starts = new Map<Statement, Live>();
  beforeAll(body, new Set());
  return { body, moves };
}

function overlap(one: Part, other: Part): boolean {
  return one === other || (one.variable === other.variable && (one.field === null || other.field === null));
}

function hasParts(object: Expression): boolean {
  const type = shown(object.type);
  return type.kind === "tuple" || (type.kind === "named" && type.definition.kind === "record");
}

function union(sets: readonly Live[]): Live {
  const filled = [...new Set(sets)].filter(({ size }) => size > 0);
  return filled.length === 1 && filled[0] ? filled[0] : new Set(filled.flatMap((it) => [...it]));
}

function without(live: Live, variable: Variable): Live {
  const kept = [...live].filter((it) => it.variable !== variable);
  return kept.length === live.size ? live : new Set(kept);
}

function copied(body: readonly Statement[]): Statement[] {
  const copy = (value: Expression): Expression =>
    value.kind === "variable" || value.operands.length > 0 ? { ...value, operands: value.operands.map(copy) } : value;
  return body.map((it) => mapBodies(mapExpressions(it, copy), copied));
}
