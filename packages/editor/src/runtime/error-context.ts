import type { Anchor, Expectation, Explanation, Frame } from "./frames.ts";
import type { Machine } from "./machine.ts";
import { NOTHING, type RemoteRepair, type Unwinding } from "./repairs.ts";

/** A token at which a repair could apply, and what was tried there. */
export interface RepairPoint {
  readonly unit: number;
  readonly expectations: readonly Expectation[];
  readonly startsLine: boolean;
}

/** What a failed run was doing over the last few tokens. */
export interface ErrorContext {
  /** The point of the failure first, and then those before it. */
  readonly points: readonly RepairPoint[];
  /** The unit to report, which may lie within a word, and what could have come there. */
  readonly unit: number;
  readonly explanation: Explanation;
  /** Where a repair that changes nothing lets a refused match pass, or NOTHING. */
  readonly waiver: number;
  readonly remote: RemoteRepair | null;
  readonly anchor: Anchor | null;
  readonly depth: number;
}

/** A rule that could be ended early at a point, with all that it has called. */
export interface UnwindTarget extends Unwinding {
  /** The states that called it. */
  readonly calls: readonly number[];
}

const MOST_POINTS = 8;
const MOST_TARGETS = 64;

/** `from` is the first unit that a repair may have. `span` is a guess at how many units the points take. */
export function errorContextOf(machine: Machine, failure: number, from: number, span: number): ErrorContext {
  const rerunFrom = Math.max(failure - span * 2, from * 2);
  const { expectations, withinWord, anchor, stop } = machine.inspect(rerunFrom);
  const byUnit = new Map<number, Expectation[]>();
  for (const expectation of expectations) {
    if (expectation.pos > failure) continue;
    const known = byUnit.get(expectation.pos >> 1);
    if (known) known.push(expectation);
    else byUnit.set(expectation.pos >> 1, [expectation]);
  }
  if (byUnit.size < MOST_POINTS / 2 && rerunFrom > from * 2) return errorContextOf(machine, failure, from, span * 8);
  const units = [...new Set([failure >> 1, ...byUnit.keys()])].sort((a, b) => b - a);
  const points = units.slice(0, MOST_POINTS).map((unit, index) => {
    const startsLine = hasLineBreak(machine, units[index + 1] ?? unit, unit);
    return { unit, expectations: byUnit.get(unit) ?? [], startsLine };
  });
  const tried = byUnit.get(failure >> 1) ?? [];
  const missed = (withinWord[0]?.pos ?? 0) >> 1 > failure >> 1 ? withinWord : tried;
  const unit = (missed[0]?.pos ?? failure) >> 1;
  const label = stop?.label ?? null;
  // Nothing is noted within whitespace.
  const isOwn = stop !== null && (label !== null || stop.unit > unit);
  const waiver =
    stop === null || stop.waiver === NOTHING || stop.waiver + 1 < from ? NOTHING : Math.max(stop.waiver, from);
  const remote = machine.remoteRepairFor(tried, failure >> 1);
  return {
    points,
    remote: remote && remote.at >= from ? remote : null,
    unit: isOwn ? stop.unit : unit,
    explanation: isOwn ? { expected: [...stop.expected], reword: (usual) => label ?? usual } : machine.explain(missed),
    waiver,
    // Where the window was cut off by the repair before, what is chosen here depends on that one too.
    anchor: !remote && rerunFrom > from * 2 && anchor && anchor.pos >= from * 2 ? anchor : null,
    depth: tried[0]?.frame.depth ?? 0,
  };
}

export function hasLineBreak(machine: Machine, from: number, to: number): boolean {
  return /[\r\n]/.test(machine.text.slice(machine.offsetOf(from), machine.offsetOf(to)));
}

/** The calls under way at the point, each once, those of its first expectation first and innermost first. */
export function framesAt(expectations: readonly Expectation[]): Set<Frame> {
  const frames = new Set<Frame>();
  for (const expectation of expectations) {
    for (let frame: Frame | null = expectation.frame; frame?.parent && !frames.has(frame); frame = frame.parent)
      frames.add(frame);
  }
  return frames;
}

/** The routines that have called the frame's without consuming anything first. */
export function callersAtStartOf({ start, parent }: Frame): number[] {
  const callers: number[] = [];
  for (let outer = parent; outer?.parent && outer.start === start; outer = outer.parent) callers.push(outer.routine);
  return callers;
}

/** Innermost first. To end a rule that is the last of its caller is to end the caller, so those are left out. */
export function unwindTargetsAt(machine: Machine, { unit, expectations }: RepairPoint): UnwindTarget[] {
  const targets = new Map<string, { unwindFrom: number; callers: number[]; calls: number[] }>();
  for (const frame of framesAt(expectations)) {
    const { start, routine, call, parent } = frame;
    if (start >= unit * 2 || (parent?.parent && parent.start === start && machine.isTailCall(call))) continue;
    const callers = callersAtStartOf(frame);
    const key = callers.length > 0 ? `${start} ${routine}` : `${start}`;
    const target = targets.get(key) ?? { unwindFrom: start, callers: [], calls: [] };
    target.callers.push(...callers);
    target.calls.push(call);
    targets.set(key, target);
    if (targets.size === MOST_TARGETS) break;
  }
  return [...targets.values()].sort((a, b) => b.unwindFrom - a.unwindFrom);
}

/** The terminals that could stand before the token at `next`. Those of outer rules, which close and separate, come first. */
export function terminalsBefore(machine: Machine, expectations: readonly Expectation[], next: number): number[] {
  const fitting = expectations.filter(
    ({ terminal, state }) => terminal !== NOTHING && machine.canInsert(terminal) && machine.allowsAfter(state, next),
  );
  return [...new Set(fitting.sort((a, b) => a.frame.depth - b.frame.depth).map(({ terminal }) => terminal))];
}
