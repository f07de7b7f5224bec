import {
  armsOf,
  descendantsOf,
  findRule,
  type Grammar,
  getRule,
  itemsOf,
  type Reporter,
  reachableFrom,
  referencesOf,
  type TokenGrammar,
} from "@tbnf/core";
import { type Code, docComment } from "@tbnf/typescript/syntax";
import { type BareExpr, bare, callOf, sequenceOf } from "../shared/expressions.ts";
import { NonEmptyRules } from "../shared/non-empty.ts";
import { type Leaf, writePostfix } from "../shared/postfix.ts";
import { removeLeftRecursion } from "./left-recursion.ts";
import type { AntlrNames } from "./names.ts";

/** No rule has this name. */
const ENTRY = "";

/** The parser rules, with the start rule first and made to read the whole input. */
export function writeParserRules(
  grammar: TokenGrammar,
  names: AntlrNames,
  leaf: (expr: Leaf) => string,
  report: Reporter,
): Code[] {
  const rules = new NonEmptyRules(grammar.rules.map(({ name, body }) => ({ name, body: bare(body) })));
  for (const [name, body] of rules.bodies) rules.bodies.set(name, rules.withNonEmptyLoops(body));
  const rewritten = rewriteCycles(rules, grammar, report);

  const start = getRule(grammar, grammar.start);
  const end: BareExpr = { kind: "end", span: start.span };
  const readsToEnd = armsOf(rules.bodyOf(start.name)).every((arm) =>
    descendantsOf(arm).some(({ kind }) => kind === "end"),
  );
  const isCalled = [...rules.bodies.values()].some((body) => referencesOf(body).includes(start.name));
  if (!readsToEnd && isCalled) {
    names.rule(ENTRY, start.name);
    rules.bodies.set(ENTRY, sequenceOf([callOf(start.name, start.span), end], start.span));
  } else if (!readsToEnd) {
    // Labels have to stay on top-level arms. Otherwise one EOF serves all, as ANTLR cannot choose between two.
    const isLabelled = armsOf(start.body).some((arm) => arm.kind === "arm" && arm.label !== null);
    const body = rules.bodyOf(start.name);
    const arms = (isLabelled ? armsOf(body) : [body]).map((arm) => sequenceOf([arm, end], arm.span));
    rules.bodies.set(start.name, { kind: "choice", arms, span: start.span });
  }

  const roots = [...(rules.bodies.has(ENTRY) ? [ENTRY] : []), start.name, ...grammar.rules.map(({ name }) => name)];
  const all = [...reachableFrom(roots, (name) => referencesOf(rules.bodyOf(name)))];
  for (const name of all) names.rule(name);
  return all.map((name) => {
    const source = findRule(grammar, name);
    const arms = armsOf(rules.bodyOf(name));
    const written =
      source && !rewritten.has(name) && armsOf(source.body).length === arms.length ? armsOf(source.body) : [];
    const lines = arms.map((arm, index) => {
      const attributes = written[index]?.kind === "arm" ? written[index] : null;
      const text = writePostfix(arm, (expr) => (expr.kind === "call" ? names.rule(expr.rule) : leaf(expr)));
      const [first] = itemsOf(arm);
      const isOperator = first?.kind === "call" && first.rule === name;
      const parts = [
        isOperator && attributes?.rightAssociative ? "<assoc=right>" : "",
        arm.kind === "choice" ? `(${text})` : text,
      ];
      if (attributes?.label) parts.push(`# ${attributes.label}`);
      return `  ${index === 0 ? ":" : "|"} ${parts.filter(Boolean).join(" ")}`.trimEnd();
    });
    return [...docComment(source?.doc ?? null), names.rule(name), ...lines, "  ;"];
  });
}

/** Returns the rules that no longer have the arms that they were written with. */
function rewriteCycles(rules: NonEmptyRules, grammar: Grammar, report: Reporter): Set<string> {
  const rewritten = new Set<string>();
  for (const { cycle, succeeded } of removeLeftRecursion(rules)) {
    const originals = new Set(cycle.map((name) => rules.originalOf(name)));
    const members = grammar.rules.filter(({ name }) => originals.has(name));
    const [first] = members;
    if (!first) continue;
    const subject = `ANTLR has no equivalent of the left recursion in ${members.map(({ name }) => name).join(", ")}`;
    const hint = "it accepts only a rule whose alternatives start with the rule itself and then match something";
    if (succeeded) {
      const message = `${subject}, so it is written as loops: the language is the same, but the trees are not`;
      report.warning("export-differs", first.nameSpan, message, hint);
    } else report.error("no-equivalent", first.nameSpan, `${subject}, and it cannot be written as loops`, hint);
    for (const name of originals) rewritten.add(name);
  }
  return rewritten;
}
