import {
  type CharSet,
  charClassOf,
  codePointsOf,
  edgeSetsOf,
  factsOf,
  type Grammar,
  hasChar,
  intersect,
  lexerFactsOf,
  ownFirstCharsOf,
  type Rule,
  type SetDomain,
  sizeOf,
  union,
} from "@tbnf/core";
import type { RuntimeRule } from "../runtime/grammar.ts";

const OPERAND_STARTS = codePointsOf("aqAQ1");
const MARKS_AND_BLANKS = String.fromCharCode(...Array(128).keys()).match(/[\t\n -/:-@[-^`{-~]/g) ?? [];

/** Tells how a rule's text can start, and which characters could be taken for more of it. Only ASCII counts. */
export function boundariesOf(
  grammar: Grammar,
): (rule: Pick<Rule, "body" | "skipsWhitespace">) => Pick<RuntimeRule, "isOperand" | "tail"> {
  const facts = factsOf(grammar);
  const tokens = new Map<string, CharSet>();
  const firsts = charSets((expr) => {
    if (expr.kind === "token") return union(expr.kinds.map((kind) => tokens.get(kind) ?? []));
    // What an extern parses is taken for a name.
    if (expr.kind === "extern") return [[0x61, 0x61]];
    // A first set would leave the lookahead of `!'\n' char` aside.
    const isGuarded = expr.kind === "sequence" && expr.items[0]?.kind === "lookahead";
    const chars = (isGuarded && charClassOf(expr, grammar, "ignore-checks")) || ownFirstCharsOf(expr);
    return chars && intersect(chars, [[0, 127]]);
  });
  if (grammar.lexer) {
    // A token is taken to start within the first lexer rule that it calls, even one that can be empty.
    const { leadingChildrenOf } = facts;
    const firstOfToken = edgeSetsOf({ ...lexerFactsOf(grammar.lexer), leadingChildrenOf }, "first", firsts);
    for (const { name, body } of grammar.lexer.rules) tokens.set(name, firstOfToken(body));
  }
  const firstOf = edgeSetsOf(facts, "first", firsts);
  const tails = charSets((expr, tailOf) => {
    if (expr.kind === "lookahead") return expr.negated ? firstOf(expr.body) : [];
    if (expr.kind === "pattern") return tailOf(expr.expansion);
    const mayGoOn =
      expr.kind === "optional" || expr.kind === "repeat" || (expr.kind === "count" && expr.max > expr.min);
    return mayGoOn ? union([firstOf(expr.body), tailOf(expr.body)]) : null;
  });
  const tailOf = grammar.lexer ? () => [] : edgeSetsOf(facts, "last", tails);
  return (rule) => {
    const [first, tail] = [firstOf(rule.body), rule.skipsWhitespace ? [] : tailOf(rule.body)];
    return {
      isOperand: OPERAND_STARTS.some((code) => hasChar(first, code)),
      tail: MARKS_AND_BLANKS.filter((char) => hasChar(tail, char.charCodeAt(0))).join(""),
    };
  };
}

function charSets(ownSetOf: SetDomain<unknown, CharSet>["ownSetOf"]): SetDomain<unknown, CharSet> {
  return { ownSetOf, merge: union, sizeOf };
}
