import { type Failure, ParseError } from "../errors.ts";
import { contentStart } from "../lines.ts";
import type { ParseOptions, ParseResult } from "../parser.ts";
import { releaseBuffer } from "./buffers.ts";
import { Derivation, type RuleReader } from "./derivation.ts";
import type { ParserView, TokenHooks } from "./hooks.ts";
import type { PathTracer } from "./path-trace.ts";
import { Predictor } from "./predictor.ts";
import { Program } from "./program.ts";
import { Replay } from "./replay.ts";
import type { SearchHost } from "./search.ts";
import { type SearchMethod, type SearchOutcome, SearchStrategy } from "./strategy.ts";
import { describeKind, END_KIND, INVALID_KIND, kindsAt, NET_RETURN, type ParserTables } from "./tables.ts";
import type { TokenList, TokenProvider } from "./token-list.ts";
import type { Trail } from "./trail.ts";

export interface TokenEngineOptions<Context> extends Pick<TokenHooks<Context>, "parserPredicates"> {
  readonly method?: SearchMethod | undefined;
  /** Called when the search goes back to try the alternative with this mark at this offset. */
  readonly onRetry?: ((mark: number, offset: number) => void) | undefined;
  readonly trace?: PathTracer | undefined;
}

/** Parses in three passes: it makes the tokens, finds their derivation, and has the readers build its value. */
export class TokenEngine<Context = unknown> {
  private readonly load: () => ParserTables;
  private readonly lexer: TokenProvider<Context>;
  private readonly readers: readonly RuleReader[];
  private readonly options: TokenEngineOptions<Context>;
  private loaded: { tables: ParserTables } | null = null;
  private readonly entries = new Map<number, { program: Program; predictor: Predictor }>();

  /** `load` is called at the first parse. `readers` has one for each rule, in the grammar's order. */
  constructor(
    load: () => ParserTables,
    lexer: TokenProvider<Context>,
    readers: readonly RuleReader[],
    options: TokenEngineOptions<Context> = {},
  ) {
    this.load = load;
    this.lexer = lexer;
    this.readers = readers;
    this.options = options;
  }

  entry<Value>(
    rule: number,
    read: RuleReader<Value>,
  ): (text: string, options: ParseOptions<Context>) => ParseResult<Value> {
    return (text, options) => this.parse(rule, read, text, options);
  }

  /** `read` builds the value from a derivation of the rule. */
  parse<Value>(
    rule: number,
    read: RuleReader<Value>,
    text: string,
    options: ParseOptions<Context>,
  ): ParseResult<Value> {
    // Externs that need a context declare its type, and get whatever the caller passed.
    const context = options.context as Context;
    const tokens = this.lexer.tokenize(text, context);
    if ("code" in tokens) return { ok: false, error: new ParseError(text, tokens, options.source) };
    const { tables } = this.prepare();
    const { program, predictor } = this.entryOf(rule, options.partial === true);
    const { method = "mixed", trace } = this.options;
    const strategy = new SearchStrategy(program, predictor, tokens, this.hostOf(tokens, context));
    const outcome = strategy.run(method);
    const report = (trail: Trail, fault: number): void =>
      trace?.(new Replay(tables.network, trail.marks.subarray(0, trail.size), rule), tokens, fault, options);
    if (outcome.kind === "limit") {
      const reason = `the input is too ambiguous: no reading of it got past this place within the limit of ${outcome.limit} steps`;
      const failure: Failure = { code: "too-deep", offset: tokens.starts[outcome.farthest] ?? 0, expected: [], reason };
      return { ok: false, error: new ParseError(text, failure, options.source) };
    }
    if (outcome.kind === "refused") {
      if (trace) report(strategy.pathTo(outcome.farthest), outcome.farthest);
      return { ok: false, error: new ParseError(text, describeTokenFailure(outcome, tables, tokens), options.source) };
    }
    const { trail, stop } = outcome;
    report(trail, -1);
    const value = read(new Derivation(tables.network, this.readers, tokens, trail.marks));
    const end = options.partial ? (tokens.ends[stop - 1] ?? contentStart(text)) : text.length;
    releaseBuffer(trail.marks);
    // A predicate may have kept its view of the tokens.
    if (!this.options.parserPredicates) tokens.release();
    return { ok: true, value, end };
  }

  private prepare(): { tables: ParserTables } {
    if (this.loaded) return this.loaded;
    const tables = this.load();
    this.loaded = { tables };
    return this.loaded;
  }

  private entryOf(rule: number, isPartial: boolean): { program: Program; predictor: Predictor } {
    const key = isPartial ? ~rule : rule;
    const known = this.entries.get(key);
    if (known) return known;
    const { network, kinds } = this.prepare().tables;
    const program = new Program(network, kinds.length, rule, isPartial);
    const entry = { program, predictor: new Predictor(program, kinds.length) };
    this.entries.set(key, entry);
    return entry;
  }

  private hostOf(tokens: TokenList, context: Context): SearchHost {
    const { parserPredicates, onRetry } = this.options;
    const { predicateArgs } = this.prepare().tables;
    const noArgs: ParserView["args"] = {};
    let next = 0;
    const view = {
      input: tokens.text,
      args: noArgs,
      peek: (distance: number) =>
        next + distance >= 0 && next + distance < tokens.count - 1 ? tokens.at(next + distance) : null,
    };
    return {
      test(predicate, index) {
        next = index;
        view.args = predicateArgs?.[predicate] ?? noArgs;
        return parserPredicates?.[predicate]?.(view, context) ?? false;
      },
      retry: onRetry && ((mark, index) => onRetry(mark, tokens.starts[index] ?? 0)),
    };
  }
}

function describeTokenFailure(
  { farthest, failures }: SearchOutcome & { kind: "refused" },
  tables: ParserTables,
  tokens: TokenList,
): Failure {
  const { network } = tables;
  const kinds = new Set([...new Set(failures)].flatMap((state) => kindsAt(network, state)));
  const leftOver = failures.some((state) => network.operations[state] === NET_RETURN);
  const allowsEnd = kinds.delete(END_KIND) || leftOver;
  const expected = [...new Set([...kinds].map((kind) => describeKind(tables, kind)))].sort();
  if (allowsEnd) expected.push(describeKind(tables, END_KIND));
  const { start, text } = tokens.at(farthest);
  const failure: Failure = { code: "syntax", offset: start, expected, leftOver };
  if ((tokens.kinds[farthest] ?? 0) > INVALID_KIND && text) failure.found = /^.{1,40}/su.exec(text)?.[0] ?? text;
  return failure;
}
