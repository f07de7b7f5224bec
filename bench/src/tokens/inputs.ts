import { fill, seededRandom } from "../random.ts";

const NAMES = "count index item items name node options result self total value width".split(" ");

/** Functions with loops, tables, method calls and comments, in about the mix of a library. */
export function luaInput(size: number): string {
  const { below, pick, several } = seededRandom();
  const name = (): string => pick(NAMES);
  const list = (least: number, most: number, item: () => string): string => several(least, most, item).join(", ");
  const path = (): string => several(1, 3, name).join(".");
  const call = (depth: number): string =>
    `${path()}${pick(["", `:${name()}`])}(${list(0, 3, () => expression(depth - 1))})`;
  const expression = (depth: number): string => {
    const kind = below(depth > 0 ? 12 : 6);
    if (kind < 3) return path();
    if (kind < 6) return pick([`${below(1000)}`, `"${name()} ${name()}"`, "nil", "true", `#${name()}`]);
    if (kind < 8) return call(depth);
    if (kind === 8) return `{ ${list(0, 4, () => pick(["", `${name()} = `]) + expression(depth - 1))} }`;
    if (kind === 9) return `${name()}[${expression(depth - 1)}]`;
    return `${expression(depth - 1)} ${pick(["+", "-", "*", "..", "==", "<", "and", "or"])} ${expression(depth - 1)}`;
  };
  const block = (depth: number): string =>
    several(1, 5, () => statement(depth))
      .join("\n")
      .replace(/^/gm, "  ");
  const statement = (depth: number): string => {
    const kind = below(depth > 0 ? 10 : 7);
    if (kind < 2) return `local ${list(1, 2, name)} = ${expression(2)}`;
    if (kind < 4) return `${path()} = ${expression(2)}`;
    if (kind < 6) return call(2);
    if (kind === 6) return `-- ${several(3, 9, name).join(" ")}`;
    if (kind === 7) return `for ${list(1, 2, name)} in ${call(1)} do\n${block(depth - 1)}\nend`;
    return `if ${expression(2)} then\n${block(depth - 1)}\n${pick(["", `else\n${block(depth - 1)}\n`])}end`;
  };
  const definition = (): string =>
    `function ${path()}(${list(0, 3, name)})\n${block(2)}\n  return ${expression(2)}\nend\n`;
  return fill(size, definition).join("\n");
}

export function queryInput(size: number): string {
  const { below, pick, several } = seededRandom();
  const value = (depth: number): string => {
    const kind = below(depth > 0 ? 7 : 4);
    if (kind < 2) return pick(NAMES);
    if (kind < 4) return pick([`${below(1000)}`, `'${pick(NAMES)}'`]);
    return kind === 4
      ? `(${value(depth - 1)})`
      : `${value(depth - 1)} ${pick(["+", "-", "*", "/"])} ${value(depth - 1)}`;
  };
  const test = (): string => `${pick(["", "", "NOT "])}${value(2)} ${pick(["=", "<", ">=", "<>"])} ${value(1)}`;
  const query = (): string =>
    [
      `SELECT ${several(1, 5, () => `${value(2)}${pick(["", ` AS ${pick(NAMES)}`])}`).join(", ")}`,
      `FROM ${pick(NAMES)}`,
      `WHERE ${several(1, 4, test).join(pick([" AND ", " OR "]))}`,
      `ORDER BY ${pick(NAMES)}${pick(["", " DESC"])};\n`,
    ].join("\n");
  return fill(size, query).join("\n");
}
