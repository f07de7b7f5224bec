import { type CharSet, intersect, MAX_CODE_POINT, subtract, union } from "../model/char-set.ts";

/** How a target stores its input. Offsets count the encoding's units. */
export interface Encoding {
  readonly units: CharSet;
  /** The code points that take several units, and the units that they are made of. */
  readonly wide: CharSet;
  /** Within each range of `wide`, it never falls as the code point rises. */
  firstUnitOfWide(code: number): number;
}

export const UTF16: Encoding = {
  units: [[0, 0xffff]],
  wide: [
    [0xd800, 0xdfff],
    [0x10000, MAX_CODE_POINT],
  ],
  // A lone surrogate stands for itself.
  firstUnitOfWide: (code) => (code > 0xffff ? 0xd800 + ((code - 0x10000) >> 10) : code),
};

export const UTF8: Encoding = {
  units: [[0, 0xff]],
  wide: [[0x80, MAX_CODE_POINT]],
  firstUnitOfWide: (code) =>
    code < 0x800 ? 0xc0 + (code >> 6) : code < 0x10000 ? 0xe0 + (code >> 12) : 0xf0 + (code >> 18),
};

export const CODE_POINTS: Encoding = { units: [[0, MAX_CODE_POINT]], wide: [], firstUnitOfWide: (code) => code };

/** The units that the code points start with. */
export function leadingUnitsOf(set: CharSet, { wide, firstUnitOfWide }: Encoding): CharSet {
  const leads = intersect(set, wide).map(([first, last]) => [firstUnitOfWide(first), firstUnitOfWide(last)] as const);
  return union([subtract(set, wide), leads]);
}
