import {
  bodiesOf,
  type Expression,
  expressionsOf,
  expressionsWithin,
  type Routine,
  type Statement,
} from "@tbnf/native";

/** A method has at most 65,535 bytes of code, and HotSpot never compiles one of more than 8,000. */
export const MOST_BYTES = 7000;

/** A class has at most 65,535 constants, and a thing that it names takes about four. */
const MOST_MENTIONS = 10_000;

const sizes = new WeakMap<Expression | Statement, number>();

function measured(it: Expression | Statement, measure: () => number): number {
  const size = sizes.get(it) ?? measure();
  sizes.set(it, size);
  return size;
}

export const sum = <Item>(items: readonly Item[], sizeOf: (item: Item) => number): number =>
  items.reduce((total, it) => total + sizeOf(it), 0);

/** About how many bytes of code it takes, and rather more than less. */
export function sizeOfValue(value: Expression): number {
  return measured(value, () => {
    const { kind, operands } = value;
    const isJoined = kind === "build" || kind === "operator";
    const own = kind === "inSet" ? 12 * Math.min(value.set.length, 4) : kind === "primitive" ? 7 : 4;
    return own + (isJoined ? 4 * operands.length : 0) + sum(operands, sizeOfValue);
  });
}

export function sizeOf(statement: Statement): number {
  return measured(statement, () => {
    const table = statement.kind === "switch" ? sum(statement.cases, ({ numbers }) => 8 * numbers.length) : 0;
    const bodies = sum(bodiesOf(statement), (body) => 2 + sum(body, sizeOf));
    return 4 + table + sum(expressionsOf(statement), sizeOfValue) + bodies;
  });
}

/** The items in their order, in runs that each fit in a method. */
export function runsOf<Item>(items: readonly Item[], sizeOfItem: (item: Item) => number): Item[][] {
  const runs: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const size = sizeOfItem(item);
    if (size > room) {
      runs.push([]);
      room = MOST_BYTES;
    }
    runs.at(-1)?.push(item);
    room -= size;
  }
  return runs;
}

/** The routines in as many classes as their constants need. The first has those that are pinned. */
export function classesOf(routines: readonly Routine[], isPinned: (routine: Routine) => boolean): Routine[][] {
  const numbers = new Map<Routine, number>();
  let [mentions, number] = [new Set<unknown>(), 0];
  for (const routine of [...routines.filter(isPinned), ...routines.filter((it) => !isPinned(it))]) {
    if (mentions.size > MOST_MENTIONS && !isPinned(routine)) [mentions, number] = [new Set(), number + 1];
    numbers.set(routine, number);
    mentions.add(routine);
    for (const it of expressionsWithin(routine.body)) mentions.add(mentionIn(it));
  }
  return Array.from({ length: number + 1 }, (_, at) => routines.filter((it) => numbers.get(it) === at));
}

function mentionIn(value: Expression): unknown {
  if (value.kind === "call") return value.routine;
  if (value.kind === "member") return value.field;
  if (value.kind === "constant") return typeof value.value === "number" && value.value < 2 ** 15 ? 0 : value.value;
  if (value.kind === "variable") return value.variable.storage !== "local" && value.variable;
  if (value.kind === "inSet") return value.set;
  if (value.kind === "build") return value.type.kind === "named" && value.type.definition;
  return ["field", "lambda", "extern"].includes(value.kind) && value;
}
