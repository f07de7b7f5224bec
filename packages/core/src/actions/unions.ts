import { type Field, headOf, primitive, substitute, type Type } from "./types.ts";

/** Whether every value of the type has a `$type`. */
export function isTagged(type: Type, open: Set<Type> = new Set()): boolean {
  const head = headOf(type);
  if (head.kind === "declared") return !head.declared.isExtern && head.declared.fields === null;
  if (head.kind !== "union") return head.kind === "node";
  // Unions can hold each other.
  if (open.has(head)) return true;
  return head.options.every(({ type, wrapper }) => wrapper !== null || isTagged(type, open.add(head)));
}

/**
 * The alternatives of a type, with nested unions flattened and members wrapped.
 * `isTentative` says that the wrapping of some member depends on a type that is not known yet.
 */
export function alternativesOf(type: Type): { alternatives: Type[]; isTentative: boolean } {
  const found = new Map<Type | string, Type>();
  const pending = [type];
  const opened = new Set<Type>();
  let isTentative = false;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const head = headOf(next);
    if (head.kind !== "union") found.set(identityOf(head), head);
    if (head.kind !== "union" || opened.has(head)) continue;
    opened.add(head);
    for (const { type, wrapper, isAlwaysWrapped } of head.options.toReversed()) {
      isTentative ||= ["variable", "error"].includes(headOf(type).kind);
      pending.push(wrapper && (isAlwaysWrapped || !isTagged(type)) ? wrapper : type);
    }
  }
  return { alternatives: [...found.values()], isTentative };
}

/** Equal for two types without parts if, and only if, they are the same type. */
export function identityOf(head: Type): Type | string {
  if (head.kind === "node") return `node ${head.key}`;
  if (head.kind === "literal") return `literal ${head.text}`;
  if (head.kind === "primitive") return `primitive ${head.name}`;
  if (head.kind === "foreign") return `foreign ${head.path.join(".")}`;
  return head.kind === "declared" && head.args.length === 0 ? `declared ${head.declared.name}` : head;
}

const numbers = (...names: string[]): Field[] => names.map((name) => ({ name, type: primitive("int") }));
const POSITION_FIELDS = numbers("start", "end");
const TOKEN_FIELDS = [
  { name: "kind", type: primitive("str") },
  { name: "text", type: primitive("str") },
  ...numbers("start", "end", "line", "column"),
];

/** The fields that actions can read from a value of a type that is not a union. */
export function fieldsOf(head: Type): readonly Field[] {
  if (head.kind === "node") return head.fields;
  if (head.kind === "primitive" && head.name === "token") return TOKEN_FIELDS;
  if (head.kind === "primitive" && head.name === "position") return POSITION_FIELDS;
  if (head.kind !== "declared") return [];
  const { fields, typeParameters } = head.declared;
  return (fields ?? []).map(({ name, type }) => ({ name, type: substitute(type, typeParameters, head.args) }));
}
