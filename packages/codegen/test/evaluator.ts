import { CODE_POINTS, hasChar, UTF8, UTF16 } from "@tbnf/core";
import { compareColumns, isFirstOnLine } from "@tbnf/runtime";

// A target that shares no choice with TypeScript's: any code unit, state in one object, and a counter for depth.

const UNITS_OF = new Map([
  [UTF8, (char) => [...new TextEncoder().encode(char)]],
  [UTF16, (char) => char.split("").map((unit) => unit.charCodeAt(0))],
  [CODE_POINTS, (char) => [char.codePointAt(0)]],
]);

const NO_MATCH = Symbol();
const SILENT = 2 ** 30;

const OPERATORS = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "+": (a, b) => a + b,
  "*": (a, b) => a * b,
  not: (a) => !a,
};

function functionOfSnippet({ parameters, code }) {
  const run = new Function("fail", ...parameters.map(({ name }) => name), `return (${code.text});`);
  return (...args) => {
    try {
      return run(
        () => {
          throw NO_MATCH;
        },
        ...args,
      );
    } catch (error) {
      if (error !== NO_MATCH) throw error;
      return NO_MATCH;
    }
  };
}

/** Runs the code of an ordered parser. Gives `{ value, end }`, `{ offset }` or `{ tooDeep }`, in UTF-16 offsets. */
export function evaluate(code, encoding, rule, text, { externs = {}, partial = false, maxDepth = 400 } = {}) {
  const unitsOf = UNITS_OF.get(encoding);
  const units = [...text].flatMap(unitsOf);
  // For each offset that starts a character, the same in UTF-16 units. Reading at any other is a fault.
  const boundaries = [];
  let [inUnits, inText] = [0, 0];
  for (const char of [...text, ""]) {
    boundaries[inUnits] = inText;
    if (char) [inUnits, inText] = [inUnits + unitsOf(char).length, inText + char.length];
  }
  const toText = (offset) => {
    if (boundaries[offset] === undefined) throw new Error(`the offset ${offset} is within a character`);
    return boundaries[offset];
  };
  const position = (start, end) => ({ start: toText(start), end: toText(end) });
  const pointAt = (offset) => text.codePointAt(toText(offset)) ?? -1;
  const widthOf = (point) => unitsOf(String.fromCodePoint(point)).length;
  const columnOf = (offset, margin) =>
    offset === units.length ? "end" : compareColumns(text, toText(offset), margin < 0 ? -1 : toText(margin));
  const state = new Map([["listenFrom", 0]]);
  let farthest = 0;
  let depth = 0;

  const miss = (offset) => {
    if (offset >= state.get("listenFrom")) farthest = Math.max(farthest, offset);
  };
  const addEntry = (memo, key, scope, offset, listenFrom, end, index) =>
    memo.entries.set(`${key} ${scope} ${offset}`, memo.all.push({ listenFrom, end, index }));
  const operations = {
    appended: (list, item) => [...list, item],
    push: (list, item) => list.push(item),
    truncate: (list, length) => list.splice(length),
    length: (list) => list.length,
    itemAt: (list, index) => list[index],
    noMatch: () => NO_MATCH,
    failed: (result) => result === NO_MATCH,
    succeeded: (result) => result !== NO_MATCH,
    input: () => text,
    inputLength: () => units.length,
    unitAt: (offset) => units[offset] ?? -1,
    unitInScan: (offset) => units[offset],
    pointAt: (offset) => (offset < units.length ? pointAt(offset) : -1),
    widthAt: (offset) => widthOf(pointAt(offset)),
    widthOf,
    startsWith: (prefix, offset) => text.startsWith(prefix, toText(offset)),
    slice: (from, to) => (from < 0 ? "" : text.slice(toText(from), toText(to))),
    spanOf: (from, to, start) => (from < 0 ? position(start, start) : position(from, to)),
    silent: () => SILENT,
    miss,
    missExtern: miss,
    missSame: miss,
    sameEnd(from, to, offset) {
      const end = offset + to - from;
      const isSame = from < 0 || units.slice(from, to).every((unit, index) => unit === units[offset + index]);
      return isSame && boundaries[end] !== undefined ? end : -1;
    },
    startsLine: (offset) => offset === units.length || isFirstOnLine(text, toText(offset)),
    isOffside: (margin, offset) =>
      offset !== margin && operations.startsLine(offset) && !["right", "end"].includes(columnOf(offset, margin)),
    isIndented: (margin, offset) => columnOf(offset, margin) === "right",
    isAligned: (_notes, _listens, margin, offset) =>
      margin >= 0 && ["aligned", "end"].includes(columnOf(offset, margin)),
    placeOfMiss: (_notes, _margin, offset) => offset,
    missToken: (_notes, _margin, offset) => miss(offset),
    noLineNotes: () => null,
    stopAt(looking, offset, _expected, label) {
      if (!looking) throw { offset: toText(label ? offset : Math.max(farthest, offset)) };
    },
    isRejection: (result) => result.error !== undefined,
    checkFailed: (result) => !result,
    refusalReason: () => "refused",
    refusalOffset: () => -1,
    named(offset, start, _expected, routine) {
      const outer = state.get("listenFrom");
      miss(start);
      state.set("listenFrom", Math.max(start, offset) + 1);
      const result = routine(offset);
      state.set("listenFrom", outer);
      return result;
    },
    context: () => undefined,
    externFailed: (result) => result.error !== undefined,
    checkedEnd: (end) => boundaries.indexOf(end),
    newMemo: () => ({ entries: new Map(), all: [] }),
    findEntry(memo, key, scope, offset, listenFrom) {
      const entry = memo.entries.get(`${key} ${scope} ${offset}`) ?? 0;
      return entry && memo.all[entry - 1].listenFrom <= Math.max(listenFrom, offset) ? entry : 0;
    },
    entryEnd: (memo, entry) => memo.all[entry - 1].end,
    entryIndex: (memo, entry) => memo.all[entry - 1].index,
    addEntry,
    addRounds: (memo, key, scope, offsets, listenFrom, end) =>
      offsets.map((offset) => addEntry(memo, key, scope, offset, listenFrom, end, -1)),
    noResult: () => ({ at: -1, value: NO_MATCH, end: -1, recordedFrom: 0, scope: 0, contentFrom: -1, contentTo: -1 }),
  };

  const placeOf = (variable, locals) =>
    variable.storage === "support" ? [state, variable.name] : [variable.storage === "state" ? state : locals, variable];

  function built({ kind, definition }, parts) {
    if (kind === "primitive") return position(...parts);
    if (kind !== "named") return kind === "optional" ? null : parts;
    const fields = Object.fromEntries(definition.fields.map(({ name }, index) => [name, parts[index]]));
    return definition.tag === null ? fields : { $type: definition.tag, ...fields };
  }

  function compute(value, locals) {
    const one = (operand) => compute(operand, locals);
    const { kind, operator, operands } = value;
    if (operator === "and") return operands.every(one);
    if (operator === "or") return operands.some(one);
    if (operator === "if") return one(operands[one(operands[0]) ? 1 : 2]);
    const args = operands.map(one);
    const meanings = {
      constant: () => value.value,
      char: () => value.code,
      variable: () => {
        const [owner, key] = placeOf(value.variable, locals);
        return owner.get(key);
      },
      routine: () => functionOf(value.routine, new Map()),
      lambda: () => functionOf(value, locals),
      extern: () => {
        const bound = value.extern.path.reduce((owner, name) => owner[name], externs);
        return value.extern.signature.kind === "rule" ? (input, offset) => bound(input, toText(offset)) : bound;
      },
      snippet: () => functionOfSnippet(value.snippet),
      expectation: () => value.labels,
      operator: () => OPERATORS[operator](...args),
      inSet: () => hasChar(value.set, args[0]),
      operation: () => operations[value.operation](...args),
      call: () => args[0](...args.slice(1)),
      build: () => built(value.type, args),
      field: () => args[0][value.name],
      convert: () => args[0],
    };
    return meanings[kind]();
  }

  /** Gives the jump or return that left the statements, if one did. */
  function run(body, locals) {
    for (const statement of body) {
      const { kind, value, label, head } = statement;
      let exit = null;
      if (kind === "break" || kind === "continue") return statement;
      if (kind === "return") return { result: compute(value, locals) };
      if (kind === "evaluate") compute(value, locals);
      if (kind === "setField") compute(statement.object, locals)[statement.name] = compute(value, locals);
      if ((kind === "declare" || kind === "assign") && value) {
        const [owner, key] = placeOf(statement.variable, locals);
        owner.set(key, compute(value, locals));
      }
      if (kind === "block" || (kind === "if" && compute(statement.test, locals))) exit = run(statement.body, locals);
      while (
        kind === "loop" &&
        !exit &&
        (head.test ? compute(head.test, locals) : !head.offset || locals.get(head.offset) < units.length)
      ) {
        exit = run(statement.body, locals);
        if (exit?.kind === "continue" && exit.label === label) exit = null;
      }
      if (exit && !(label && exit.label === label)) return exit;
    }
  }

  function functionOf(routine, outer) {
    const { parameters, body } = routine;
    return (...args) => {
      depth += Number(code.recursive.has(routine));
      if (depth > maxDepth) throw new Error("too deep");
      const { result } = run(body, new Map([...outer, ...parameters.map((it, index) => [it, args[index]])]));
      depth -= Number(code.recursive.has(routine));
      return result;
    };
  }

  for (const variable of code.state) state.set(variable, compute(variable.initial));
  const { routine, skip: skipper } = code.engine.entries.get(rule);
  const skip = (offset) => (skipper ? functionOf(skipper, [])(offset) : offset);
  try {
    const value = functionOf(routine, [])(skip(0));
    const stop = value === NO_MATCH ? -1 : partial ? state.get("end") : skip(state.get("end"));
    if (value !== NO_MATCH && (partial || stop === units.length)) return { value, end: toText(stop) };
    return { offset: toText(Math.max(farthest, stop)) };
  } catch (error) {
    if ("offset" in error) return error;
    if (error.message === "too deep") return { tooDeep: true };
    throw error;
  }
}
