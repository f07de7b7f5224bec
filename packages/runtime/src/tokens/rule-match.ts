import type { LexerInstruction } from "./tables.ts";

/** What is to be done about the text that a lexer rule has matched. */
export interface RuleMatch {
  readonly kind: number;
  readonly commands: readonly LexerInstruction[];
}

export interface PlainToken {
  kind: number;
  channel: number;
  isSkipped: boolean;
}

/** The token that the match makes by itself. Null if its commands do more than settle that. */
export function plainTokenOf({ kind, commands }: RuleMatch): PlainToken | null {
  const token: PlainToken = { kind, channel: 0, isSkipped: false };
  for (const { name, argument } of commands) {
    if (name === "kind") token.kind = argument;
    else if (name === "channel") token.channel = argument;
    else if (name !== "skip") return null;
    if (name !== "channel") token.isSkipped = name === "skip";
  }
  return token;
}

/** The kind of that token, complemented if the parser does not see it. 0 if there is none. */
export function plainKindOf(match: RuleMatch): number {
  if (match.commands.length === 0) return match.kind;
  const token = plainTokenOf(match);
  return !token ? 0 : token.isSkipped || token.channel > 0 ? ~token.kind : token.kind;
}
