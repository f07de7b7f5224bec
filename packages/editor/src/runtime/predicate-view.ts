import type { ParserTables, ParserView, Token } from "@tbnf/runtime";
import type { Lexemes } from "./lexemes.ts";
import { NOWHERE } from "./repairs.ts";
import type { Rope } from "./rope.ts";

/** What a view needs of a machine. */
export interface ViewSource {
  readonly text: Rope;
  readonly lexemes: Lexemes;
  tokenOfUnit(unit: number): Token;
}

/** Shows a parser predicate the text, and notes how much of it the answer rests on. */
export class PredicateWatch implements ProxyHandler<Token> {
  readonly view: ParserView;
  /** How many units away it has looked. NOWHERE once it has read the input, or where a token is. */
  sight = 0;
  private unit = 0;
  private predicate = 0;
  /** The list of a lexer with a `rewrite`, whose tokens are not the lexemes. */
  private readonly rewritten: ((unit: number, distance: number) => Token | null) | null;
  private readonly source: ViewSource;

  constructor(source: ViewSource, args: ParserTables["predicateArgs"], rewritten: PredicateWatch["rewritten"]) {
    this.source = source;
    this.rewritten = rewritten;
    const { text } = source;
    const watch = this;
    this.view = {
      get args(): ParserView["args"] {
        return args?.[watch.predicate] ?? {};
      },
      get input(): string {
        watch.sight = NOWHERE;
        return text.toString();
      },
      peek: (distance) => this.peek(distance),
    };
  }

  begin(unit: number, predicate: number): void {
    this.unit = unit;
    this.predicate = predicate;
    // A hook can change the text of a token that no edit has touched.
    this.sight = this.rewritten || this.source.lexemes.texts.size > 0 ? NOWHERE : 0;
  }

  private peek(distance: number): Token | null {
    if (this.rewritten) return this.rewritten(this.unit, distance);
    const { lexemes } = this.source;
    const { kinds, count } = lexemes;
    const step = distance < 0 ? -1 : 1;
    let { unit } = this;
    for (let left = distance * step; left > 0 && unit >= 0 && unit < count; ) {
      unit += step;
      if ((kinds[unit] ?? 0) >= 0) left--;
    }
    this.sight = Math.max(this.sight, Math.abs(unit - this.unit));
    if (unit < 0 || unit >= count - 1) return null;
    const token = this.source.tokenOfUnit(unit);
    return this.sight === NOWHERE ? token : new Proxy(token, this);
  }

  /** The trap of a token's proxy. */
  get(token: Token, key: string | symbol): unknown {
    if (key === "text" || key === "kind") return token[key];
    this.sight = NOWHERE;
    return Reflect.get(token, key);
  }
}
