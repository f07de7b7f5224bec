import { type Expr, findAll } from "@tbnf/core";
import { quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";

/** `x:$(…)`, which in Peggy stores text, and here is the end of the input and then a group. */
export function dollarGroups({ analysis }: LintContext): Warning[] {
  const unmarked = (expr: Expr): Expr => (expr.kind === "commit" ? expr.body : expr);
  return findAll("sequence", analysis.written.rules).flatMap(({ items }) =>
    items.map(unmarked).flatMap((item, index): Warning[] => {
      const end = item.kind === "field" ? item.body : item;
      const next = items[index + 1];
      if (end.kind !== "end" || !next) return [];
      const { span } = end;
      const field = item.kind === "field" && !item.name.startsWith("$") ? `${item.name}:` : "";
      const operand = field ? /^\s*[\p{ID_Continue}'"([{/]/u : /^[\p{ID_Continue}'"([{/]/u;
      if (!operand.test(span.file.text.slice(span.end, next.span.start + 1))) return [];
      const message = `$ is the end of the input, so ${quote(next)} after it has nothing to match`;
      return [{ code: "text-after-end", span, message, hint: `for the text of a match, write ${field}@text(…)` }];
    }),
  );
}
