// What depends on the code unit or on Unicode's tables. A target in another language has its own of each.

/** How many units a code point takes. */
export const widthOfPoint = (point: number): number => (point > 0xffff ? 2 : 1);

/** Whether the unit is a character by itself. */
export const isWholeChar = (unit: number): boolean => unit < 0xd800 || unit > 0xdfff;

export const isWithinChar = (text: string, offset: number): boolean => (text.codePointAt(offset - 1) ?? 0) > 0xffff;

export const isWordPoint = (point: number): boolean => /[\p{L}\p{N}_]/u.test(String.fromCodePoint(point));

/** Whether it would look like nothing, or like a space. */
export const isInvisiblePoint = (point: number): boolean => /[\p{C}\p{Z}]/u.test(String.fromCodePoint(point));
