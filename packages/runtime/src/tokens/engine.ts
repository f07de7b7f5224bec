import { ParseError } from "../errors.ts";
import type { ParseOptions, ParseResult } from "../parser.ts";
import { releaseBuffer } from "./buffers.ts";
import { Derivation, type RuleReader } from "./derivation.ts";
import type { Deriver } from "./deriver.ts";
import type { ParserTables } from "./tables.ts";
import type { TokenProvider } from "./token-list.ts";

/** Parses in three passes: it makes the tokens, finds their derivation, and has the readers build its value. */
export class TokenEngine<Context = unknown> {
  private readonly load: () => ParserTables;
  private readonly lexer: TokenProvider<Context>;
  private readonly derive: Deriver<Context>;
  private readonly readers: readonly RuleReader[];
  private tables: ParserTables | null = null;

  /** `load` is called at the first parse. `readers` has one for each rule, in the grammar's order. */
  constructor(
    load: () => ParserTables,
    lexer: TokenProvider<Context>,
    derive: Deriver<Context>,
    readers: readonly RuleReader[],
  ) {
    this.load = load;
    this.lexer = lexer;
    this.derive = derive;
    this.readers = readers;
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
    this.tables ??= this.load();
    const derived = this.derive(this.tables, tokens, rule, options);
    if (derived.failure) return { ok: false, error: new ParseError(text, derived.failure, options.source) };
    const value = read(new Derivation(this.tables.network, this.readers, tokens, derived.marks), 0);
    const end = options.partial ? tokens.endBefore(derived.stop) : text.length;
    releaseBuffer(derived.marks);
    tokens.release();
    return { ok: true, value, end };
  }
}
