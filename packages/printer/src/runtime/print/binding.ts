import { isRecord, remembered, type ValuePath } from "@tbnf/runtime";
import type { ValuePattern } from "../grammar.ts";
import type { SourceOffsets } from "./offsets.ts";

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

/** What one slot holds. */
export class SlotItems {
  readonly slot: number;
  size = 0;
  /** It is optional and holds null, which a field may give too. */
  isNull = false;
  /** How many of its items a search has taken. */
  taken = 0;
  /** If asked for, the path to each item. */
  paths: ValuePath[] | null = null;
  /** The use of the binding to which the above belongs. */
  use = 0;
  list: readonly unknown[] | null = null;
  only: unknown = null;
  /** If asked for, where each item stood in its source, or NaN. */
  offsets: number[] | null = null;
  /** The same, but an item without an offset has that of the next that has one. */
  deadlines: number[] = [];

  constructor(slot: number) {
    this.slot = slot;
  }

  at(index: number): unknown {
    return this.list ? this.list[index] : this.only;
  }

  locate(source: SourceOffsets): void {
    if (this.offsets) return;
    this.offsets = Array.from({ length: this.size }, (_, at) => source.of(this.at(at)));
    this.deadlines = [...this.offsets, Number.NaN];
    for (let at = this.size - 1; at >= 0; at--) {
      if (Number.isNaN(this.deadlines[at])) this.deadlines[at] = this.deadlines[at + 1] ?? Number.NaN;
    }
  }
}

/** What the fields of an arm must match, in order, for it to build a value. One serves many values, in turn. */
export class Binding {
  /** The first `filledCount` are the slots that have items. */
  readonly filled: SlotItems[] = [];
  filledCount = 0;
  size = 0;
  /** Whether to fill the slot of the hints, and whether the last value had them for it. */
  takesHints = false;
  hasHints = false;
  private readonly slots: SlotItems[] = [];
  private use = 0;
  private readonly views: Map<unknown, ListView>;

  constructor(views: Map<unknown, ListView>) {
    this.views = views;
  }

  /** Whether the value fits the pattern. With a path, it notes those of the items. */
  bind(pattern: ValuePattern, value: unknown, path: ValuePath | null): boolean {
    this.use++;
    this.filledCount = this.size = 0;
    this.hasHints = false;
    return this.fits(pattern, value, path);
  }

  itemsOf(slot: number): SlotItems {
    const items = this.slots[slot];
    return items?.use === this.use ? items : this.clear(slot);
  }

  listFilled(): SlotItems[] {
    return this.filled.slice(0, this.filledCount);
  }

  private fits(pattern: ValuePattern, value: unknown, path: ValuePath | null): boolean {
    switch (pattern.kind) {
      case "slot": {
        const { slot, arity } = pattern;
        if (arity === "hints") {
          if (!this.takesHints || !Array.isArray(value)) return true;
          this.hasHints = true;
          return this.fill(slot, value, null, null);
        }
        if (arity === "many") {
          const list = plainValue(value);
          const first = value instanceof ListView ? value.start : 0;
          return (
            Array.isArray(list) &&
            this.fill(slot, list, null, path && Array.from(list, (_, at) => [...path, first + at]))
          );
        }
        if (arity === "one" || (value ?? null) !== null) return this.fill(slot, null, value, path && [path]);
        this.itemsOf(slot).isNull = true;
        return true;
      }
      case "text":
        return typeof value === "string" && this.fill(pattern.slot, null, new TokenText(value), path && [path]);
      case "constant":
        return value === pattern.value;
      case "object":
        if (!isRecord(value) || (pattern.tag !== null && value.$type !== pattern.tag)) return false;
        for (const field of pattern.fields)
          if (!this.fits(field[1], value[field[0]], path && [...path, field[0]])) return false;
        return true;
      case "list": {
        const { before, rest, after } = pattern;
        const view = Array.isArray(value) ? this.viewOf(value, rest !== null) : value;
        if (!(view instanceof ListView)) return false;
        const spare = view.end - view.start - before.length - after.length;
        if (rest ? spare < 0 || !this.fits(rest, view.without(before.length, after.length), path) : spare !== 0)
          return false;
        return this.allFit(before, view, view.start, path) && this.allFit(after, view, view.end - after.length, path);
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

  private allFit(parts: readonly ValuePattern[], { items }: ListView, from: number, path: ValuePath | null): boolean {
    let at = from;
    for (const part of parts) {
      if (!this.fits(part, items[at], path && [...path, at])) return false;
      at++;
    }
    return true;
  }

  /** An action may use a slot twice. The first use counts. */
  private fill(slot: number, list: readonly unknown[] | null, only: unknown, paths: ValuePath[] | null): true {
    if (this.slots[slot]?.use === this.use) return true;
    const items = this.clear(slot);
    items.list = list;
    items.only = only;
    items.paths = paths;
    items.size = list ? list.length : 1;
    this.size += items.size;
    if (items.size > 0) this.filled[this.filledCount++] = items;
    return true;
  }

  private clear(slot: number): SlotItems {
    const items = this.slots[slot] ?? new SlotItems(slot);
    this.slots[slot] = items;
    items.use = this.use;
    items.size = items.taken = 0;
    items.isNull = false;
    items.offsets = null;
    return items;
  }
}

export function isOpaquePattern(pattern: ValuePattern): boolean {
  if (pattern.kind === "object") return pattern.fields.some(([, part]) => isOpaquePattern(part));
  if (pattern.kind !== "list") return pattern.kind === "opaque";
  return [...pattern.before, ...(pattern.rest ? [pattern.rest] : []), ...pattern.after].some(isOpaquePattern);
}
