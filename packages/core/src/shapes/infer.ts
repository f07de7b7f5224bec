import { remembered } from "@tbnf/runtime";
import type { Reporter } from "../diagnostics.ts";
import { ANY_CHAR, isSubset } from "../model/char-set.ts";
import { type Expr, type ExprOf, OWN_VALUE } from "../model/expr.ts";
import type { Grammar, Rule } from "../model/grammar.ts";
import { armsOf, descendantsOf } from "../model/traverse.ts";
import type { Arity, Member, Shape, Shapes, Slot } from "./shape.ts";

export function inferShapes(grammar: Grammar, report: Reporter): Shapes {
  const shapes = new Map<string, Shape>();
  const sharers = new Map<string, Expr[]>();
  for (const { name, typeRule, body } of grammar.rules) remembered(sharers, typeRule ?? name, () => []).push(body);
  for (const rule of grammar.rules) {
    const shape = sharedShapeOf(rule, sharers.get(rule.typeRule ?? rule.name) ?? [], shapes);
    shapes.set(rule.name, shape);
    const clash = descendantsOf(rule.body).find((expr) => expr.kind === "field" && expr.name === "position");
    if (clash && rule.hasPosition && shape.kind !== "actions") {
      const message = `${rule.tag} has a position, so no field of it can be named position`;
      report.error("misplaced-field", clash.span, message, "rename the field");
    }
  }
  return shapes;
}

/** Rules that share a type have the fields of them all. The one that defines it comes first. */
function sharedShapeOf(rule: Rule, bodies: readonly Expr[], known: Shapes): Shape {
  const own = shapeOfRule(rule);
  if (bodies.length < 2 || own.kind === "actions") return own;
  const body: Expr = { kind: "choice", arms: bodies, span: rule.span };
  return known.get(rule.typeRule ?? rule.name) ?? shapeOfRule({ ...rule, body });
}

function shapeOfRule({ body, yields, tag }: Rule): Shape {
  if (body.kind === "extern") return { kind: "extern", type: body.type };
  if (yields !== "structure") return { kind: "text" };
  const arms = armsOf(body);
  const actions = arms.filter((arm) => arm.kind === "action");
  if (actions.length > 0)
    return { kind: "actions", arms: actions.map((action) => ({ action, slots: slotsOf(action) })) };
  const labelOf = (arm: Expr): string | null => (arm.kind === "arm" ? arm.label : null);
  if (arms.some(labelOf)) {
    const nodes = [...new Set(arms.map((arm) => labelOf(arm) ?? tag))].map((label) => {
      const labelled = arms.filter((arm) => (labelOf(arm) ?? tag) === label);
      return { tag: label, slots: slotsOf({ kind: "choice", arms: labelled, span: body.span }) };
    });
    return { kind: "variants", nodes };
  }
  const slots = slotsOf(body);
  const own = slots.find((slot) => slot.name === OWN_VALUE);
  return own ? { kind: "alias", slot: own } : { kind: "node", node: { tag, slots } };
}

/** The fields of an expression, in order of first mention. */
export function slotsOf(expr: Expr): Slot[] {
  const members = new Map<string, Map<string, Member>>();
  for (const field of descendantsOf(expr)) {
    if (field.kind !== "field") continue;
    const member = memberOf(field);
    members.set(field.name, (members.get(field.name) ?? new Map()).set(JSON.stringify(member), member));
  }
  const counts = countsOf(expr);
  return Array.from(members, ([name, distinct]) => ({
    name,
    arity: counts.get(name) ?? "optional",
    members: [...distinct.values()],
  }));
}

/** What one placed field stores. */
export function memberOf({ body, isUntagged }: ExprOf<"field">): Member {
  return isUntagged ? { ...storedBy(body), isUntagged } : storedBy(body);
}

function storedBy(body: Expr): Member {
  if (body.kind === "field") return storedBy(body.body);
  if (body.kind === "call") return { kind: "rule", rule: body.typeRule ?? body.rule };
  if (body.kind === "literal") return { kind: "literal", text: body.text };
  if (body.kind === "token") return { kind: "token" };
  return { kind: body.kind === "chars" && isSubset(ANY_CHAR, body.set) ? "char" : "text" };
}

function countsOf(expr: Expr): Map<string, Arity> {
  const all = (counts: Map<string, Arity>, change: (arity: Arity) => Arity): Map<string, Arity> =>
    new Map(Array.from(counts, ([name, arity]) => [name, change(arity)]));
  const inSequence = (parts: Map<string, Arity>[]): Map<string, Arity> => {
    const counts = new Map<string, Arity>();
    for (const [name, arity] of parts.flatMap((part) => [...part])) counts.set(name, counts.has(name) ? "many" : arity);
    return counts;
  };
  switch (expr.kind) {
    case "field":
      return inSequence([new Map([[expr.name, expr.collects ? "many" : "one"]]), countsOf(expr.body)]);
    case "sequence":
      return inSequence(expr.items.map(countsOf));
    case "choice": {
      const arms = expr.arms.map(countsOf);
      const widest = (name: string): Arity => {
        if (arms.some((arm) => arm.get(name) === "many")) return "many";
        return arms.every((arm) => arm.get(name) === "one") ? "one" : "optional";
      };
      return new Map([...new Set(arms.flatMap((arm) => [...arm.keys()]))].map((name) => [name, widest(name)]));
    }
    case "optional":
      return all(countsOf(expr.body), (arity) => (arity === "one" ? "optional" : arity));
    case "repeat":
    case "count":
      return all(countsOf(expr.body), () => "many");
    case "action":
    case "arm":
    case "commit":
    case "layout":
    case "skipping":
    case "remember":
    case "group":
      return countsOf(expr.body);
    case "literal":
    case "chars":
    case "token":
    case "end":
    case "call":
    case "include":
    case "lookahead":
    case "extern":
    case "predicate":
    case "pattern":
    case "same":
    case "test":
      return new Map();
  }
}
