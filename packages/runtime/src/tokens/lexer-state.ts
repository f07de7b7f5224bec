import { itemAt } from "../lists.ts";
import type { RuleMatch } from "./rule-match.ts";
import type { LexerInstruction } from "./tables.ts";

/** What is left when the last mode has been popped. */
const NO_STACK = -1;
/** How many empty matches may follow each other, beyond those that it takes to leave every mode. */
export const SPARE_EMPTY_MATCHES = 64;

interface ModeStack {
  readonly mode: number;
  readonly below: number;
  readonly depth: number;
  /** The stacks that have one more mode. */
  readonly above: number[];
}

/** Runs lexer commands, and holds what they change: the token under way and the stack of modes. */
export class LexerState {
  kind = 0;
  channel = 0;
  outcome: "token" | "skip" | "more" = "token";
  /** Equal stacks have one number, so that a stack is as cheap to keep and compare as a mode. 0 is the first. */
  stack = 0;
  /** How many more empty matches may follow, or -1 if the last match was not empty. */
  spareEmptyMatches = -1;
  /** By 1 more than their numbers. */
  private readonly stacks: ModeStack[] = [
    { mode: -1, below: NO_STACK, depth: -1, above: [0] },
    { mode: 0, below: NO_STACK, depth: 0, above: [] },
  ];

  /** Between two tokens, with this stack. */
  restart(stack: number): void {
    this.stack = stack;
    this.outcome = "token";
    this.spareEmptyMatches = -1;
  }

  modeOf(stack: number): number {
    return this.stacks[stack + 1]?.mode ?? -1;
  }

  /** How many modes there are to return to. */
  depthOf(stack: number): number {
    return this.stacks[stack + 1]?.depth ?? -1;
  }

  stackBelow(stack: number): number {
    return this.stacks[stack + 1]?.below ?? NO_STACK;
  }

  stackOf(mode: number, below = NO_STACK): number {
    const { above, depth } = itemAt(this.stacks, below + 1);
    for (const stack of above) if (this.modeOf(stack) === mode) return stack;
    const number = this.stacks.length - 1;
    this.stacks.push({ mode, below, depth: depth + 1, above: [] });
    above.push(number);
    return number;
  }

  /** Whether the parser gets the token. */
  isVisible(): boolean {
    return this.outcome === "token" && this.channel === 0;
  }

  /** Acts on a match from `offset` to `end`, of a token that began at `start`. False if the lexer cannot go on. */
  accept({ kind, commands }: RuleMatch, start: number, offset: number, end: number): boolean {
    // An empty match is of use only for its commands or to end a token, and only if that gets somewhere.
    if (end > offset) this.spareEmptyMatches = -1;
    else {
      if (this.spareEmptyMatches < 0) this.spareEmptyMatches = this.depthOf(this.stack) + SPARE_EMPTY_MATCHES;
      let doesNothing = start === end;
      for (const { name } of commands) if (name !== "skip" && name !== "channel") doesNothing = false;
      if (doesNothing || this.spareEmptyMatches-- === 0) return false;
    }
    if (this.outcome !== "more") this.channel = 0;
    this.kind = kind;
    this.outcome = "token";
    if (commands.length > 0) for (const { name, argument } of commands) this.execute(name, argument);
    return this.stack !== NO_STACK;
  }

  execute(name: LexerInstruction["name"], argument = 0): void {
    switch (name) {
      case "skip":
      case "more":
        this.outcome = name;
        return;
      case "kind":
        this.kind = argument;
        this.outcome = "token";
        return;
      case "channel":
        this.channel = argument;
        return;
      case "mode":
        this.stack = this.stackOf(argument, this.stackBelow(this.stack));
        return;
      case "pushMode":
        this.stack = this.stackOf(argument, this.stack);
        return;
      case "popMode":
        this.stack = this.stackBelow(this.stack);
        return;
      case "extern":
        this.runAction(argument);
        return;
      default:
        name satisfies never;
    }
  }

  protected runAction(_action: number): void {}
}
