/** Whether an operation depends on its operands and the input alone, reads the parser's state, or changes something. */
export type Effect = "none" | "reads" | "writes";

/** What a target provides, in place or in its support file. Operands are evaluated from left to right. */
export const OPERATIONS = {
  // Lists.
  /** `(list, item)`: the list with the item at its end. The old list is not used again. */
  appended: "none",
  /** `(list, item)` */
  push: "writes",
  /** `(list, length)` */
  truncate: "writes",
  /** `(list)` */
  length: "reads",
  /** `(list, index)` */
  itemAt: "reads",

  // The results of rules.
  noMatch: "none",
  /** `(result)` */
  failed: "none",
  succeeded: "none",

  // The input. Offsets count the target's units, and a read past the end gives -1.
  input: "none",
  inputLength: "none",
  /** `(offset)` */
  unitAt: "none",
  /** `(offset)`, within a loop that scans, where there is known to be one. */
  unitInScan: "none",
  /** `(offset)`: the code point that starts there. */
  pointAt: "none",
  /** `(offset)`: how many units that has. */
  widthAt: "none",
  /** `(code point)` */
  widthOf: "none",
  /** `(text, offset)` */
  startsWith: "none",
  /** `(from, to)`. From -1 to -1 is the empty text. */
  slice: "none",
  /** `(from, to, start)`: the position from one to the other, or if `from` is -1, the empty one at `start`. */
  spanOf: "none",

  /** `(from, to, offset)`: where that text ends if it comes again at the offset, or -1. */
  sameEnd: "none",

  // Layout. A margin is the offset of the token that set it, or -1.
  /** `(offset)`: whether it is first on its line, or the end of the input. */
  startsLine: "none",
  /** `(margin, offset)` */
  isOffside: "none",
  isIndented: "none",
  /** `(notes, listens, margin, offset)` */
  isAligned: "writes",
  /** `(notes, margin, offset)`: where a failure at the offset counts. */
  placeOfMiss: "writes",
  /** `(notes, margin, offset, expectation)`: records a failure there. */
  missToken: "writes",
  noLineNotes: "none",

  // Errors.
  /** An offset that no input reaches. While listening starts there, no failure is recorded. */
  silent: "none",
  /** `(offset, expectation)`: records a failure. */
  miss: "writes",
  /** `(offset, label)`: records the failure of an extern rule. */
  missExtern: "writes",
  /** `(offset, from, to)`: records that this text did not come again. */
  missSame: "writes",
  /** `(looking, offset, expectation, label)`: unless `looking` is 1, ends the parse with a final error. */
  stopAt: "writes",
  /** `(offset, start, expectation, routine)`: runs a rule whose name stands for all that is missed at its start. */
  named: "writes",
  /** `(rule's name, offset, routine)`: runs a rule between two trace events. */
  traced: "writes",
  /** `(rule's name, offset)` */
  traceRecall: "writes",

  // The user's functions.
  /** The `context` option. */
  context: "none",
  /** `(check's result)`: whether it has a final `error`. */
  isRejection: "none",
  /** `(check's result)`: whether it is false. */
  checkFailed: "none",
  /** What the last snippet to refuse its value gave to `fail`. */
  refusalReason: "reads",
  /** The offset that it gave, or less than 0. */
  refusalOffset: "reads",
  /** `(extern's result)` */
  externFailed: "none",
  /** `(end, start, input, extern's name)`: the end, unless it is not an offset from the start on. */
  checkedEnd: "writes",

  // Memoisation. An entry is a number, and 0 stands for none.
  newMemo: "none",
  /** `(memo, key, scope, offset, listenFrom)`: the entry. */
  findEntry: "reads",
  /** `(memo, entry)`: where its match ends, or -1. */
  entryEnd: "reads",
  /** `(memo, entry)`: the index that was stored with it. */
  entryIndex: "reads",
  /** `(memo, key, scope, offset, listenFrom, end, index)` */
  addEntry: "writes",
  /** `(memo, key, scope, offsets, listenFrom, end)` */
  addRounds: "writes",
  /** A `RuleResult` that is at no offset. */
  noResult: "none",

  // A descent through tokens.
  /** `(depth, limit)`: whether the descent has to give up. */
  isPastDescent: "none",
  /** `(descent, index)`: the kind of that token. */
  kindAt: "none",
  /** `(descent, mark)`: adds to the derivation. */
  addMark: "writes",

  // The derivation of a text of tokens, which is the first operand of each.
  /** Which arm was taken, from 0. */
  nextArm: "writes",
  /** Whether an optional part is there, or a loop goes round again. */
  more: "writes",
  nextToken: "writes",
  nextText: "writes",
  /** `(derivation, count)` */
  skipTokens: "writes",
  tokenIndex: "reads",
  /** The index of the first token of the left-recursive node that has just been entered. */
  chainStart: "reads",
  /** `(derivation, index)`: the position from that token to the last one read. */
  positionFrom: "reads",
  /** `(derivation, routine)`: the value of a rule, built without recursion. */
  readDeep: "writes",
  /** `(derivation, routine, depth)`: the value of a left-recursive rule. */
  readChain: "writes",
} as const satisfies Record<string, Effect>;

export type Operation = keyof typeof OPERATIONS;
