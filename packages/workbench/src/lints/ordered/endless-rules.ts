import { cyclesOf } from "@tbnf/core";
import type { Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";

/** Rules that need themselves in order to match. Those that only need such a rule are not blamed. */
export function endlessRules({ grammar, callees, recursive, isProductive }: LintContext): Warning[] {
  if (recursive.size === 0) return [];
  const endless = new Set(grammar.rules.filter(({ body }) => !isProductive(body)));
  return cyclesOf(endless, (rule) => callees(rule).filter((callee) => endless.has(callee)))
    .flat()
    .filter(({ part }) => part === null)
    .map(({ tag, nameSpan }) => ({
      code: "endless-rule",
      span: nameSpan,
      message: `${tag} can never match, because each of its alternatives recurses without end`,
      hint: "add an alternative that does not recurse",
    }));
}
