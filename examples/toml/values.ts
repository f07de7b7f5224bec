/** Ends the parse with an error: at the offset, or where the value starts. */
export type Fail = (message: string, offset?: number) => never;

/** A date, a time of day or both. Only one with an offset is an instant. */
export class DateTime {
  /** As `1979-05-27`. */
  readonly date: string | null;
  /** As `07:32:00.999`, with every digit that was written. */
  readonly time: string | null;
  /** As `Z` or `-07:00`. */
  readonly offset: string | null;

  constructor(date: string | null, time: string | null, offset: string | null) {
    this.date = date;
    this.time = time;
    this.offset = offset;
  }

  /** In the form of RFC 3339. */
  toJSON(): string {
    return [this.date, this.time].filter((part) => part !== null).join("T") + (this.offset ?? "");
  }
}

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const twoDigits = (text: string, at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

export function dateTimeOf(date: string | null, time: string | null, offset: string | null, fail: Fail): DateTime {
  if (date !== null) {
    const [year, month, day] = [twoDigits(date, 0) * 100 + twoDigits(date, 2), twoDigits(date, 5), twoDigits(date, 8)];
    const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
    if (day < 1 || day > (DAYS_IN_MONTH[month - 1] ?? 0) + leapDay) fail(`there is no day ${date}`);
  }
  // A minute can have a leap second.
  if (time !== null && (twoDigits(time, 0) > 23 || twoDigits(time, 3) > 59 || twoDigits(time, 6) > 60))
    fail(`there is no time ${time}`);
  if (offset !== null && offset.length > 1 && (twoDigits(offset, 1) > 23 || twoDigits(offset, 4) > 59))
    fail(`there is no offset ${offset}`);
  return new DateTime(date, time, offset === "z" ? "Z" : offset);
}

const withoutUnderscores = (text: string): string => (text.includes("_") ? text.replace(/_/g, "") : text);

/** A bigint only where a number would lose digits. */
export function integerOf(text: string, fail: Fail): number | bigint {
  const digits = withoutUnderscores(text);
  const value = Number(digits);
  // Adding zero turns -0 into 0.
  if (Number.isSafeInteger(value)) return value + 0;
  const exact = BigInt(digits);
  return BigInt.asIntN(64, exact) === exact ? exact : fail(`${text} does not fit in 64 bits`);
}

export function floatOf(text: string): number {
  return Number(text.endsWith("inf") ? text.replace("inf", "Infinity") : withoutUnderscores(text));
}

const ESCAPES: Record<string, string> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", '"': '"', "\\": "\\" };

/** The grammar has checked the escapes. A backslash at the end of a line stands for nothing. */
export function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(?:u.{4}|U.{8}|[ \t\r\n]+|.)/g, (written) => {
    const letter = written.charAt(1);
    if (letter === "u" || letter === "U") return String.fromCodePoint(Number.parseInt(written.slice(2), 16));
    return ESCAPES[letter] ?? "";
  });
}
