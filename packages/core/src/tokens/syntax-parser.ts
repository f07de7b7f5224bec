import {
  type Derivation,
  type ParseOptions,
  type ParseResult,
  pathTracer,
  type RuleReader,
  type Token,
  TokenEngine,
  type TokenHooks,
} from "@tbnf/runtime";
import type { ExternName, TokenExpr } from "../model/expr.ts";
import { asTokenGrammar, type Grammar } from "../model/grammar.ts";
import { END_KIND_NAME } from "../model/lexer.ts";
import { planTokenGrammar, type TokenExterns } from "./plan.ts";
import type { DecisionPlace } from "./states.ts";

/** A node of the concrete syntax tree. Where a rule matches the end of the input, it has a token of the kind `<EOF>`. */
export interface SyntaxNode {
  rule: string;
  children: (SyntaxNode | Token)[];
}

export interface SyntaxParserOptions {
  /** The externs module. It must have all that `externsOfTokens` lists. */
  readonly externs?: Readonly<Record<string, unknown>> | undefined;
  /** Called each time that lookahead has not settled a decision and the parser goes back to it. */
  readonly onRetry?: ((decision: DecisionPlace, offset: number) => void) | undefined;
  /** Reports each rule of the derivation to the `trace` parse option, or else to the console. */
  readonly trace?: boolean | undefined;
  /** False leaves every decision to the general method. */
  readonly optimize?: boolean | undefined;
}

export interface SyntaxParser {
  /** Any rule may be the entry. */
  parse(rule: string, text: string, options?: ParseOptions): ParseResult<SyntaxNode>;
  /** The tokens that the parser sees. The last is `<EOF>`, or `<invalid>` where no lexer rule matches. */
  tokenize(text: string, context?: unknown): Token[];
}

/** The predicates, lexer actions and rewriter without which a token grammar cannot parse. */
export function externsOfTokens(grammar: Grammar): ExternName[] {
  const { lexerPredicates, lexerActions, parserPredicates, rewriter } = planTokenGrammar(grammar).externs;
  return [...lexerPredicates, ...lexerActions, ...parserPredicates, ...(rewriter ? [rewriter] : [])];
}

/** Parses with an expanded token grammar straight from its tables. Runs no actions. */
export function createSyntaxParser(
  { grammar }: { readonly grammar: Grammar },
  options: SyntaxParserOptions = {},
): SyntaxParser {
  const { tables, leftRecursive, externs, decisions } = planTokenGrammar(grammar);
  const numbers = new Map(grammar.rules.map(({ name }, number) => [name, number]));
  const readers = asTokenGrammar(grammar).rules.map(({ name, body }): RuleReader<SyntaxNode> => {
    return (input) => {
      const node: SyntaxNode = { rule: name, children: [] };
      collect(body, input, node.children);
      return node;
    };
  });

  function read(rule: string, input: Derivation): SyntaxNode {
    const reader = readers[numbers.get(rule) ?? -1];
    if (!reader) throw new RangeError(`the grammar has no rule ${rule}`);
    return leftRecursive.has(rule) ? input.readChain(reader) : input.read(reader);
  }

  function collect(expr: TokenExpr, input: Derivation, children: SyntaxNode["children"]): void {
    switch (expr.kind) {
      case "token":
      case "end":
        children.push(input.token());
        if (expr.kind === "end") input.skip(-1);
        return;
      case "call":
        children.push(read(expr.rule, input));
        return;
      case "choice":
        collect(expr.arms[input.arm()] ?? expr, input, children);
        return;
      case "optional":
        if (input.more()) collect(expr.body, input, children);
        return;
      case "repeat":
        if (expr.min === 1) collect(expr.body, input, children);
        while (input.more()) collect(expr.body, input, children);
        return;
      case "sequence":
        for (const item of expr.items) collect(item, input, children);
        return;
      case "field":
      case "action":
      case "arm":
        collect(expr.body, input, children);
        return;
      case "predicate":
        return;
    }
    expr satisfies never;
  }

  const { onRetry } = options;
  const engine = new TokenEngine(() => tables, readers, {
    ...bindHooks(externs, options.externs ?? {}),
    isGeneralOnly: options.optimize === false,
    trace: options.trace ? pathTracer(grammar.rules.map(({ tag }) => tag)) : undefined,
    onRetry:
      onRetry &&
      ((mark, offset) => {
        const decision = decisions.get(mark);
        if (decision) onRetry(decision, offset);
      }),
  });
  return {
    parse(rule, text, parseOptions = {}) {
      const number = numbers.get(rule);
      if (number === undefined) throw new RangeError(`the grammar has no rule ${rule}`);
      return engine.parse(number, (input) => read(rule, input), text, parseOptions);
    },
    tokenize(text, context) {
      const tokens = engine.tokenize(text, context);
      return Array.from({ length: tokens.count }, (_, index) => tokens.at(index));
    },
  };
}

function bindHooks(externs: TokenExterns, module: object): TokenHooks<unknown> {
  const bind = ({ path }: ExternName) => {
    const bound = path.reduce((owner: unknown, name) => Reflect.get(Object(owner), name), module);
    if (typeof bound !== "function") throw new TypeError(`the externs have no function ${path.join(".")}`);
    return (subject: unknown, context: unknown) => bound(subject, context);
  };
  return {
    lexerPredicates: externs.lexerPredicates.map(bind),
    lexerActions: externs.lexerActions.map(bind),
    parserPredicates: externs.parserPredicates.map(bind),
    rewriter: externs.rewriter ? bind(externs.rewriter) : undefined,
  };
}

const ESCAPED_WHITESPACE: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** The tree on one line, in the form of ANTLR's `toStringTree`. */
export function toSExpression(tree: SyntaxNode): string {
  const parts: string[] = [];
  const pending: (SyntaxNode | Token | null)[] = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next === null) parts.push(")");
    else if (!("rule" in next)) {
      const isEnd = next.kind === END_KIND_NAME;
      parts.push(" ", isEnd ? next.kind : next.text.replace(/[\t\n\r]/g, (char) => ESCAPED_WHITESPACE[char] ?? char));
    } else if (next.children.length === 0) parts.push(" ", next.rule);
    else {
      parts.push(" ", "(", next.rule);
      pending.push(null);
      for (const child of next.children.toReversed()) pending.push(child);
    }
  }
  return parts.join("").slice(1);
}
