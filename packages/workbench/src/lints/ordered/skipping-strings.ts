import { childrenOf, descendantsOf, type Expr, getRule, type Rule, WHITESPACE_RULE } from "@tbnf/core";
import { Effort } from "../effort.ts";
import type { Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";

const MOST_CALLS = 300_000;
/** What whitespace is skipped before. */
const SYMBOLS: readonly Expr["kind"][] = ["literal", "chars", "pattern", "same", "call"];

/** `@string` rules whose text can have skipped whitespace in it. */
export function skippingStrings(context: LintContext): Warning[] {
  const effort = new Effort(MOST_CALLS);
  // `@text` is for keeping the source of anything, gaps and all.
  const sources = new Set(
    context.analysis.written.rules.flatMap(({ body, nameSpan }) => (body.kind === "group" ? [nameSpan] : [])),
  );
  return context.grammar.rules.flatMap((rule): Warning[] => {
    const culprit = rule.yields === "string" && !sources.has(rule.nameSpan) ? skipperIn(rule, context, effort) : null;
    if (!culprit) return [];
    const cause = culprit === rule ? "it skips" : `${culprit.tag}, which it uses, skips`;
    const message = `${rule.tag} is @string, but ${cause} whitespace, so its text can have gaps and comments inside`;
    const hint = `write @no_skip_ws before ${culprit.tag}`;
    return [{ code: "string-skips-whitespace", span: rule.nameSpan, message, hint }];
  });
}

/** The rule that skips after the first character of `root`. */
function skipperIn(root: Rule, { grammar, recursive }: LintContext, effort: Effort): Rule | null {
  const seen = new Set<string>();

  function search(expr: Expr, rule: Rule, isInside: boolean): Rule | null {
    if (expr.kind === "lookahead" || expr.kind === "end" || expr.kind === "skipping") return null;
    if (SYMBOLS.includes(expr.kind)) {
      if (isInside && rule.skipsWhitespace) return rule;
      if (expr.kind !== "call" || expr.rule === WHITESPACE_RULE || seen.has(`${isInside} ${expr.rule}`)) return null;
      if (!effort.spend(1)) return null;
      seen.add(`${isInside} ${expr.rule}`);
      const callee = getRule(grammar, expr.rule);
      // Keeping the source text of a whole construct is done on purpose, and another @string has its own warning.
      const isConstruct = recursive.has(callee) || descendantsOf(callee.body).some(({ kind }) => kind === "field");
      const isSpared = isConstruct || (callee.yields === "string" && !isInside);
      return callee.skipsWhitespace && isSpared ? null : search(callee.body, callee, isInside);
    }
    let isPastStart = isInside || expr.kind === "repeat" || (expr.kind === "count" && expr.max > 1);
    for (const child of childrenOf(expr)) {
      const found = search(child, rule, isPastStart);
      if (found) return found;
      isPastStart ||= expr.kind === "sequence" && child.kind !== "lookahead" && child.kind !== "test";
    }
    return null;
  }

  return search(root.body, root, false);
}
