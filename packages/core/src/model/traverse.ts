import type { Expr, ExprKind, ExprOf } from "./expr.ts";

/** The type of the children of an expression, so that what is within a narrower kind of expression stays narrow. */
export type ChildOf<Parent extends Expr> = Extract<ChildrenOf<Parent>[number], Expr>;
type ChildrenOf<Parent> = Parent extends { body: infer Child }
  ? readonly Child[]
  : Extract<Parent[keyof Parent & ("items" | "arms" | "args")], readonly Expr[]>;

const NO_CHILDREN: readonly Expr[] = [];

/** The direct subexpressions, a call's arguments among them. A pattern has none. */
export function childrenOf<Parent extends Expr>(expr: Parent): readonly ChildOf<Parent>[];
export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "call":
      return expr.args;
    case "sequence":
      return expr.items;
    case "choice":
      return expr.arms;
    case "optional":
    case "repeat":
    case "lookahead":
    case "field":
    case "action":
    case "arm":
    case "count":
    case "commit":
    case "layout":
    case "skipping":
    case "remember":
    case "group":
      return [expr.body];
    case "literal":
    case "chars":
    case "token":
    case "end":
    case "include":
    case "extern":
    case "predicate":
    case "pattern":
    case "same":
    case "test":
      return NO_CHILDREN;
  }
}

export function mapChildren<Parent extends Expr>(
  expr: Parent,
  change: (child: ChildOf<Parent>) => ChildOf<Parent>,
): Parent;
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  switch (expr.kind) {
    case "call":
      return { ...expr, args: expr.args.map((arg) => change(arg)) };
    case "sequence":
      return { ...expr, items: expr.items.map((item) => change(item)) };
    case "choice":
      return { ...expr, arms: expr.arms.map((arm) => change(arm)) };
    case "optional":
    case "repeat":
    case "lookahead":
    case "field":
    case "action":
    case "arm":
    case "count":
    case "commit":
    case "layout":
    case "skipping":
    case "remember":
    case "group":
      return { ...expr, body: change(expr.body) };
    case "literal":
    case "chars":
    case "token":
    case "end":
    case "include":
    case "extern":
    case "predicate":
    case "pattern":
    case "same":
    case "test":
      return expr;
  }
}

/** The expression and all within it, parents first. */
export function descendantsOf(expr: Expr, found: Expr[] = []): Expr[] {
  found.push(expr);
  for (const child of childrenOf(expr)) descendantsOf(child, found);
  return found;
}

/** The expressions of one kind in the bodies of the rules, parents first. */
export function findAll<Kind extends ExprKind>(kind: Kind, rules: readonly { readonly body: Expr }[]): ExprOf<Kind>[];
export function findAll(kind: ExprKind, rules: readonly { readonly body: Expr }[]): Expr[] {
  return rules.flatMap(({ body }) => descendantsOf(body).filter((expr) => expr.kind === kind));
}

export function armsOf<Whole extends Expr>(expr: Whole): readonly (Whole | ChildOf<Whole>)[];
export function armsOf(expr: Expr): readonly Expr[] {
  return expr.kind === "choice" ? expr.arms : [expr];
}

export function itemsOf<Whole extends Expr>(expr: Whole): readonly (Whole | ChildOf<Whole>)[];
export function itemsOf(expr: Expr): readonly Expr[] {
  return expr.kind === "sequence" ? expr.items : [expr];
}

export function isReference(expr: Expr): expr is ExprOf<"call"> | ExprOf<"include"> | ExprOf<"skipping"> {
  return expr.kind === "call" || expr.kind === "include" || expr.kind === "skipping";
}

/** The names of the rules that the expression calls, includes or skips, each once. */
export function referencesOf(expr: Expr): string[] {
  return [
    ...new Set(
      descendantsOf(expr)
        .filter(isReference)
        .map(({ rule }) => rule),
    ),
  ];
}
