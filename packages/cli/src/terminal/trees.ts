import type { Colors } from "@tbnf/files";
import { isPositionValue, isRecord, isStackOverflow, isTokenValue } from "@tbnf/runtime";

// Left recursion builds trees that are deeper than the stack, so nothing here recurses.

const DEEPEST_INDENT = 100;

/** Joins the text of a tree. `expand` gives a node's pieces: text, or nodes to expand in their turn. */
function flatten<Node extends object>(root: Node, expand: (node: Node) => (string | Node)[]): string {
  const pieces: string[] = [];
  const pending: (string | Node)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") pieces.push(next);
    else for (const piece of expand(next).reverse()) pending.push(piece);
  }
  return pieces.join("");
}

/** Actions and externs can make values that JSON has no form for. */
function plain(value: unknown): unknown {
  if (typeof value === "bigint" || typeof value === "symbol") return value.toString();
  if (value instanceof Map || value instanceof Set) return [...value];
  return value === undefined || typeof value === "function" ? null : value;
}

export function toJson(root: unknown): string {
  try {
    return JSON.stringify(root, (_key, value) => plain(value));
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return flatten({ value: root }, (node) => {
    const value = plain(node.value);
    if (!isRecord(value)) return [JSON.stringify(value)];
    const keyOf = (key: string): string => (Array.isArray(value) ? "" : `${JSON.stringify(key)}:`);
    const members = Object.entries(value).flatMap(([key, item], at) => [(at ? "," : "") + keyOf(key), { value: item }]);
    return Array.isArray(value) ? ["[", ...members, "]"] : ["{", ...members, "}"];
  });
}

function tagOf(value: object): string | null {
  return "$type" in value && typeof value.$type === "string" ? value.$type : null;
}

function fieldsOf(value: object): [string, unknown][] {
  return Object.entries(value).filter(([key]) => key !== "$type" && !(key === "position" && rangeOf(value)));
}

function rangeOf(value: object): string {
  const position = "position" in value ? value.position : null;
  return isPositionValue(position) ? ` ${position.start}..${position.end}` : "";
}

/** `(Call name: "f" args: ["a" "b"])`. */
export function toValueSExpression(root: unknown): string {
  return flatten({ value: root }, (node) => {
    const value = plain(node.value);
    if (!isRecord(value)) return [JSON.stringify(value)];
    if (Array.isArray(value)) return ["[", ...value.flatMap((item, index) => [index ? " " : "", { value: item }]), "]"];
    const tag = tagOf(value) ?? "";
    return [
      `(${tag}`,
      ...fieldsOf(value).flatMap(([key, item], index) => [`${index || tag ? " " : ""}${key}: `, { value: item }]),
      ")",
    ];
  });
}

/** One line for each node and field, joined by box-drawing lines. */
export function toTree(root: unknown, colors: Colors): string {
  return flatten({ value: root, indent: "" }, ({ value: raw, indent }) => {
    const value = plain(raw);
    if (!isRecord(value)) return [(typeof value === "string" ? colors.green : colors.yellow)(JSON.stringify(value))];
    if (isTokenValue(value)) {
      const { text, kind, line, column } = value;
      return [`${colors.green(JSON.stringify(text))} ${colors.dim(`${kind} ${line}:${column}`)}`];
    }
    const fields = fieldsOf(value);
    const head = Array.isArray(value)
      ? colors.dim(`[${value.length || ""}]`)
      : colors.bold(tagOf(value) ?? "{}") + colors.dim(rangeOf(value));
    const branches = fields.flatMap(([key, item], index) => {
      const isLast = index === fields.length - 1;
      const deeper = indent.length > DEEPEST_INDENT * 3 ? indent : indent + (isLast ? "   " : "│  ");
      const label = Array.isArray(value) ? "" : `${colors.cyan(key)}: `;
      return [`\n${colors.dim(indent + (isLast ? "└─ " : "├─ "))}${label}`, { value: item, indent: deeper }];
    });
    return [head, ...branches];
  });
}
