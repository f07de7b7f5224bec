import { type AnyRecord, isPositionValue, isRecord, isTokenValue, lastOf } from "@tbnf/runtime";

/** Where the parts of a value stood in their source, as far as positions and tokens say. */
export class SourceOffsets {
  private readonly positionKeys: readonly string[];
  private readonly known = new Map<unknown, number>();

  constructor(positionKeys: readonly string[]) {
    this.positionKeys = positionKeys;
  }

  /** Any offset within the value, which is enough to compare it with its neighbours. NaN if it has none. */
  of(value: unknown): number {
    const open: { readonly owner: unknown; readonly parts: unknown[] }[] = [{ owner: null, parts: [value] }];
    for (let top = lastOf(open); top; top = lastOf(open)) {
      if (top.parts.length === 0) {
        open.pop();
        continue;
      }
      const part = top.parts.pop();
      if (!isRecord(part)) continue;
      const offset = this.known.get(part) ?? this.ownOf(part);
      if (offset >= 0) {
        for (const { owner } of open) this.known.set(owner, offset);
        return offset;
      }
      if (!this.known.has(part)) open.push({ owner: part, parts: Object.values(part) });
      this.known.set(part, Number.NaN);
    }
    return Number.NaN;
  }

  private ownOf(value: AnyRecord): number {
    if (isTokenValue(value)) return Number(value.start);
    for (const key of this.positionKeys) {
      const position = value[key];
      if (isPositionValue(position)) return position.start;
    }
    return Number.NaN;
  }
}
