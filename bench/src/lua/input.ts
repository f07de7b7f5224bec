import { fill, seededRandom } from "../random.ts";

const NAMES =
  "self value index result options count name items i k v format_line is_empty total endpoint nothing".split(" ");
const TEXTS = ['"ready"', "'%d items'", '"naïve café"', '"名前"', '"a\\tb\\n"', "[[a long text]]"];
const OPERATORS = "+ + - * / % .. .. == == ~= < >= and and or ^ // & <<".split(" ");
const COMMENTS = ["-- Returns the first item that is not empty.", "-- größer als null", "--[[ a note ]]"];

/** Functions with the mix of statements that libraries have. */
export function luaInput(size: number): string {
  const { below, pick, several } = seededRandom();
  const name = (): string => pick(NAMES);
  const list = (least: number, most: number, depth: number): string =>
    several(least, most, () => expression(depth + 1)).join(", ");
  const place = (depth: number): string =>
    name() + several(0, 2, () => (below(4) ? `.${name()}` : `[ ${expression(depth + 2)} ]`)).join("");
  const call = (depth: number): string => `${place(depth)}${below(4) ? "" : `:${name()}`}(${list(0, 3, depth)})`;
  const table = (depth: number): string =>
    `{ ${several(0, 4, () => (below(2) ? `${name()} = ` : "") + expression(depth + 1)).join(", ")} }`;
  const leaves = [
    name,
    name,
    name,
    () => `${below(300)}`,
    () => pick(TEXTS),
    () => pick(["nil", "true", "false", "0.5", "0xff"]),
  ];
  const operands: ((depth: number) => string)[] = [
    ...leaves,
    place,
    place,
    call,
    table,
    (depth) => `(${expression(depth + 1)})`,
    () => pick(["not ", "#"]) + name(),
  ];
  const operand = (depth: number): string =>
    operands[below(depth < 3 ? operands.length : leaves.length)]?.(depth) ?? "";
  const expression = (depth: number): string =>
    operand(depth) + (below(3) ? "" : ` ${pick(OPERATORS)} ${expression(depth + 1)}`);

  const block = (indent: string): string =>
    `\n${several(1, 4, () => `${indent}  ${statement(`${indent}  `)}\n`).join("")}${indent}`;
  const simple = [
    () => `local ${name()} = ${expression(0)}`,
    () => `${place(0)} = ${expression(0)}`,
    () => call(0),
    () => pick(COMMENTS),
  ];
  const statements: ((indent: string) => string)[] = [
    ...simple,
    ...simple,
    (indent) => `if ${expression(0)} then${block(indent)}${below(3) ? "" : `else${block(indent)}`}end`,
    (indent) => `if ${expression(0)} then return ${list(0, 2, 0)} elseif ${expression(1)} then${block(indent)}end`,
    (indent) => `for ${name()}, ${name()} in ${call(1)} do${block(indent)}end`,
    (indent) =>
      below(2) ? `for i = 1, ${expression(1)} do${block(indent)}end` : `while ${expression(1)} do${block(indent)}end`,
  ];
  const statement = (indent: string): string =>
    statements[below(indent.length < 8 ? statements.length : simple.length)]?.(indent) ?? "";
  const head = (): string => (below(2) ? `local function ${name()}` : `function ${name()}.${name()}`);
  return fill(
    size,
    () => `${head()}(${several(0, 3, name).join(", ")})${block("")}  return ${expression(0)}\nend\n\n`,
  ).join("");
}
