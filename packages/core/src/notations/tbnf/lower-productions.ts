import type { Reporter } from "../../diagnostics.ts";
import { choiceOf } from "../../model/combinators.ts";
import type { Expr } from "../../model/expr.ts";
import { makeRule, type Rule } from "../../model/grammar.ts";
import { type LexerRule, literalRule } from "../../model/lexer.ts";
import { type SourceFile, type Span, spanOf } from "../../model/source.ts";
import { lowerTerm } from "../ebnf/lower-terms.ts";
import { quotedText } from "./literals.ts";
import { reportUnknownToken } from "./lower-patterns.ts";
import type * as Syntax from "./parser.generated.ts";

/** Lowers productions, and notes the tokens that they name. */
export class ProductionLowering {
  /** A lexer rule for each literal, by kind. */
  readonly literals = new Map<string, LexerRule>();
  /** Where each named token is first used. */
  readonly usedTokens = new Map<string, Span>();
  readonly #tokens: ReadonlyMap<string, unknown>;
  readonly #file: SourceFile;
  readonly #report: Reporter;
  readonly #ruleNames: ReadonlySet<string>;
  /** Parametric rules have names of their own in Typed BNF. These are the ones that the model would confuse. */
  readonly #homonyms: ReadonlySet<string>;

  constructor(
    rules: readonly Syntax.Nonterminal[],
    tokens: ReadonlyMap<string, unknown>,
    file: SourceFile,
    report: Reporter,
  ) {
    this.#tokens = tokens;
    this.#file = file;
    this.#report = report;
    this.#ruleNames = new Set(rules.map(({ name }) => name.value));
    const plain = new Set(
      rules.flatMap(({ name, parameters, productions }) => {
        const applied = appliedIn(productions.flatMap(({ symbols }) => symbols));
        return parameters.length === 0
          ? [name.value]
          : parameters.map(({ value }) => value).filter((it) => applied.includes(it));
      }),
    );
    const parametric = rules.filter(({ parameters }) => parameters.length > 0).map(({ name }) => name.value);
    this.#homonyms = new Set(parametric.filter((name) => plain.has(name)));
  }

  lower(node: Syntax.Nonterminal, doc: string | null): Rule {
    const span = spanOf(this.#file, node);
    const parameters = node.parameters.map(({ value }) => value);
    const arms = node.productions.map((production) => this.#production(production, parameters));
    const body = choiceOf(arms, { ...span, start: arms[0]?.span.start ?? span.start });
    const name = this.#ruleName(node.name.value, parameters.length);
    const nameSpan = spanOf(this.#file, node.name);
    return makeRule(name, body, { tag: node.name.value, span, nameSpan, doc, parameters, armsHavePrecedence: true });
  }

  #ruleName(name: string, arity: number): string {
    return arity > 0 && this.#homonyms.has(name) ? `${name}'` : name;
  }

  #production(node: Syntax.Production, parameters: readonly string[]): Expr {
    const span = spanOf(this.#file, node);
    const items = node.symbols.map((symbol, index): Expr => {
      const body = this.#symbol(symbol, parameters);
      return { kind: "field", name: `$${index + 1}`, body, collects: false, span: body.span };
    });
    const term = lowerTerm(node.action, this.#file, (literal) => quotedText(literal, this.#file, this.#report));
    const body: Expr = { kind: "sequence", items, span: { ...span, end: items.at(-1)?.span.end ?? span.start } };
    return { kind: "action", body, term, span };
  }

  #symbol(node: Syntax.Element, parameters: readonly string[]): Expr {
    const span = spanOf(this.#file, node);
    if (node.$type === "Quoted") return this.#literal(quotedText(node, this.#file, this.#report), span);
    const name = node.name.value;
    const isRule = parameters.includes(name) || this.#ruleNames.has(name);
    if (node.$type === "Reference" && (isRule || !this.#tokens.has(name))) {
      const args = node.args.map((arg) => this.#symbol(arg, parameters));
      return { kind: "call", rule: this.#ruleName(name, args.length), args, span };
    }
    if (node.$type === "Reference") {
      this.#report.error("unknown-rule", span, `${name} is a token, not a rule`, `write <${name}>`);
    } else if (isRule && !this.#tokens.has(name)) {
      this.#report.error("unknown-token", span, `${name} is a rule, not a token`, "leave out the angle brackets");
    } else if (!this.#tokens.has(name)) {
      reportUnknownToken(name, span, this.#tokens.keys(), this.#report);
    }
    if (!this.usedTokens.has(name)) this.usedTokens.set(name, span);
    return { kind: "token", kinds: [name], negated: false, span };
  }

  #literal(text: string, span: Span): Expr {
    const name = JSON.stringify(text);
    if (text === "") {
      this.#report.error("empty-token", span, "a token cannot be empty", "to match nothing, write no symbols");
    } else if (!this.literals.has(name)) this.literals.set(name, literalRule(text, false, span));
    return { kind: "token", kinds: [name], negated: false, span };
  }
}

/** The names that are given arguments. */
function appliedIn(symbols: readonly Syntax.Element[]): string[] {
  return symbols.flatMap((symbol) =>
    symbol.$type === "Reference" && symbol.args.length > 0 ? [symbol.name.value, ...appliedIn(symbol.args)] : [],
  );
}
