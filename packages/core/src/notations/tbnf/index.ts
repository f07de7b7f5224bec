import { reportDuplicateRule } from "../../checks/duplicate-rules.ts";
import { placeOf, type Reporter } from "../../diagnostics.ts";
import { DEFAULT_MODE, type LexerRule } from "../../model/lexer.ts";
import { type SourceFile, spanOf } from "../../model/source.ts";
import { lowerDeclaration } from "../ebnf/lower-terms.ts";
import type { Notation } from "../notation.ts";
import { PatternLowering, reportUnknownToken } from "./lower-patterns.ts";
import { ProductionLowering } from "./lower-productions.ts";
import type * as Syntax from "./parser.generated.ts";
import { docAbove, parseFile } from "./syntax.ts";

export * as TbnfSyntax from "./parser.generated.ts";

const START_RULE = "start";

export const readTbnf: Notation = (file, { report, options, parsed }) => {
  const root = parseFile(file, report);
  if (!root) return null;
  parsed({ file, notation: "tbnf", root });
  const { items } = root;
  const docs = new Map(
    items.map((item, index) => [
      item,
      docAbove(file.text.slice(items[index - 1]?.position.end, item.position.start), index === 0),
    ]),
  );
  const docOf = (item: Syntax.Item): string | null => docs.get(item) ?? null;
  const tokenRules = tokenRulesOf(items, file, report);

  const nonterminals = items.filter((item) => item.$type === "Nonterminal");
  const productions = new ProductionLowering(nonterminals, tokenRules, file, report);
  const rules = nonterminals.map((node) => productions.lower(node, docOf(node)));
  const declarations = items.flatMap((item) => {
    const isOther = item.$type === "Nonterminal" || item.$type === "TokenRule" || item.$type === "Ignore";
    return isOther ? [] : [lowerDeclaration(item, docOf(item), file)];
  });

  const ignored = new Set<string>();
  for (const name of items.flatMap((item) => (item.$type === "Ignore" ? item.names : []))) {
    const [span, use] = [spanOf(file, name), productions.usedTokens.get(name.value)];
    ignored.add(name.value);
    if (!tokenRules.has(name.value)) reportUnknownToken(name.value, span, tokenRules.keys(), report);
    else if (use)
      report.warning("ignored-token", use, `${name.value} is ignored (at ${placeOf(span)}), so this never matches`);
  }
  const patterns = new PatternLowering(tokenRules, file, report);
  const named = Array.from(tokenRules, ([name, node]): LexerRule => {
    const isIgnored = ignored.has(name);
    const isFragment = !isIgnored && !productions.usedTokens.has(name);
    const spans = { span: spanOf(file, node), nameSpan: spanOf(file, node.name) };
    const body = patterns.lower(node.body);
    return { name, ...spans, doc: docOf(node), body, isFragment, isIgnored, mode: DEFAULT_MODE };
  });

  const start = rules.find(({ name }) => name === START_RULE);
  const first = rules.find(({ parameters }) => parameters.length === 0);
  if ((!start || start.parameters.length > 0) && (options.start === undefined || !first)) {
    const message = start ? "the start rule cannot have parameters" : "the grammar has no rule named start";
    const hint = `parsing begins there; add one, such as: start : ${first?.name ?? '"hello"'} { $1 }`;
    report.error("no-rules", start?.nameSpan ?? { file, start: 0, end: 0 }, message, hint);
    // Any rule will do for finding the other faults.
    if (!first) return null;
  }
  const lexer = { rules: [...productions.literals.values(), ...named] };
  return {
    rules,
    start: start?.parameters.length === 0 ? START_RULE : (first?.name ?? START_RULE),
    declarations,
    lexer,
  };
};

function tokenRulesOf(
  items: readonly Syntax.Item[],
  file: SourceFile,
  report: Reporter,
): Map<string, Syntax.TokenRule> {
  const rules = new Map<string, Syntax.TokenRule>();
  for (const rule of items.filter((item) => item.$type === "TokenRule")) {
    const first = rules.get(rule.name.value);
    if (first) reportDuplicateRule(rule.name.value, spanOf(file, rule.name), spanOf(file, first.name), report);
    else rules.set(rule.name.value, rule);
  }
  return rules;
}
