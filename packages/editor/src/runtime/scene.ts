import type { Anchor, Attempt, Frame } from "./frames.ts";
import type { Machine } from "./machine.ts";
import { type Cut, NOTHING } from "./repairs.ts";

/** A token at which a repair could apply, and what was tried there. */
export interface Place {
  readonly unit: number;
  readonly attempts: readonly Attempt[];
  readonly startsLine: boolean;
}

/** What a failed run was doing over the last few tokens. */
export interface Scene {
  /** The place of the failure first, and then those before it. */
  readonly places: readonly Place[];
  /** The unit to report, which may lie within a word, and what could have come there. */
  readonly unit: number;
  readonly expected: string[];
  readonly anchor: Anchor | null;
  readonly depth: number;
}

/** A rule that could be cut short at a place, with all that it has called. */
export interface Floor extends Cut {
  /** The states that called it. */
  readonly calls: readonly number[];
}

const PLACES = 8;
const FLOORS = 64;

/** `from` is the first unit that a repair may have. `span` is a guess at how many units the places take. */
export function surveyFailure(machine: Machine, failure: number, from: number, span: number): Scene {
  const watch = Math.max(failure - span * 2, from * 2);
  const { attempts, withinWord, anchor } = machine.inspect(watch);
  const byUnit = new Map<number, Attempt[]>();
  for (const attempt of attempts) {
    if (attempt.pos > failure) continue;
    const known = byUnit.get(attempt.pos >> 1);
    if (known) known.push(attempt);
    else byUnit.set(attempt.pos >> 1, [attempt]);
  }
  if (byUnit.size < PLACES / 2 && watch > from * 2) return surveyFailure(machine, failure, from, span * 8);
  const units = [...new Set([failure >> 1, ...byUnit.keys()])].sort((a, b) => b - a);
  const places = units.slice(0, PLACES).map((unit, index) => {
    const startsLine = hasLineBreak(machine, units[index + 1] ?? unit, unit);
    return { unit, attempts: byUnit.get(unit) ?? [], startsLine };
  });
  const tried = byUnit.get(failure >> 1) ?? [];
  const missed = (withinWord[0]?.pos ?? 0) >> 1 > failure >> 1 ? withinWord : tried;
  const expected = [...new Set(missed.flatMap((attempt) => machine.expectedOf(attempt)))].sort();
  return {
    places,
    unit: (missed[0]?.pos ?? failure) >> 1,
    expected,
    // Where the window was cut off by the repair before, what is chosen here depends on that one too.
    anchor: watch > from * 2 && anchor && anchor.pos >= from * 2 ? anchor : null,
    depth: tried[0]?.frame.depth ?? 0,
  };
}

export function hasLineBreak(machine: Machine, from: number, to: number): boolean {
  return /[\r\n]/.test(machine.text.slice(machine.offsetOf(from), machine.offsetOf(to)));
}

/** The calls under way at the place, each once, those of its first attempt first and innermost first. */
export function framesAt(attempts: readonly Attempt[]): Set<Frame> {
  const frames = new Set<Frame>();
  for (const attempt of attempts) {
    for (let frame: Frame | null = attempt.frame; frame?.parent && !frames.has(frame); frame = frame.parent)
      frames.add(frame);
  }
  return frames;
}

/** Innermost first. To cut a rule that ends its caller is to cut the caller, so those are left out. */
export function floorsAt(machine: Machine, { unit, attempts }: Place): Floor[] {
  const floors = new Map<string, { floor: number; spared: number[]; calls: number[] }>();
  for (const { start, routine, call, parent } of framesAt(attempts)) {
    if (start >= unit * 2 || (parent?.parent && parent.start === start && machine.isTailCall(call))) continue;
    const spared: number[] = [];
    for (let outer = parent; outer?.parent && outer.start === start; outer = outer.parent) spared.push(outer.routine);
    const key = spared.length > 0 ? `${start} ${routine}` : `${start}`;
    const floor = floors.get(key) ?? { floor: start, spared: [], calls: [] };
    floor.spared.push(...spared);
    floor.calls.push(call);
    floors.set(key, floor);
    if (floors.size === FLOORS) break;
  }
  return [...floors.values()].sort((a, b) => b.floor - a.floor);
}

/** The terminals that could stand before the token at `next`. Those of outer rules, which close and separate, come first. */
export function terminalsBefore(machine: Machine, attempts: readonly Attempt[], next: number): number[] {
  const fitting = attempts.filter(
    ({ terminal, state }) => terminal !== NOTHING && machine.canSuppose(terminal) && machine.allowsAfter(state, next),
  );
  return [...new Set(fitting.sort((a, b) => a.frame.depth - b.frame.depth).map(({ terminal }) => terminal))];
}
