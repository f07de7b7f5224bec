import type { EditorNode } from "@tbnf/editor";
import { isPositionValue, type Position } from "@tbnf/runtime";

/** One line of the tree view. */
export interface Row {
  /** The field that holds it. */
  readonly field: string | null;
  readonly kind: "node" | "list" | "text" | "constant" | "empty" | "broken";
  readonly label: string;
  readonly remark: string;
  /** Its source, or else that of the nearest node around it. */
  range: Position | null;
  /** Indexes into the outline. */
  readonly children: number[];
}

const MOST_ROWS = 200_000;
const LONGEST_TEXT = 200;

export function outlineOfValue(value: unknown): Row[] {
  return outlineOf(value, describe);
}

export function outlineOfSyntax(tree: EditorNode): Row[] {
  return outlineOf(tree, describeSyntax);
}

/** A tree as a flat list with the root first, since left recursion makes trees too deep to recurse over or clone. */
function outlineOf<Item>(root: Item, describe: (item: Item) => Description<Item>): Row[] {
  const rows: Row[] = [];
  const pending: { field: string | null; value: Item; parent?: Row }[] = [{ field: null, value: root }];
  for (const { field, value, parent } of pending) {
    parent?.children.push(rows.length);
    const { members, ...head } = describe(value);
    const fits = pending.length + members.length <= MOST_ROWS;
    const row: Row = { field, ...head, children: [], ...(fits ? {} : { remark: "too large to show" }) };
    rows.push(row);
    for (const [key, member] of fits ? members : []) pending.push({ field: key, value: member, parent: row });
  }
  const childrenOf = (row: Row): Row[] => row.children.flatMap((index) => rows[index] ?? []);
  for (const row of rows.toReversed()) row.range ??= childrenOf(row).reduce<Position | null>(widened, null);
  for (const row of rows) for (const child of childrenOf(row)) child.range ??= row.range;
  return rows;
}

function widened(range: Position | null, { range: other }: Row): Position | null {
  if (!range || !other) return range ?? other;
  return { start: Math.min(range.start, other.start), end: Math.max(range.end, other.end) };
}

type Members<Item> = readonly (readonly [field: string | null, item: Item])[];
type Description<Item> = Omit<Row, "field" | "children"> & { readonly members: Members<Item> };

/** A node has a field for every part of every arm, so most of them may hold nothing. Those share one closed row. */
class EmptyFields {
  readonly members: Members<unknown>;

  constructor(members: Members<unknown>) {
    this.members = members;
  }
}

function withEmptyFolded(fields: Members<unknown>): Members<unknown> {
  const isEmpty = ([, value]: Members<unknown>[number]): boolean =>
    value === null || (Array.isArray(value) && value.length === 0);
  const empty = fields.filter(isEmpty);
  return empty.length > 1 ? [...fields.filter((it) => !isEmpty(it)), [null, new EmptyFields(empty)]] : fields;
}

function describe(value: unknown): Description<unknown> {
  const leaf = { remark: "", range: null, members: [] };
  if (value instanceof EmptyFields) {
    return { ...leaf, kind: "empty", label: `${value.members.length} empty fields`, members: value.members };
  }
  if (typeof value === "string") return { ...leaf, kind: "text", label: quoted(value) };
  if (typeof value === "function") return { ...leaf, kind: "constant", label: "a function" };
  if (typeof value !== "object" || value === null) return { ...leaf, kind: "constant", label: String(value) };
  if (Array.isArray(value)) {
    return { ...leaf, kind: "list", label: `[${value.length || ""}]`, members: value.map((item) => [null, item]) };
  }
  const tag = "$type" in value ? String(value.$type) : null;
  if (isPositionValue(value) && "kind" in value && "text" in value) {
    const range = { start: value.start, end: value.end };
    return { ...leaf, kind: "text", label: quoted(String(value.text)), remark: kindOf(String(value.kind)), range };
  }
  const range = "position" in value && isPositionValue(value.position) ? value.position : null;
  const fields = Object.entries(value).filter(([key]) => key !== "$type" && !(key === "position" && range));
  // A syntax tree would be twice as deep with a row for each list of children.
  const children = fields.length === 1 && "children" in value && Array.isArray(value.children) ? value.children : null;
  const members = children ? describe(children).members : withEmptyFolded(fields);
  return { kind: "node", label: tag ?? "{}", remark: range ? `${range.start}–${range.end}` : "", range, members };
}

function describeSyntax(node: EditorNode): Description<EditorNode> {
  const { kind, start, end } = node;
  const leaf = { range: { start, end }, members: [] };
  if (node.isMissing) return { ...leaf, kind: "broken", label: kind, remark: "missing" };
  if (kind === "ERROR") return { ...leaf, kind: "broken", label: quoted(node.text), remark: "skipped" };
  const children = node.children.filter((child) => !child.isTrivia);
  // The characters of a word are not worth a row each.
  const isWord = children.every((it) => it.kind === "$text" && !it.isMissing);
  if (isWord && end > start) return { ...leaf, kind: "text", label: quoted(node.text), remark: kindOf(kind) };
  const members = children.map((child) => [child.field, child] as const);
  return { ...leaf, kind: "node", label: node.label ?? kind, remark: `${start}–${end}`, members };
}

/** The kind of a literal's token only repeats its text. */
function kindOf(kind: string): string {
  return kind.startsWith('"') || kind === "$text" ? "" : kind;
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, LONGEST_TEXT)) + (text.length > LONGEST_TEXT ? "…" : "");
}
