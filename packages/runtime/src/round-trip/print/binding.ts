import { type Pattern, remembered } from "../blueprint.ts";
import { isRecord, type ValuePath } from "../compare.ts";

/** A part of a list. Rules that add one item at a time would take quadratic time with copies. */
export class ListView {
  readonly items: readonly unknown[];
  readonly start: number;
  readonly end: number;
  private firstPart: ListView | null = null;
  private nextPart: ListView | null = null;

  constructor(items: readonly unknown[], start: number, end: number) {
    this.items = items;
    this.start = start;
    this.end = end;
  }

  /** The same object each time, so that what is known about it can be remembered. */
  without(first: number, last: number): ListView {
    const [start, end] = [this.start + first, this.end - last];
    let part = this.firstPart;
    while (part && (part.start !== start || part.end !== end)) part = part.nextPart;
    if (part) return part;
    part = new ListView(this.items, start, end);
    part.nextPart = this.firstPart;
    this.firstPart = part;
    return part;
  }
}

/** Stands for a token of which a value keeps only the text. */
export class TokenText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** The value as the user knows it. */
export function plainValue(value: unknown): unknown {
  if (value instanceof ListView) return value.items.slice(value.start, value.end);
  return value instanceof TokenText ? value.text : value;
}

/** The `$type`, or a name for the sort of value that no `$type` can be. */
export function sortOfValue(value: unknown): string {
  if (!isRecord(value)) return typeof value === "string" ? "<string>" : (value ?? null) === null ? "<null>" : "<other>";
  if (typeof value.$type === "string") return value.$type;
  return Array.isArray(value) || value instanceof ListView ? "<list>" : "<other>";
}

const NO_ITEMS: readonly unknown[] = [];

/** What the fields of an arm must match, in order, for it to build a value. */
export class Binding {
  readonly queues: (readonly unknown[] | undefined)[] = [];
  /** The slots that have items. */
  readonly filled: number[] = [];
  /** The optional slots that hold null, which a field may give too. */
  readonly nulls: number[] = [];
  /** If asked for, the path to each item of each slot. */
  readonly paths: ValuePath[][] = [];
  /** If paths are asked for, that of the part which did not fit the pattern. */
  misfit: ValuePath = [];
  size = 0;
  private readonly views: Map<unknown, ListView>;

  constructor(views: Map<unknown, ListView>) {
    this.views = views;
  }

  /** Whether the value fits the pattern. */
  bind(pattern: Pattern, value: unknown, path: ValuePath | null): boolean {
    if (path) this.misfit = path;
    switch (pattern.kind) {
      case "slot": {
        const { slot, arity } = pattern;
        if (arity === "many") {
          const items = plainValue(value);
          const first = value instanceof ListView ? value.start : 0;
          return Array.isArray(items) && this.fill(slot, items, path && items.map((_, at) => [...path, first + at]));
        }
        if (arity === "one" || (value ?? null) !== null) return this.fill(slot, [value], path && [path]);
        this.nulls.push(slot);
        return this.fill(slot, NO_ITEMS, null);
      }
      case "text":
        return typeof value === "string" && this.fill(pattern.slot, [new TokenText(value)], path && [path]);
      case "constant":
        return value === pattern.value;
      case "object":
        if (!isRecord(value) || (pattern.tag !== null && value.$type !== pattern.tag)) return false;
        for (const field of pattern.fields)
          if (!this.bind(field[1], value[field[0]], path && [...path, field[0]])) return false;
        return true;
      case "list": {
        const { before, rest, after } = pattern;
        const view = Array.isArray(value) ? this.viewOf(value, rest !== null) : value;
        if (!(view instanceof ListView)) return false;
        const spare = view.end - view.start - before.length - after.length;
        const fits = (part: Pattern, at: number): boolean => this.bind(part, view.items[at], path && [...path, at]);
        return (
          (rest ? spare >= 0 && this.bind(rest, view.without(before.length, after.length), path) : spare === 0) &&
          before.every((part, at) => fits(part, view.start + at)) &&
          after.every((part, at) => fits(part, view.end - after.length + at))
        );
      }
      case "ignored":
      case "opaque":
        return true;
    }
  }

  private viewOf(items: readonly unknown[], isKept: boolean): ListView {
    const make = (): ListView => new ListView(items, 0, items.length);
    return isKept ? remembered(this.views, items, make) : make();
  }

  private fill(slot: number, items: readonly unknown[], paths: ValuePath[] | null): true {
    if (this.queues[slot]) return true;
    this.queues[slot] = items;
    this.size += items.length;
    if (items.length > 0) this.filled.push(slot);
    if (paths) this.paths[slot] = paths;
    return true;
  }
}

export function isOpaquePattern(pattern: Pattern): boolean {
  if (pattern.kind === "object") return pattern.fields.some(([, part]) => isOpaquePattern(part));
  if (pattern.kind !== "list") return pattern.kind === "opaque";
  return [...pattern.before, ...(pattern.rest ? [pattern.rest] : []), ...pattern.after].some(isOpaquePattern);
}
