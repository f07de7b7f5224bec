import {
  type Analysis,
  armsOf,
  asTokenGrammar,
  descendantsOf,
  type Expr,
  entryRules,
  getRule,
  planTokenGrammar,
  type Rule,
  spell,
  type TokenExpr,
  tokenFactsOf,
} from "@tbnf/core";
import { INVALID_KIND } from "@tbnf/runtime";
import type { Entry, Layout, Site, TokenEditorTables } from "../runtime/tables.ts";
import { layoutOf, type SiteNumbers, siteNumbersOf } from "./layouts.ts";

/** What an arm calls its node and, where it has numbered slots, each of those. */
interface Naming {
  readonly label: string | null;
  readonly slots: ReadonlyMap<string, string>;
}

export function planTokenEditor(analysis: Analysis, start: string): TokenEditorTables {
  const grammar = asTokenGrammar(analysis.grammar);
  const { leftCycles, emptyRanks } = tokenFactsOf(grammar);
  const tokens = planTokenGrammar(grammar).tables;
  const sites: Site[] = [
    ...tokens.kinds.map((kind, number): Site => {
      const spelling = tokens.spellings[number];
      return { role: kind.startsWith('"') ? "literal" : "leaf", kind, ...(spelling ? { spelling } : {}) };
    }),
    ...grammar.rules.map(({ tag }, rule): Site => ({ role: "node", kind: tag, rule })),
  ];
  const numbers = siteNumbersOf(tokens.kinds, grammar.rules);
  const layouts = grammar.rules.map((rule) => namingLayoutOf(rule, analysis, numbers));
  const entryOf = ({ name, tag }: Rule): Entry => ({
    root: tag,
    restarts: emptyRanks.has(name),
    entry: (numbers.rules.get(name) ?? 0) - tokens.kinds.length,
  });
  const states = layouts.flatMap((layout) => layout ?? []);
  const labels = states.flatMap((state) => ("label" in state ? (state.label ?? []) : []));
  const kinds = sites.slice(INVALID_KIND + 1).flatMap(({ kind, spelling }) => [kind, spelling ?? kind]);
  return {
    over: "tokens",
    ...entryOf(getRule(grammar, start)),
    entries: entryRules(grammar).map((rule) => [rule.name, entryOf(rule)]),
    kinds: [...new Set([...kinds, ...labels, "Whitespace"])].sort(),
    fields: [...new Set(states.flatMap((state) => ("field" in state ? (state.field ?? []) : [])))].sort(),
    sites,
    tokens,
    lists: grammar.rules.flatMap((rule, number) =>
      !layouts[number] && leftCycles.get(rule)?.length === 1 && isList(rule) ? [number] : [],
    ),
    layouts: Object.fromEntries(layouts.flatMap((layout, number) => (layout ? [[number, layout]] : []))),
  };
}

/** An action that applies a constructor lends the arm its name, and the slots that are its arguments their fields. */
function namingOf(arm: Expr, { typing }: Analysis): Naming {
  const slots = new Map<string, string>();
  if (arm.kind !== "action") return { label: arm.kind === "arm" ? arm.label : null, slots };
  const { term } = arm;
  const made =
    term.kind === "apply" && term.callee.kind === "variable" ? typing.values.get(term.callee.name) : undefined;
  if (term.kind !== "apply" || !made || !("fields" in made)) return { label: null, slots };
  for (const [index, argument] of term.args.entries()) {
    const slot = argument.kind === "member" ? argument.object : argument;
    const field = made.fields[index]?.name;
    if (slot.kind === "variable" && field !== undefined) slots.set(slot.name, field);
  }
  return { label: made.name, slots };
}

/** Null if it would tell nothing. */
function namingLayoutOf(rule: Rule<TokenExpr>, analysis: Analysis, numbers: SiteNumbers): Layout | null {
  const states = layoutOf<string, string | null>(
    rule,
    (arm) => {
      const { label, slots } = namingOf(arm, analysis);
      const isSlot = (name: string): boolean => /^[$@]/.test(name) || name === "children";
      return { label, fieldOf: ({ name }, outer) => (isSlot(name) ? (slots.get(name) ?? outer) : name) };
    },
    numbers,
  );
  return states.some((state) => ("label" in state ? state.label !== null : "field" in state)) ? states : null;
}

/** Whether the rule is `item | list item`, perhaps with an empty arm, a separator or a terminator. */
function isList(rule: Rule): boolean {
  const arms = armsOf(rule.body).map((arm) =>
    descendantsOf(arm)
      .filter(({ kind }) => kind === "call" || kind === "token")
      .map(spell),
  );
  const [longer, second] = arms.filter((parts) => parts.includes(rule.name));
  if (!longer || second || longer.lastIndexOf(rule.name) !== 0) return false;
  const round = longer.slice(1);
  const isSeparator = (part = ""): boolean =>
    rule.name !== rule.tag || /^"[,;]"$|^<(?:COMMA|SEMI\w*|NEWLINE|NL)>$/i.test(part);
  const isRound = (parts: string[]): boolean =>
    parts.length === 0 || `${parts}` === `${round}` || (`${parts}` === `${round.slice(1)}` && isSeparator(round[0]));
  return arms.every((parts) => parts === longer || isRound(parts));
}
