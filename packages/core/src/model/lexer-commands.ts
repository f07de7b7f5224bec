import { DEFAULT_CHANNEL, type LexerCommand, type LexerRule } from "./lexer.ts";

/** What a list of commands amounts to. The runtime's `LexerState` runs them to the same end. */
export interface CommandEffect {
  /** The kind that the token gets in place of its rule's. */
  readonly kind: string | null;
  readonly channel: string;
  readonly outcome: "token" | "skip" | "more";
  /** Whether the parser gets a token. */
  readonly isVisible: boolean;
  readonly changesMode: boolean;
  /** The mode that follows, if that is one which the commands name. */
  readonly nextMode: string | null;
}

/** What happens when a top-level arm of the rule has matched. */
export function commandsOf({ commands, isIgnored, span }: LexerRule, arm: number): readonly LexerCommand[] {
  return commands?.[arm] ?? (isIgnored ? [{ kind: "skip", span }] : []);
}

export function effectOf(commands: readonly LexerCommand[]): CommandEffect {
  let kind: string | null = null;
  let channel = DEFAULT_CHANNEL;
  let outcome: CommandEffect["outcome"] = "token";
  let changesMode = false;
  const modes: string[] = [];
  for (const command of commands) {
    switch (command.kind) {
      case "skip":
      case "more":
        outcome = command.kind;
        continue;
      case "type":
        kind = command.name;
        outcome = "token";
        continue;
      case "channel":
        channel = command.name;
        continue;
      case "mode":
      case "pushMode":
      case "popMode":
        changesMode = true;
        if (command.kind !== "pushMode") modes.pop();
        if ("name" in command) modes.push(command.name);
        continue;
    }
    command satisfies never;
  }
  const isVisible = outcome === "token" && channel === DEFAULT_CHANNEL;
  return { kind, channel, outcome, isVisible, changesMode, nextMode: modes.at(-1) ?? null };
}
