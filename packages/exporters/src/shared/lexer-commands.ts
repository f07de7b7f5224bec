import { commandsOf, DEFAULT_CHANNEL, END_KIND_NAME, type LexerCommand, type LexerRule } from "@tbnf/core";

/** What happens when one arm of a lexer rule has matched, as ANTLR writes it: ` -> skip`, or nothing. */
export function spellCommands(
  rule: LexerRule,
  arm: number,
  nameOf: (command: LexerCommand & { name: string }) => string,
): string {
  const commands = commandsOf(rule, arm).map((command) => {
    if (!("name" in command)) return command.kind;
    if (command.name === END_KIND_NAME) return "type(EOF)";
    return `${command.kind}(${command.name === DEFAULT_CHANNEL ? command.name : nameOf(command)})`;
  });
  return commands.length > 0 ? ` -> ${commands.join(", ")}` : "";
}
