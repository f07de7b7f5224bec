import { isStackOverflow } from "./errors.ts";

/** The keys and indexes that lead from a value to a part of it. */
export type ValuePath = (string | number)[];

export interface Difference {
  readonly path: ValuePath;
  /** The objects on the path, outermost first, and the part itself. */
  readonly owners: unknown[];
  readonly found: unknown;
  /** How many parts agreed before this one. */
  readonly agreed: number;
}

interface ComparedPair {
  readonly wanted: unknown;
  readonly found: unknown;
  readonly key: string | number;
  readonly parent: ComparedPair | null;
}

/** An object of which nothing is known. The keys that the runtime reads are listed, so that a dot may reach them. */
export type AnyRecord = Record<string, unknown> & {
  [Key in "$type" | "value" | "position" | "start" | "end" | "text" | "kind" | "line" | "length"]?: unknown;
};

export function isRecord(value: unknown): value is AnyRecord {
  return typeof value === "object" && value !== null;
}

/** The link and all that it leads to, nearest first. */
export function linksFrom<Link>(first: Link | null, next: (link: Link) => Link | null): Link[] {
  const links: Link[] = [];
  for (let link = first; link; link = next(link)) links.push(link);
  return links;
}

export function isTokenValue(value: AnyRecord): boolean {
  return typeof value.text === "string" && typeof value.line === "number" && "kind" in value && !("$type" in value);
}

export function isPositionValue(value: unknown): value is { start: number; end: number } {
  return isRecord(value) && typeof value.start === "number" && typeof value.end === "number" && !("$type" in value);
}

/** What externs may make, in a form that can be compared part by part. */
function comparable(value: object): object {
  if (value instanceof Map || value instanceof Set) return [...value];
  return value instanceof Date || value instanceof RegExp ? [String(value), Number(value)] : value;
}

/** The quick way to the usual answer. It may miss an agreement, but never claims one wrongly. */
function areSurelyEqual(wanted: unknown, found: unknown, positionKeys: readonly string[]): boolean {
  if (!isRecord(wanted) || !isRecord(found)) return false;
  if (Array.isArray(found)) {
    if (!Array.isArray(wanted) || wanted.length !== found.length) return false;
    for (let at = 0; at < found.length; at++) {
      if (wanted[at] !== found[at] && !areSurelyEqual(wanted[at], found[at], positionKeys)) return false;
    }
    return true;
  }
  if (found.$type === undefined) {
    if (isTokenValue(found)) return wanted.text === found.text && wanted.kind === found.kind;
    if (comparable(found) !== found) return false;
  }
  for (const key in found) {
    const part = found[key];
    if (wanted[key] === part || (positionKeys.includes(key) && isPositionValue(part))) continue;
    if (!areSurelyEqual(wanted[key], part, positionKeys)) return false;
  }
  return true;
}

/** Where a parsed value first differs from another, leaving aside positions and keys that the parser does not make. */
export function firstDifference(value: unknown, parsed: unknown, positionKeys: readonly string[]): Difference | null {
  try {
    if (areSurelyEqual(value, parsed, positionKeys)) return null;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  const pending: ComparedPair[] = [{ wanted: value, found: parsed, key: "", parent: null }];
  const met = new Map<unknown, Set<unknown>>();
  for (let agreed = 0, pair = pending.pop(); pair; agreed++, pair = pending.pop()) {
    // Values that lead back to themselves agree unless they differ somewhere on the way.
    if (isRecord(pair.found)) {
      const partners = met.get(pair.found) ?? new Set();
      if (partners.has(pair.wanted)) continue;
      met.set(pair.found, partners.add(pair.wanted));
    }
    const parts = partsToCompare(pair, positionKeys);
    for (const part of parts?.reverse() ?? []) pending.push(part);
    if (parts) continue;
    const line = linksFrom<ComparedPair>(pair, (it) => it.parent).reverse();
    return {
      path: line.slice(1).map(({ key }) => key),
      owners: line.map((it) => it.wanted),
      found: pair.found,
      agreed,
    };
  }
  return null;
}

/** Null if the two differ in themselves. */
function partsToCompare(parent: ComparedPair, positionKeys: readonly string[]): ComparedPair[] | null {
  if ((parent.wanted ?? null) === (parent.found ?? null) || Object.is(parent.wanted, parent.found)) return [];
  if (!isRecord(parent.wanted) || !isRecord(parent.found)) return null;
  const [wanted, found] = [comparable(parent.wanted), comparable(parent.found)];
  if (Array.isArray(wanted) || Array.isArray(found)) {
    if (!Array.isArray(wanted) || !Array.isArray(found)) return null;
    // The item that swallowed the next, or fell in two, says more than the lengths do.
    const length = Math.max(wanted.length, found.length);
    const beyond = (list: unknown[], key: number): unknown => (key < list.length ? list[key] : Symbol("nothing"));
    return Array.from({ length }, (_, key) => ({
      wanted: beyond(wanted, key),
      found: beyond(found, key),
      key,
      parent,
    }));
  }
  if (!isRecord(wanted) || !isRecord(found) || wanted.$type !== found.$type) return null;
  if (isTokenValue(found)) return wanted.text === found.text && wanted.kind === found.kind ? [] : null;
  return Object.keys(found)
    .filter((key) => key !== "$type" && !(positionKeys.includes(key) && isPositionValue(found[key])))
    .map((key) => ({ wanted: wanted[key], found: found[key], key, parent }));
}
