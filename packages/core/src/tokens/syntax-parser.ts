import {
  ParseError,
  type ParseOptions,
  type ParseResult,
  pathTracer,
  type Replay,
  runLexerHooks,
  Scanner,
  type SearchMethod,
  searching,
  TableLexer,
  type Token,
  TokenEngine,
  type TokenList,
} from "@tbnf/runtime";
import type { Grammar } from "../model/grammar.ts";
import { END_KIND_NAME } from "../model/lexer.ts";
import { bindHooks } from "./hooks.ts";
import { planTokenGrammar } from "./plan.ts";
import type { DecisionSource } from "./states.ts";

/** A node of the concrete syntax tree. Where a rule matches the end of the input, it has a token of the kind `<EOF>`. */
export interface SyntaxNode {
  rule: string;
  children: (SyntaxNode | Token)[];
}

export interface SyntaxParserOptions {
  /** The externs module. It must have all that `externsOfTokens` lists. */
  readonly externs?: Readonly<Record<string, unknown>> | undefined;
  /** Called each time that lookahead has not settled a decision and the parser goes back to it. */
  readonly onRetry?: ((decision: DecisionSource, offset: number) => void) | undefined;
  /** Reports each rule of the derivation to the `trace` parse option, or else to the console. */
  readonly trace?: boolean | undefined;
  /** False leaves every decision to the general method. */
  readonly optimize?: boolean | undefined;
  readonly method?: SearchMethod | undefined;
}

export interface SyntaxParser {
  /** Any rule may be the entry. */
  parse(rule: string, text: string, options?: ParseOptions): ParseResult<SyntaxNode>;
  /** The tokens that the parser sees. The last is `<EOF>`, or `<invalid>` where no lexer rule matches. */
  tokenize(text: string, context?: unknown): Token[];
}

/** Parses with an expanded token grammar straight from its tables. Runs no actions. */
export function createSyntaxParser(
  { grammar }: { readonly grammar: Grammar },
  options: SyntaxParserOptions = {},
): SyntaxParser {
  const { tables, externs, decisions } = planTokenGrammar(grammar);
  const numbers = new Map(grammar.rules.map(({ name }, number) => [name, number]));
  const names = grammar.rules.map(({ name }) => name);
  const { onRetry } = options;
  const hooks = bindHooks(externs, options.externs ?? {});
  const lexer = new TableLexer(
    { ...tables.lexer, kinds: tables.kinds },
    () => new Scanner(tables.lexer),
    runLexerHooks(hooks),
  );
  const search = searching({
    parserPredicates: hooks.parserPredicates,
    method: options.optimize === false ? "general" : options.method,
    trace: options.trace ? pathTracer(grammar.rules.map(({ tag }) => tag)) : undefined,
    onRetry:
      onRetry &&
      ((mark, offset) => {
        const decision = decisions.get(mark);
        if (decision) onRetry(decision, offset);
      }),
  });
  const engine = new TokenEngine(() => tables, lexer, search, []);
  return {
    parse(rule, text, parseOptions = {}) {
      const number = numbers.get(rule);
      if (number === undefined) throw new RangeError(`the grammar has no rule ${rule}`);
      return engine.parse(number, (input) => buildTree(input.replay(number), input.tokens, names), text, parseOptions);
    },
    tokenize(text, context) {
      const tokens = lexer.tokenize(text, context);
      if ("code" in tokens) throw new ParseError(text, tokens);
      return Array.from({ length: tokens.count }, (_, index) => tokens.at(index));
    },
  };
}

function buildTree(replay: Replay, tokens: TokenList, names: readonly string[]): SyntaxNode {
  let node: SyntaxNode = { rule: "", children: [] };
  const parents: SyntaxNode[] = [];
  /** The nodes that wait for their place in the node after them. */
  const corners: SyntaxNode["children"] = [];
  for (let closed = node; ; ) {
    const event = replay.next();
    switch (event) {
      case "open":
        if (replay.node.hasCorner) corners.push(node.children.pop() ?? closed);
        parents.push(node);
        node = { rule: names[replay.node.rule] ?? "", children: [] };
        continue;
      case "close":
        closed = node;
        node = parents.pop() ?? node;
        node.children.push(closed);
        continue;
      case "token":
      case "end":
        node.children.push(tokens.at(event === "end" ? replay.index : replay.index - 1));
        continue;
      case "corner":
        node.children.push(corners.pop() ?? closed);
        continue;
      case "chainEnd":
        continue;
      case "done":
        return closed;
    }
    event satisfies never;
  }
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
