import type { LexerControl } from "./hooks.ts";
import type { LexerNames } from "./tables.ts";
import type { Token } from "./token.ts";
import type { Tokenizer } from "./tokenizer.ts";

/** What the hooks see of a tokenizer: names in place of its numbers. */
export class LexerHandle implements LexerControl {
  private readonly tokenizer: Tokenizer;
  private readonly names: LexerNames;

  constructor(tokenizer: Tokenizer, names: LexerNames) {
    this.tokenizer = tokenizer;
    this.names = names;
  }

  get input(): string {
    return this.lookAround().input;
  }

  get start(): number {
    return this.lookAround().start;
  }

  get offset(): number {
    return this.lookAround().offset;
  }

  get line(): number {
    return this.tokenizer.tokens.tokenOf(0, this.start, this.start, "").line;
  }

  get column(): number {
    return this.tokenizer.tokens.tokenOf(0, this.start, this.start, "").column;
  }

  get text(): string {
    const { replacement, input, start, offset } = this.tokenizer;
    return replacement ?? input.slice(start, offset);
  }

  get mode(): string {
    return this.peekMode(0) ?? "";
  }

  get modeDepth(): number {
    return this.tokenizer.depthOf(this.tokenizer.stack);
  }

  get previous(): Token | null {
    const { tokens } = this.lookAround();
    return tokens.count > 0 ? tokens.at(tokens.count - 1) : null;
  }

  get kind(): string {
    return this.names.kinds[this.tokenizer.kind] ?? "";
  }

  get channel(): string {
    return this.names.channelNames[this.tokenizer.channel] ?? "";
  }

  peekMode(distance: number): string | null {
    const { tokenizer } = this;
    if (distance < 0 || distance > this.modeDepth) return null;
    let { stack } = tokenizer;
    for (let left = distance; left > 0; left--) stack = tokenizer.stackBelow(stack);
    return this.modeNames()[tokenizer.modeOf(stack)] ?? null;
  }

  setKind(kind: string): void {
    this.tokenizer.execute("kind", numberOfName(this.names.kinds, kind, "token kind"));
  }

  setText(text: string): void {
    this.tokenizer.replacement = text;
  }

  setChannel(channel: string): void {
    this.tokenizer.execute("channel", numberOfName(this.names.channelNames, channel, "channel"));
  }

  seek(offset: number): void {
    const { start, input } = this;
    if (!Number.isInteger(offset) || offset < start || offset > input.length)
      throw new RangeError(`a token that starts at ${start} cannot end at ${offset} of ${input.length}`);
    this.tokenizer.offset = offset;
  }

  skip(): void {
    this.tokenizer.execute("skip");
  }

  more(): void {
    this.tokenizer.execute("more");
  }

  setMode(mode: string): void {
    this.tokenizer.execute("mode", numberOfName(this.modeNames(), mode, "mode"));
  }

  pushMode(mode: string): void {
    this.tokenizer.execute("pushMode", numberOfName(this.modeNames(), mode, "mode"));
  }

  popMode(): void {
    this.tokenizer.execute("popMode");
  }

  private modeNames(): readonly string[] {
    return this.names.modeNames ?? [];
  }

  private lookAround(): Tokenizer {
    this.tokenizer.hasLookedAround = true;
    return this.tokenizer;
  }
}

export function numberOfName(names: readonly string[], name: string, what: string): number {
  const number = names.indexOf(name);
  if (number < 0) throw new RangeError(`the grammar has no ${what} ${name}`);
  return number;
}
