import {
  type AutomatonLoader,
  CHAIN_CORNER,
  CHAIN_NODE,
  CHAIN_NOT_CORNER,
  CHAIN_STOP,
  type Derived,
  type Dfa,
  deriveByBacktracking,
  END_KIND,
  type LexerNames,
  MarkReader,
  type ParserTables,
  planSearch,
  type ScannerTables,
  type SearchPlan,
  SearchStrategy,
  TokenDescent,
  Tokenizer,
  type TokenList,
} from "@tbnf/runtime";
import { input } from "@tbnf/runtime/ordered";
import { ExternTokenizer, ParserHost } from "./hooks.ts";
import { context, endMatchAt, halt, haltTooDeep, isPartial, isTooDeep } from "./parser.ts";

declare function loadTables(): ParserTables;
declare function loadNames(): LexerNames;
declare function loadDfa(): Dfa;
declare function loadAutomaton(): ScannerTables;
/** The token after the rule's match, or -1. */
declare function descend(rule: number, descent: TokenDescent): number;
/** Reads one node of a left-recursive rule, and adds its value to that rule's corners. */
declare function readChainNode(rule: number, tokens: MarkReader, depth: number): void;
declare const HAS_LEXER_HOOKS: boolean;
declare const HAS_DESCENT: boolean;
declare const DESCENDS_PARTIALLY: boolean;
declare const HAS_SEARCH: boolean;
declare const engine: TokenCache;

/** The tables, and what parses have worked out from them. It serves one parse at a time. */
export class TokenCache {
  readonly tables = loadTables();
  readonly names = loadNames();
  readonly dfa = loadDfa();
  /** By twice the number of the entry rule, plus 1 for a partial parse. */
  readonly plans: (SearchPlan | null)[] = [];
}

/** A parser over characters keeps nothing between parses. */
export class NoCache {}

export class AutomatonSource {
  readonly load: AutomatonLoader = (_chars) => loadAutomaton();
}

/** Makes the tokens of the input, and finds their derivation from the rule. */
export function deriveInput(rule: number): MarkReader {
  const { tables, names, dfa } = engine;
  dfa.endText();
  dfa.beginText();
  dfa.allowStepsFor(input.length);
  const tokenizer = HAS_LEXER_HOOKS ? new ExternTokenizer(input, names, context) : new Tokenizer(input, names);
  const tokens = tokenizer.run(dfa, true);
  const { marks, stop, failure } = deriveTokens(tables, tokens, rule);
  if (failure) halt(failure);
  endMatchAt(isPartial ? tokens.endBefore(stop) : input.length);
  return new MarkReader(tables.network, tokens, marks);
}

function deriveTokens(tables: ParserTables, tokens: TokenList, rule: number): Derived {
  if (HAS_DESCENT && (DESCENDS_PARTIALLY || !isPartial)) {
    const descent = new TokenDescent(tokens.kinds);
    const stop = descend(rule, descent);
    if (stop >= 0 && (isPartial || tokens.kinds[stop] === END_KIND)) return { marks: descent.items, stop };
  }
  if (!HAS_SEARCH) return deriveByBacktracking(tables, tokens, rule, isPartial);
  const { plans } = engine;
  const key = 2 * rule + (isPartial ? 1 : 0);
  while (plans.length <= key) plans.push(null);
  const plan = plans[key] ?? planSearch(tables, rule, isPartial, true);
  plans[key] = plan;
  const strategy = new SearchStrategy(plan, tokens, new ParserHost(tokens, context));
  return strategy.derivedOf(tables, strategy.run("mixed"));
}

/** Afterwards the value of the left-recursive rule that comes next is the last of its corners. */
export function readChainNodes(tokens: MarkReader, depth: number): void {
  let label = tokens.arm();
  if (label === CHAIN_CORNER) return;
  if (label === CHAIN_NOT_CORNER) label = tokens.arm();
  if (isTooDeep(depth)) haltAtToken(tokens);
  const start = tokens.index;
  while (label !== CHAIN_STOP) {
    tokens.chainStart = start;
    readChainNode((label - CHAIN_NODE) >> 1, tokens, depth);
    label = label & 1 ? CHAIN_STOP : tokens.arm();
  }
}

export function haltAtToken({ tokens, index }: MarkReader): void {
  haltTooDeep(tokens.starts[index] ?? 0);
}

export function throwAmbiguousTokenError(offset: number, reason: string): void {
  halt({ code: "too-deep", offset, expected: [], reason });
}
