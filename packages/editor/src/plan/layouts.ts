import { armsOf, type ExprOf, type Rule, type TokenExpr } from "@tbnf/core";
import type { Layout, LayoutState } from "../runtime/tables.ts";

/** The sites of tokens and of rules, by name. */
export type SiteNumbers = Record<"tokens" | "rules", ReadonlyMap<string, number>>;

/** What a layout says of one arm and its parts. */
export interface ArmNotes<Field, Label> {
  readonly label: Label;
  /** `outer` is that of the field around it. */
  fieldOf(field: TokenExpr & { kind: "field" }, outer: Field | undefined): Field | undefined;
  /** With this, the layout also has states for what matches no token. False for what never holds. */
  testOf?(expr: ExprOf<"end"> | ExprOf<"predicate">): number | boolean;
  /** With this, a round of a loop cannot be empty, as in the parser. */
  isNullable?(expr: TokenExpr): boolean;
}

export function siteNumbersOf(kinds: readonly string[], rules: readonly Rule[]): SiteNumbers {
  return {
    tokens: new Map(kinds.map((kind, number) => [kind, number])),
    rules: new Map(rules.map(({ name }, number) => [name, kinds.length + number])),
  };
}

export function layoutOf<Field, Label>(
  rule: Rule<TokenExpr>,
  notesOf: (arm: TokenExpr, index: number) => ArmNotes<Field, Label>,
  numbers: SiteNumbers,
): Layout<Field, Label> {
  const states: LayoutState<Field, Label>[] = [];
  const add = (state: LayoutState<Field, Label>): number => states.push(state) - 1;
  function build(expr: TokenExpr, next: number, field: Field | undefined, notes: ArmNotes<Field, Label>): number {
    const inner = (part: TokenExpr, then: number): number => build(part, then, field, notes);
    const take = (sites: number[] | null): number => add({ sites, next, ...(field === undefined ? {} : { field }) });
    switch (expr.kind) {
      case "token":
        return take(expr.negated ? null : expr.kinds.flatMap((kind) => numbers.tokens.get(kind) ?? []));
      case "call":
        return take([numbers.rules.get(expr.rule) ?? 0]);
      case "field": {
        const own = notes.fieldOf(expr, field);
        const isChild = ["token", "call", "field"].includes(expr.body.kind);
        if (isChild || !notes.testOf || own === undefined) return build(expr.body, next, own, notes);
        return build(expr.body, add({ field: own, next }), undefined, notes);
      }
      case "sequence":
        return expr.items.reduceRight((then, item) => inner(item, then), next);
      case "choice":
        return add({ either: expr.arms.map((arm) => inner(arm, next)) });
      case "optional":
      case "repeat": {
        const either: number[] = [];
        const head = add({ either });
        const isChecked = expr.kind === "repeat" && notes.isNullable?.(expr.body) === true;
        const after = isChecked ? add({ loop: head, ends: true, next: head }) : expr.kind === "repeat" ? head : next;
        const body = inner(expr.body, after);
        const round = isChecked ? add({ loop: head, ends: false, next: body }) : body;
        either.push(...(expr.greedy ? [round, next] : [next, round]));
        return expr.kind === "repeat" && expr.min === 1 ? body : head;
      }
      case "action":
      case "arm":
        return inner(expr.body, next);
      case "end":
      case "predicate": {
        const test = notes.testOf?.(expr) ?? true;
        return test === true ? next : add(test === false ? { either: [] } : { test, next });
      }
    }
  }
  const arms = armsOf(rule.body).map((arm, index) => {
    const notes = notesOf(arm, index);
    return build(arm, add({ label: notes.label }), undefined, notes);
  });
  add({ either: arms });
  return states;
}
