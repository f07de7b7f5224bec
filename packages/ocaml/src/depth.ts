import { cyclesOf } from "@tbnf/core";
import { expressionsWithin, type Program, type Routine, statementsWithin } from "@tbnf/native";

/** Half of what Linux and macOS give the main thread. */
const STACK_WORDS = 2 ** 19;
/** For the temporaries of a function, and for the engine's calls between two rules. */
const SPARE_WORDS = 32;

/** How many levels of calls the stack holds. A frame has a word for each value that is kept across a call. */
export function safeDepthOf({ routines }: Program): number {
  const callees = (it: Routine): Routine[] =>
    expressionsWithin(it.body).flatMap((value) => (value.kind === "call" ? [value.routine] : []));
  const wordsOf = ({ body }: Routine): number => {
    const places = statementsWithin(body).flatMap((it) =>
      it.kind === "assign" && it.place.kind === "variable" ? [it.place.variable] : [],
    );
    const widest = expressionsWithin(body).reduce(
      (most, it) => Math.max(most, it.kind === "build" ? it.operands.length : 0),
      0,
    );
    return new Set(places.filter(({ storage }) => storage === "local")).size + widest;
  };
  const largest = cyclesOf(routines, callees)
    .flat()
    .reduce((most, it) => Math.max(most, wordsOf(it)), 0);
  return Math.floor(STACK_WORDS / (SPARE_WORDS + largest) / 100) * 100 || 100;
}
