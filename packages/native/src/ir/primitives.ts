/** What a target prints in place, or has in its support file. Every index is in range unless it says otherwise. */
export type Primitive =
  // Integers.
  | "min"
  | "max"
  /** `(a, b)`: their product modulo 2³², with a sign or without. It only goes into `^`, `>>>`, `&` and itself. */
  | "wrappingProduct"

  // Lists, vectors and buffers, which are the first operand.
  | "length"
  | "itemAt"
  /** `(items, index, item)` */
  | "setItem"
  | "push"
  /** Gives the last item, of one that is not empty. */
  | "pop"
  /** `(list, item)`: the list with the item at its end. The old list is not used again. */
  | "appended"
  /** `(items, length)` */
  | "truncate"
  /** `(vector, item)`, of integers or strings. `indexOf` may give -1. */
  | "includes"
  | "indexOf"
  /** `(vector, from, to)`: a new one. */
  | "sliceItems"
  | "reverse"
  /** Of strings, by code units or code points. */
  | "sort"
  /** `(vector, separator)` */
  | "join"
  /** `(items, value, from, to)`, of integers. */
  | "fill"
  /** `(length)`, of zeros. */
  | "newBuffer"
  /** `(source, from, to, target, start)`. The two buffers may be one, but the ranges do not overlap. */
  | "copyNumbers"

  // Strings, which are the first operand. Offsets count the target's units, and are never within a character.
  | "textLength"
  /** `(text, offset)`. Only this offset may be within a character. */
  | "textUnit"
  | "textPoint"
  /** `(text, from, to)` */
  | "textSlice"
  /** `(text, prefix)` */
  | "textStartsWith"
  /** `(text, part, from)`: its offset, or -1. The part is one ASCII character. */
  | "textIndexOf"
  /** `(text, count)` */
  | "repeat"
  /** Any number of strings. */
  | "concat"
  /** `(integer)` */
  | "decimal"
  /** `(integer)`, which is not negative, in lower case. */
  | "hexadecimal"

  // The input, which only the parser's routines read.
  | "input"
  | "inputLength"
  /** `(offset)`, or -1 at the end. */
  | "unitAt"
  | "pointAt"
  /** `(offset)`, which is before the end. */
  | "unitInScan"
  /** `(text, offset)` */
  | "startsWith"
  /** `(from, to)`. From -1 to -1 is the empty text. */
  | "slice"

  // Optionals and the results of rules.
  | "isNull"
  | "noMatch"
  | "failed"
  /** A `RuleResult` whose value is no match, whose `recordedFrom` and `scope` are 0, and whose other fields are -1. */
  | "noResult"

  // The user's functions.
  /** `(check's result)` */
  | "isRejection"
  | "checkFailed"
  /** `(extern's result)` */
  | "externFailed"
  /** `(message)`: a fault of the user's code, such as a hook that names no mode. It does not return. */
  | "misuse";

export const INPUT_PRIMITIVES: ReadonlySet<Primitive> = new Set<Primitive>([
  "input",
  "inputLength",
  "unitAt",
  "pointAt",
  "unitInScan",
  "startsWith",
  "slice",
]);

/** Those that change something. */
export const WRITING_PRIMITIVES: ReadonlySet<Primitive> = new Set<Primitive>([
  "setItem",
  "push",
  "pop",
  "appended",
  "truncate",
  "reverse",
  "sort",
  "fill",
  "copyNumbers",
  "misuse",
]);
