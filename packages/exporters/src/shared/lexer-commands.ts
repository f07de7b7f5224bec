import { DEFAULT_CHANNEL, END_KIND_NAME, type LexerCommand, type LexerRule } from "@tbnf/core";

/** What happens when one arm of a lexer rule has matched, as ANTLR writes it: ` -> skip`, or nothing. */
export function commandsOf(
  rule: LexerRule,
  arm: number,
  nameOf: (command: LexerCommand & { name: string }) => string,
): string {
  const commands = rule.commands?.[arm]?.map((command) => {
    if (!("name" in command)) return command.kind;
    if (command.name === END_KIND_NAME) return "type(EOF)";
    return `${command.kind}(${command.name === DEFAULT_CHANNEL ? command.name : nameOf(command)})`;
  });
  const all = commands ?? (rule.isIgnored ? ["skip"] : []);
  return all.length > 0 ? ` -> ${all.join(", ")}` : "";
}
