import type { Expr, ExprOf } from "../../model/expr.ts";
import { childrenOf, mapChildren } from "../../model/traverse.ts";
import { armsByNode } from "../../shapes/automaton.ts";

/** A field, and the optional and repeated parts and the arms that it is within. */
interface Occurrence {
  readonly within: readonly Expr[];
  readonly conditions: readonly Expr[];
}

/** Gives a field to each literal without which a node would not say which way its rule went. */
export function storeDistinguishingLiterals(body: Expr): Expr {
  const names = new Map<Expr, string>();
  for (const arms of armsByNode(body)) findDistinguishing(arms, names);
  const store = (expr: Expr): Expr => {
    const name = names.get(expr);
    return name ? { kind: "field", name, body: expr, collects: false, span: expr.span } : mapChildren(expr, store);
  };
  return names.size > 0 ? store(body) : body;
}

/** For the arms that share a node type, maps each literal to store to the name of its field. */
function findDistinguishing(arms: readonly Expr[], found: Map<Expr, string>): void {
  const occurrences = new Map<string, Occurrence[]>();
  const survey = (expr: Expr, within: readonly Expr[], conditions: readonly Expr[]): void => {
    if (expr.kind === "field") {
      occurrences.set(expr.name, [...(occurrences.get(expr.name) ?? []), { within, conditions }]);
    } else if (expr.kind === "choice") {
      for (const arm of expr.arms) survey(arm, [...within, arm], conditions);
    } else {
      const isCondition = expr.kind === "optional" || expr.kind === "repeat";
      for (const child of childrenOf(expr)) survey(child, within, isCondition ? [...conditions, expr] : conditions);
    }
  };
  for (const arm of arms) survey(arm, [arm], []);
  let name = occurrences.has("op") ? "literal" : "op";
  while (occurrences.has(name)) name += "_";

  const keep = (literals: readonly Expr[]): void => {
    for (const literal of literals) found.set(literal, name);
  };
  const isShownBy = (part: Expr, isOwn: (occurrence: Occurrence) => boolean): boolean =>
    certainPartsOf(part).some((it) => it.kind === "field" && occurrences.get(it.name)?.every(isOwn));

  function tellApart(rivals: readonly Expr[]): void {
    const unclear = rivals.filter((arm) => !isShownBy(arm, ({ within }) => within.includes(arm))).map(literalsOf);
    const uses = new Map<string, number>();
    for (const kind of unclear.flatMap((literals) => leadOf(literals)?.kinds ?? []))
      uses.set(kind, (uses.get(kind) ?? 0) + 1);
    for (const literals of unclear) {
      const lead = leadOf(literals);
      keep(lead?.kinds.every((kind) => uses.get(kind) === 1) ? [lead] : literals);
    }
  }

  function visit(expr: Expr, conditions: readonly Expr[]): void {
    if (expr.kind === "field") return;
    if (expr.kind === "token" && expr.kinds.length > 1) keep([expr]);
    if (expr.kind === "choice") tellApart(expr.arms);
    const isCondition = expr.kind === "optional" || expr.kind === "repeat";
    const inner = isCondition ? [...conditions, expr] : conditions;
    // The commas of `x (',' x)*` go without saying, as the number of x's gives theirs.
    const isCounted = (it: Occurrence): boolean =>
      it.conditions.includes(expr) || it.conditions.every((outer) => conditions.includes(outer));
    if (isCondition && !isShownBy(expr.body, isCounted)) {
      const lead = leadOf(literalsOf(expr.body));
      keep(lead ? [lead] : []);
    }
    for (const child of childrenOf(expr)) visit(child, inner);
  }

  if (arms.length > 1) tellApart(arms);
  for (const arm of arms) visit(arm, []);
}

/** The parts that every match of the expression has. */
function certainPartsOf(expr: Expr): readonly Expr[] {
  const isCertain = expr.kind === "sequence" || expr.kind === "arm" || (expr.kind === "repeat" && expr.min === 1);
  return isCertain ? childrenOf(expr).flatMap(certainPartsOf) : [expr];
}

function literalsOf(expr: Expr): ExprOf<"token">[] {
  return certainPartsOf(expr).filter((part) => part.kind === "token");
}

/** A set of literals is stored in any case, so it is the cheapest witness. */
function leadOf(literals: readonly ExprOf<"token">[]): ExprOf<"token"> | undefined {
  return literals.find(({ kinds }) => kinds.length > 1) ?? literals[0];
}
