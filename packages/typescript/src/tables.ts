import type { TokenTables } from "@tbnf/runtime";
import { declareFunction, type TopLevel } from "./module/structures.ts";
import { type Code, indent, quote } from "./module/syntax.ts";

const LINE_WIDTH = 108;
/** Each line is an argument, and engines limit how many a call may have. */
const MOST_PACKED_LINES = 10_000;

/** `runtime` spells a declaration of the runtime. */
export function declareTables(
  name: string,
  { kinds, spellings, lexer, network }: TokenTables,
  runtime = (name: string): string => name,
): TopLevel {
  const numbers = (fields: Record<string, readonly number[]>): Code =>
    Object.entries(fields).flatMap(([key, list]) => packed(`${key}: ${runtime("unpackNumbers")}(`, list));
  const lists = (fields: Record<string, readonly (readonly number[])[]>): Code =>
    Object.entries(fields).flatMap(([key, list]) => packed(`${key}: ${runtime("unpackLists")}(`, withLengths(list)));
  const { sets: charSets, modes, modeKinds, modeNames, channelNames, commands, ...lexerNumbers } = lexer;
  const { decisions, sets, ...networkNumbers } = network;
  const spelled = Object.entries(spellings).map(([kind, spelling]) => `${kind}: ${quote(spelling)}`);
  const body = [
    ...listed("kinds: [", kinds.map(quote), "],"),
    ...listed("spellings: {", spelled, "},"),
    "lexer: {",
    ...indent([
      ...numbers(lexerNumbers),
      ...lists({ sets: charSets, modes, modeKinds }),
      ...listed("modeNames: [", modeNames.map(quote), "],"),
      ...listed("channelNames: [", channelNames.map(quote), "],"),
      ...listed(
        "commands: [",
        commands.map(({ name, argument }) => `{ name: ${quote(name)}, argument: ${argument} }`),
        "],",
      ),
    ]),
    "},",
    "network: {",
    ...indent([...numbers(networkNumbers), ...lists({ decisions, sets })]),
    "},",
  ];
  return declareFunction({
    comment: ["// The lexer and the rules above, as the engine runs them."],
    name,
    parameters: {},
    returns: runtime("TokenTables"),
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
