import type { TokenTables } from "@tbnf/runtime";
import type { Statement } from "../context.ts";
import { declareFunction } from "../module/declare.ts";
import { type Code, indent, quote } from "../module/syntax.ts";

const LINE_WIDTH = 108;
/** Each line is an argument, and engines limit how many a call may have. */
const MOST_PACKED_LINES = 10_000;

export function declareTables(name: string, { kinds, spellings, lexer, network }: TokenTables): Statement {
  const spelled = Object.entries(spellings).map(([kind, spelling]) => `${kind}: ${quote(spelling)}`);
  const body = [
    ...listed("kinds: [", kinds.map(quote), "],"),
    ...listed("spellings: {", spelled, "},"),
    "lexer: {",
    ...indent([
      ...packed("states: unpackNumbers(", lexer.states),
      ...packed("classes: unpackNumbers(", lexer.classes),
      ...packed("sets: unpackLists(", withLengths(lexer.sets)),
      ...packed("modes: unpackLists(", withLengths(lexer.modes)),
      ...listed("modeNames: [", lexer.modeNames.map(quote), "],"),
      ...listed("channelNames: [", lexer.channelNames.map(quote), "],"),
      ...listed(
        "commands: [",
        lexer.commands.map(([command, argument]) => `[${quote(command)}, ${argument}]`),
        "],",
      ),
    ]),
    "},",
    "network: {",
    ...indent([
      ...packed("states: unpackNumbers(", network.states),
      ...packed("routines: unpackNumbers(", network.routines),
      ...packed("decisions: unpackLists(", withLengths(network.decisions)),
      ...packed("sharedCalls: unpackNumbers(", network.sharedCalls),
      ...packed("sets: unpackLists(", withLengths(network.sets)),
    ]),
    "},",
  ];
  return declareFunction({
    comment: ["// The lexer and the rules above, as the engine runs them."],
    name,
    parameters: {},
    returns: "TokenTables",
    body: ["return {", ...indent(body), "};"],
  });
}

/** The items between the brackets, as many to a line as fit. */
export function listed(open: string, items: readonly string[], close: string): Code {
  const line = `${open}${items.join(", ")}${close}`;
  if (line.length <= LINE_WIDTH) return [line];
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < LINE_WIDTH) lines[lines.length - 1] = `${last} ${item},`;
    else lines.push(`${item},`);
  }
  return [open, ...indent(lines), close];
}

function withLengths(lists: readonly (readonly number[])[]): number[] {
  return lists.flatMap((list) => [list.length, ...list]);
}

/** The inverse of the runtime's `unpackNumbers`. No digit needs an escape. */
export function packed(open: string, numbers: readonly number[]): Code {
  const text = numbers.map(digitsOf).join("");
  const width = Math.max(LINE_WIDTH, Math.ceil(text.length / MOST_PACKED_LINES));
  const lines: string[] = [];
  for (let at = 0; at < text.length; at += width) lines.push(quote(text.slice(at, at + width)));
  return listed(open, lines, "),");
}

function digitsOf(number: number): string {
  return number > 31
    ? String.fromCharCode(40 + (number & 31)) + digitsOf(number >>> 5)
    : String.fromCharCode(93 + number);
}
