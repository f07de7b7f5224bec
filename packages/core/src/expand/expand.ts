import type { Reporter } from "../diagnostics.ts";
import { LIMITS, LimitReached } from "../limits.ts";
import type { Expr, ExprOf } from "../model/expr.ts";
import { findRule, type Grammar, type Rule } from "../model/grammar.ts";
import { spell } from "../model/spell.ts";
import { descendantsOf, mapChildren } from "../model/traverse.ts";
import { checkEndlessExpansion } from "./endless.ts";
import { isOperatorTable } from "./operators.ts";

interface Scope {
  readonly args: ReadonlyMap<string, Expr>;
  /** The rules whose bodies are being pasted, outermost first. */
  readonly including: readonly string[];
}

const SIZE_HINT = "call rules rather than nesting or including them";

/** Pastes includes, and makes each use of a parametric rule a rule of its own. Null when that has no end. */
export function expand(grammar: Grammar, entries: readonly string[], report: Reporter): Grammar | null {
  if (!checkEndlessExpansion(grammar, report)) return null;
  const pending = new Map<string, { template: Rule; args: readonly Expr[] }>();
  for (const rule of grammar.rules) {
    if (rule.parameters.length === 0 && !pending.has(rule.name)) pending.set(rule.name, { template: rule, args: [] });
  }
  const plainRules = pending.size;
  let size = 0;

  function visit(expr: Expr, scope: Scope, depth: number): Expr {
    if (depth > LIMITS.nesting)
      throw new LimitReached(expr.span, `expressions nest more than ${LIMITS.nesting} deep`, SIZE_HINT);
    if (++size > LIMITS.expandedSize) {
      throw new LimitReached(
        expr.span,
        `the grammar expands to more than ${LIMITS.expandedSize} expressions`,
        SIZE_HINT,
      );
    }
    if (expr.kind === "include") return include(expr, scope, depth);
    const whitespace = expr.kind === "skipping" ? scope.args.get(expr.rule) : undefined;
    if (expr.kind === "skipping" && whitespace?.kind === "call")
      return { ...expr, rule: whitespace.rule, body: visit(expr.body, scope, depth + 1) };
    if (whitespace) report.error("bad-skip", whitespace.span, "the whitespace of @skip must be a rule", "define one");
    const arg = expr.kind === "call" ? scope.args.get(expr.rule) : undefined;
    if (arg) return visit(arg, { ...scope, args: new Map() }, depth);
    const visited = mapChildren(expr, (child) => visit(child, scope, depth + 1));
    return visited.kind === "call" && visited.args.length > 0 ? instantiate(visited) : visited;
  }

  function instantiate(call: ExprOf<"call">): Expr {
    const template = findRule(grammar, call.rule);
    if (template?.parameters.length !== call.args.length) return { ...call, args: [] };
    const name = spell(call);
    if (!pending.has(name)) pending.set(name, { template, args: call.args });
    if (pending.size - plainRules > LIMITS.instances) {
      const message = `${call.rule} makes more than ${LIMITS.instances} instances of parametric rules`;
      throw new LimitReached(call.span, message, "pass fewer distinct arguments");
    }
    if (name.length > LIMITS.expandedSize) {
      const message = `the arguments of ${call.rule} expand to more than ${LIMITS.expandedSize} characters`;
      throw new LimitReached(call.span, message, "pass rules rather than expressions");
    }
    return { ...call, rule: name, args: [] };
  }

  function include(expr: ExprOf<"include">, scope: Scope, depth: number): Expr {
    const arg = scope.args.get(expr.rule);
    if (arg && arg.kind !== "call") return visit(arg, { ...scope, args: new Map() }, depth);
    const name = arg?.rule ?? expr.rule;
    const target = pending.get(name);
    const asCall: Expr = { kind: "call", rule: name, args: [], span: expr.span };
    if (!target) return asCall;
    const including = [...scope.including, name];
    if (scope.including.includes(name)) {
      const message = `${name} includes itself (${including.slice(including.indexOf(name)).join(" -> ")})`;
      report.error("include-cycle", expr.span, message, "call the rule instead: leave out the >");
    } else if (descendantsOf(target.template.body).some(({ kind }) => kind === "action" || kind === "extern")) {
      const message = `${name} has an action or is @extern, so it has no body to include`;
      report.error("bad-include", expr.span, message, "call the rule instead: leave out the >");
    } else if (isOperatorTable(target.template)) {
      const message = `${name} is @operators, so it has no body to include`;
      report.error("bad-include", expr.span, message, "call the rule instead: leave out the >");
    } else {
      return visit(target.template.body, { args: bind(target.template, target.args), including }, depth + 1);
    }
    return asCall;
  }

  try {
    const rules: Rule[] = [];
    for (const [name, { template, args }] of pending) {
      const scope: Scope = { args: bind(template, args), including: [name] };
      const body = visit(template.body, scope, 0);
      const recovery = template.recovery && visit(template.recovery, scope, 0);
      rules.push({
        ...template,
        name,
        body,
        recovery,
        parameters: [],
        exported: template.exported || entries.includes(name),
      });
    }
    return { ...grammar, rules };
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    report.error("limit", error.span, error.message, error.hint);
    return null;
  }
}

function bind(template: Rule, args: readonly Expr[]): Map<string, Expr> {
  return new Map(args.map((arg, index) => [template.parameters[index] ?? "", arg]));
}
