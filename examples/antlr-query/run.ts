import { type expression, query } from "./Query.js";

export type Value = string | number | boolean;
export type Row = Record<string, Value>;

const OPERATORS: Record<string, (left: Value, right: Value) => Value> = {
  "*": (left, right) => Number(left) * Number(right),
  "/": (left, right) => Number(left) / Number(right),
  "+": (left, right) => Number(left) + Number(right),
  "-": (left, right) => Number(left) - Number(right),
  "=": (left, right) => left === right,
  "<>": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  and: (left, right) => left && right,
  or: (left, right) => left || right,
};

/** TypeScript checks that the switch has a case for each label of the rule. */
function evaluate(node: expression, row: Row): Value {
  switch (node.$type) {
    case "Negation":
      return -Number(evaluate(node.operand, row));
    case "Not":
      return !evaluate(node.operand, row);
    case "Binary":
      return lookUp(OPERATORS, node.op.text.toLowerCase())(evaluate(node.left, row), evaluate(node.right, row));
    case "Group":
      return evaluate(node.expression, row);
    case "Field":
      return lookUp(row, node.NAME.text);
    case "Numeral":
      return Number(node.NUMBER.text);
    case "Text":
      return node.STRING.text.slice(1, -1).replaceAll("''", "'");
  }
}

function lookUp<Item>(items: Record<string, Item>, name: string): Item {
  const item = Object.hasOwn(items, name) ? items[name] : undefined;
  if (item === undefined) throw new ReferenceError(`there is no ${name}`);
  return item;
}

export function run(text: string, tables: Record<string, Row[]>): Row[] {
  const { columns, table, filter, key, descending } = query.parse(text);
  const rows = lookUp(tables, table.text).filter((row) => !filter || evaluate(filter, row));
  if (key) {
    const isAfter = (a: Row, b: Row): number => Number(evaluate(key, a) > evaluate(key, b));
    rows.sort((a, b) => (isAfter(a, b) - isAfter(b, a)) * (descending ? -1 : 1));
  }
  const names = columns.map(({ alias, expression }, at) => {
    return alias?.text ?? (expression.$type === "Field" ? expression.NAME.text : `column${at + 1}`);
  });
  return rows.map((row) => Object.fromEntries(columns.map((it, at) => [names[at], evaluate(it.expression, row)])));
}
