import {
  type Analysis,
  asTokenGrammar,
  destinationsOf,
  getShape,
  type HookName,
  planTokenGrammar,
  type Rule,
  type Slot,
  type TokenExpr,
  tokenFactsOf,
} from "@tbnf/core";
import { END_TEST, type TokenStores, type TokenValueTables, type ValuePlan } from "../runtime/tables.ts";
import { type ArmNotes, layoutOf, siteNumbersOf } from "./layouts.ts";
import { planOfNode, planOfTerm, slotPlansOf, storesOf } from "./value-plans.ts";

export function planTokenValues(analysis: Analysis): TokenValueTables {
  const grammar = asTokenGrammar(analysis.grammar);
  const { tables, externs } = planTokenGrammar(grammar);
  const numberOf = (hook: HookName): number =>
    externs.parserPredicates.findIndex(
      ({ path, negatedAs }) => negatedAs === hook.negatedAs && `${path}` === `${hook.path}`,
    );
  const numbers = siteNumbersOf(tables.kinds, grammar.rules);

  function notesOf(rule: Rule, arm: TokenExpr): ArmNotes<TokenStores, ValuePlan> {
    const [label, all] = planOfArm(analysis, rule, arm);
    const slots = all.filter((slot) => label.slots.some(([name]) => name === slot.name));
    return {
      label,
      isNullable: (expr) => tokenFactsOf(grammar).isNullable(expr),
      fieldOf(field, outer) {
        const into = destinationsOf(field, slots);
        if (outer || into.length === 0) return outer;
        const isText = into.every(({ slot }) => slot.members.every(({ kind }) => kind === "text"));
        return { stores: storesOf(analysis, slots, into), ...(isText && { isText }) };
      },
      testOf(expr) {
        if (expr.kind === "end") return END_TEST;
        if (typeof expr.test === "boolean") return expr.test;
        // One that has no number is never reached.
        return numberOf(expr.test) >= 0 && numberOf(expr.test);
      },
    };
  }

  return {
    layouts: { ...grammar.rules.map((rule) => layoutOf(rule, (arm) => notesOf(rule, arm), numbers)) },
    tests: externs.parserPredicates.map(numberOf),
    ...(analysis.positions && { wrappersHavePosition: true }),
  };
}

function planOfArm(analysis: Analysis, rule: Rule, arm: TokenExpr): [ValuePlan, readonly Slot[]] {
  const shape = getShape(analysis, rule.name);
  switch (shape.kind) {
    case "node":
      return [planOfNode(shape.node, rule), shape.node.slots];
    case "alias":
      return [{ slots: slotPlansOf([shape.slot]) }, [shape.slot]];
    case "variants": {
      const tag = (arm.kind === "arm" ? arm.label : null) ?? rule.tag;
      const node = shape.nodes.find((it) => it.tag === tag) ?? { tag, slots: [] };
      return [planOfNode(node, rule), node.slots];
    }
    case "actions": {
      const own = shape.arms.find(({ action }) => action === arm);
      return own ? [planOfTerm(analysis, rule, own), own.slots] : [{ slots: [] }, []];
    }
    case "text":
    case "extern":
      throw new Error(`a rule over tokens cannot have a value of the kind ${shape.kind}`);
  }
}
