import { CallGraph } from "./call-graph.ts";
import type { CharMachine } from "./char-machine.ts";
import { type Anchor, type Expectation, type Explanation, type Frame, framesAt, type Prospects } from "./frames.ts";
import { NOTHING, type RemoteRepair, type Unwinding } from "./repairs.ts";
import { hasLineBreak } from "./trials.ts";

/** A token at which a repair could apply, and what was tried there. */
export interface RepairPoint extends Prospects {
  readonly unit: number;
  readonly startsLine: boolean;
}

/** What a failed run was doing over the last few tokens. */
export interface ErrorContext {
  /** The point of the failure first, and then those before it. */
  readonly points: readonly [RepairPoint, ...RepairPoint[]];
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
  readonly frames: readonly Frame[];
}

/** A guess. */
const CHARACTERS_A_TOKEN = 6;
const MOST_TARGETS = 200;

/** `from` is the first unit that a repair may have. `span` is a guess at how many units that many points take. */
export function errorContextOf<Context>(
  machine: CharMachine<Context>,
  failure: number,
  from: number,
  count: number,
  span: number = count * CHARACTERS_A_TOKEN,
): ErrorContext {
  const rerunFrom = Math.max(failure - span * 2, from * 2);
  const calls = new CallGraph();
  const { expectations, withinWord, anchor, stop } = machine.inspect(rerunFrom, { calls });
  const byUnit = new Map<number, Expectation[]>();
  for (const expectation of expectations) {
    if (expectation.pos > failure) continue;
    const known = byUnit.get(expectation.pos >> 1);
    if (known) known.push(expectation);
    else byUnit.set(expectation.pos >> 1, [expectation]);
  }
  if (byUnit.size < count / 2 && rerunFrom > from * 2) return errorContextOf(machine, failure, from, count, span * 8);
  const earlier = [...byUnit.keys()].filter((unit) => unit < failure >> 1).sort((a, b) => b - a);
  const pointAt = (unit: number, before = unit): RepairPoint => {
    return { unit, expectations: byUnit.get(unit) ?? [], calls, startsLine: hasLineBreak(machine, before, unit) };
  };
  const points: ErrorContext["points"] = [
    pointAt(failure >> 1, earlier[0]),
    ...earlier.slice(0, count - 1).map((unit, index) => pointAt(unit, earlier[index + 1])),
  ];
  const tried = byUnit.get(failure >> 1) ?? [];
  const reasons = withinWord.filter(({ pos, reason }) => reason !== undefined && pos >> 1 === failure >> 1);
  const missed = (withinWord[0]?.pos ?? 0) >> 1 > failure >> 1 ? withinWord : [...tried, ...reasons];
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

export function unwindTargetOf(frame: Frame): UnwindTarget {
  // These have called it without consuming anything first.
  const callers: number[] = [];
  for (let outer = frame.parent; outer?.parent && outer.start === frame.start; outer = outer.parent)
    callers.push(outer.routine);
  return { unwindFrom: frame.start, callers, shortfalls: null, frames: [frame] };
}

/** Innermost first. To end a rule that is the last of its caller is to end the caller, so those are left out. */
export function unwindTargetsAt<Context>(
  machine: CharMachine<Context>,
  { unit, expectations }: RepairPoint,
): UnwindTarget[] {
  const targets = new Map<string, UnwindTarget>();
  for (const frame of framesAt(expectations)) {
    const { start, routine, call, parent } = frame;
    if (start >= unit * 2 || (parent?.parent && parent.start === start && machine.isTailCall(call))) continue;
    const target = unwindTargetOf(frame);
    const key = target.callers.length > 0 ? `${start} ${routine}` : `${start}`;
    const { callers = [], frames = [] } = targets.get(key) ?? {};
    targets.set(key, { ...target, callers: [...callers, ...target.callers], frames: [...frames, frame] });
    if (targets.size === MOST_TARGETS) break;
  }
  return [...targets.values()].sort((a, b) => b.unwindFrom - a.unwindFrom);
}
