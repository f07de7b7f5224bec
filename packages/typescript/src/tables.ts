import { packNumbers } from "@tbnf/codegen";
import { isRecord, type TokenTables } from "@tbnf/runtime";
import { declareFunction, type TopLevel } from "./module/structures.ts";
import { type Code, indent, literalKey, quote } from "./module/syntax.ts";

const LINE_WIDTH = 108;
/** `tsc` compares each object in an array literal with every other, and gives up at about a thousand. */
const MOST_COMPARED = 500;

/** Spells a declaration of the runtime. */
type Spell = (name: string) => string;

export function declareTables(name: string, tables: TokenTables, runtime: Spell = (name) => name): TopLevel {
  return declareFunction({
    comment: ["// The lexer and the rules above, as the engine runs them."],
    name,
    parameters: {},
    returns: runtime("TokenTables"),
    body: ["return {", ...indent(dataProperties(tables, runtime)), "};"],
  });
}

/** Without the lexer's. `kinds` is the constant that holds the names of the token kinds. */
export function declareParserTables(name: string, all: TokenTables, kinds: string, runtime: Spell): TopLevel {
  const { kinds: _kinds, lexer: _lexer, ...tables } = all;
  return declareFunction({
    comment: ["// The rules above, as the engine runs them."],
    name,
    parameters: {},
    returns: runtime("ParserTables"),
    body: ["return {", ...indent([`kinds: ${kinds},`, ...dataProperties(tables, runtime)]), "};"],
  });
}

/** The properties of plain data, with long lists of numbers packed into strings. */
export function dataProperties(data: object, runtime: Spell = (name) => name): Code {
  return Object.entries(data).flatMap(([key, value]: [string, unknown]) => {
    const head = `${literalKey(key)}: `;
    if (!isRecord(value)) return [`${head}${inline(value)},`];
    if (!Array.isArray(value)) {
      const isFlat = !Object.values(value).some(isRecord);
      return isFlat
        ? listed(`${head}{`, entriesOf(value), "},")
        : [`${head}{`, ...indent(dataProperties(value, runtime)), "},"];
    }
    const packed = packNumbers(value, LINE_WIDTH);
    return packed
      ? listed(`${head}${runtime(packed.unpack)}(`, packed.lines.map(quote), "),")
      : listed(`${head}[`, value.map(inline), value.some(isRecord) ? closingOf(value) : "],");
  });
}

/** Ends an array of objects or functions. A long one is made a tuple, whose items are not compared. */
export function closingOf(items: readonly unknown[]): string {
  return items.length > MOST_COMPARED ? "] as const," : "],";
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  return isRecord(value)
    ? `{ ${entriesOf(value).join(", ")} }`
    : typeof value === "string"
      ? quote(value)
      : String(value);
}

function entriesOf(record: object): string[] {
  return Object.entries(record).map(([key, item]) => `${/^\d+$/.test(key) ? key : literalKey(key)}: ${inline(item)}`);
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
