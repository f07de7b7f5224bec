import type { Expr } from "@tbnf/core";
import { analyzeRecursion, cyclesOf, mapChildren } from "@tbnf/core";
import type { Warning } from "../warning.ts";
import type { Traits } from "./traits.ts";

/** Rules that need themselves in order to match. Those that only need such a rule are not blamed. */
export function endlessRules({ grammar, callees, recursive }: Traits): Warning[] {
  if (recursive.size === 0) return [];
  const rules = grammar.rules.map((rule) => ({ rule, name: rule.name, body: withoutRefusals(rule.body) }));
  const { isProductive } = analyzeRecursion({ rules });
  const endless = new Set(rules.flatMap(({ rule, body }) => (isProductive(body) ? [] : [rule])));
  return cyclesOf(endless, (rule) => callees(rule).filter((callee) => endless.has(callee)))
    .flat()
    .map(({ tag, nameSpan }) => ({
      code: "endless-rule",
      span: nameSpan,
      message: `${tag} can never match, because each of its alternatives recurses without end`,
      hint: "add an alternative that does not recurse",
    }));
}

function withoutRefusals(expr: Expr): Expr {
  if (expr.kind === "lookahead" && expr.negated) return { kind: "sequence", items: [], span: expr.span };
  return mapChildren(expr, withoutRefusals);
}
