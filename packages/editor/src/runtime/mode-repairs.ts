import { NO_PREDICATES, type Scanner } from "@tbnf/runtime";
import type { Explanation } from "./frames.ts";
import type { Lexemes } from "./lexemes.ts";
import { isBracket, type Recovery, type RepairSearch, type SearchEffort } from "./recovery.ts";
import { NOWHERE } from "./repairs.ts";
import type { TokenMachine } from "./token-machine.ts";
import { hasLineBreak } from "./trials.ts";

// Some lexers enter a mode at a bracket, most often to hide line breaks within it. If that bracket is never closed, all
// the rest of the text is read in the wrong mode, and no repair of the tokens can help that. So the lexer is made to
// switch modes near the error.

/** The modes that an opening bracket pushes. */
export function bracketModesOf(scanner: Scanner, modeCount: number): Set<number> {
  const modes = new Set<number>();
  for (let mode = 0; mode < modeCount; mode++) {
    for (const bracket of "([{") {
      for (const { name, argument } of scanner.match(bracket, 0, mode, NO_PREDICATES)?.commands ?? [])
        if (name === "pushMode") modes.add(argument);
    }
  }
  return modes;
}

/** Before the search, puts right the modes that a bracket too many or too few has upset. */
export function withModesRepaired<Context>(
  machine: TokenMachine<Context>,
  bracketModes: ReadonlySet<number>,
  search: RepairSearch,
): RepairSearch {
  const { lexemes } = machine;
  const depthAt = (unit: number): number => lexemes.state.depthOf(lexemes.stackAt(unit));

  /** The first line break directly within the bracket that has led to the depth, or else the unit itself. */
  function endOfOpeningLine(unit: number, depth: number, from: number): number {
    let first = unit;
    for (let at = unit - 1; at >= from && depthAt(at) >= depth; at--)
      if (depthAt(at) === depth && hasLineBreak(machine, at, at + 1)) first = at;
    return first;
  }

  /** Null if the other modes call for no repair, or for more than a small one. */
  function searchAfter(unit: number, stack: number, from: number, effort: SearchEffort): Attempt | null {
    const undo = machine.switchModes(unit, stack);
    const recovery = machine.run() ? null : search(machine.farthest, from, effort);
    const { trial } = recovery ?? {};
    if (recovery && trial && trial.repair.to <= machine.nextToken(trial.repair.at)) {
      const progress = trial.lead ? NOWHERE : machine.offsetOf(trial.farthest >> 1);
      return { recovery: { ...recovery, trial: { ...trial, lead: null } }, progress, unit, stack, undo };
    }
    undo();
    return null;
  }

  /** A closing bracket too many has the lexer leave a mode too early, so that a later one finds none to leave. */
  function keepingMode(failure: number, from: number, effort: SearchEffort): Recovery {
    const failed = failure >> 1;
    const plain = search(failure, from, effort);
    const stack = lexemes.stackAt(failed);
    if (depthAt(failed + 1) >= depthAt(failed) || !bracketModes.has(lexemes.state.modeOf(stack))) return plain;
    if (plain.trial?.cells) return dependingOn(NOWHERE, plain);
    const closer = firstIdleCloser(failed + 1);
    if (!/^[)\]]$/.test(machine.literalOf(machine.kindAt(closer)) ?? "")) return dependingOn(closer * 2 + 2, plain);
    const progress = machine.offsetOf((plain.trial?.farthest ?? 0) >> 1);
    const kept = searchAfter(failed + 1, stack, from, effort);
    if (kept && kept.progress > progress) return switched(kept, failed, plain.explanation);
    kept?.undo();
    return dependingOn(NOWHERE, plain);
  }

  /** The first closing bracket from the unit on that has no opening one there and pops no mode, or else the last unit. */
  function firstIdleCloser(from: number): number {
    let unit = from;
    for (let open = 0; unit < machine.lastUnit; unit++) {
      const literal = machine.literalOf(machine.kindAt(unit)) ?? "";
      if (/[([{]$/.test(literal)) open++;
      else if (!isBracket(literal)) continue;
      else if (open > 0) open--;
      else if (depthAt(unit + 1) === depthAt(unit)) break;
    }
    return unit;
  }

  return (failure, from, effort) => {
    const failed = failure >> 1;
    if (effort.leastSkip > 0 || failed === machine.lastUnit) return search(failure, from, effort);
    // The line breaks before the failed token are outside the bracket, unless that token is the bracket.
    const unit = depthAt(failed + 1) > depthAt(failed) ? failed + 1 : Math.max(machine.previousToken(failed) + 1, from);
    const { open, stack, lastSeen } = withoutUnclosed(lexemes, unit, bracketModes);
    if (stack === null) return dependingOn(lastSeen * 2, keepingMode(failure, from, effort));
    const offset = machine.offsetOf(failed);
    const explanation = machine.explain(machine.inspect(failure).expectations);
    const early = endOfOpeningLine(unit, lexemes.state.depthOf(open), from);
    const { stack: earlyStack } = withoutUnclosed(lexemes, early, bracketModes);
    let best = early < unit && earlyStack !== null ? searchAfter(early, earlyStack, from, effort) : null;
    if (best?.progress !== NOWHERE) {
      best?.undo();
      const late = searchAfter(unit, stack, from, effort);
      if (late && late.progress > (best?.progress ?? 0)) best = late;
      else {
        late?.undo();
        if (best) machine.switchModes(best.unit, best.stack);
      }
    }
    if (!best) return dependingOn(NOWHERE, search(failure, from, effort));
    return switched(best, machine.visibleFrom(lexemes.indexAt(offset)), explanation);
  };
}

/** A search with the lexer switched to a stack at a unit. */
interface Attempt {
  readonly recovery: Recovery;
  /** The offset that reading has got to. */
  readonly progress: number;
  readonly unit: number;
  readonly stack: number;
  readonly undo: () => void;
}

/** The error is still the one that the parser reports. */
function switched({ recovery, undo }: Attempt, unit: number, explanation: Explanation): Recovery {
  return { ...recovery, unit, explanation, anchor: null, horizon: NOWHERE, undo };
}

function dependingOn(horizon: number, recovery: Recovery): Recovery {
  const { trial } = recovery;
  const lead = trial?.lead ? { ...trial.lead, horizon: Math.max(trial.lead.horizon, horizon) } : null;
  return { ...recovery, horizon: Math.max(recovery.horizon, horizon), trial: trial && { ...trial, lead } };
}

/**
 * `open` is the part of the stack at the unit that is never popped. `stack` is the whole without the modes of brackets
 * at the top of that part, or null if there are none.
 */
function withoutUnclosed(
  lexemes: Lexemes,
  unit: number,
  bracketModes: ReadonlySet<number>,
): { open: number; stack: number | null; lastSeen: number } {
  const { state } = lexemes;
  const isBracketed = (stack: number): boolean => state.depthOf(stack) > 0 && bracketModes.has(state.modeOf(stack));
  const closed: number[] = [];
  let open = lexemes.stackAt(unit);
  let outermost = NOWHERE;
  for (let stack = open; stack > 0; stack = state.stackBelow(stack))
    if (isBracketed(stack)) outermost = state.depthOf(stack);
  let lastSeen = unit;
  while (state.depthOf(open) >= outermost && lastSeen < lexemes.count - 1) {
    const depth = state.depthOf(lexemes.stackAt(++lastSeen));
    for (; state.depthOf(open) > depth; open = state.stackBelow(open)) closed.push(state.modeOf(open));
  }
  if (!isBracketed(open)) return { open, stack: null, lastSeen };
  let base = open;
  while (isBracketed(base)) base = state.stackBelow(base);
  return { open, stack: closed.reduceRight((below, mode) => state.stackOf(mode, below), base), lastSeen };
}
