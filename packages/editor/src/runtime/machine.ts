import { lastOf, remembered } from "@tbnf/runtime";
import { CallGraph, type Remainders } from "./call-graph.ts";
import { type Cell, ERROR_SITE, makeCell, STRETCH_SITE, wrapCells } from "./cells.ts";
import type { Ascent } from "./descents.ts";
import type { Expectation, Explanation, Frame, Inspection, Loop, Prospects } from "./frames.ts";
import { packCells } from "./packing.ts";
import { makeRepair, NOWHERE, type Repair, Repairs, type Unwinding } from "./repairs.ts";
import { type Damage, type Ending, type Result, Results } from "./results.ts";
import { Rope } from "./rope.ts";
import { keyOfScope, OUTERMOST, type Scope } from "./scopes.ts";

const DEEPEST_ANCHOR = 200;

/** What the machines for ordered and for context-free choice share: a memory that survives edits, and repairs. */
export abstract class Machine implements Remainders {
  text: Rope = Rope.EMPTY;
  readonly repairs = new Repairs();
  /** After a run: the last position that it looked at, and the last at which a token could have come. */
  reach = 0;
  farthest = 0;
  /** While completing: the token at the unit counts as one that stands at the offset. */
  cursor: { readonly unit: number; readonly offset: number } | null = null;
  protected scope: Scope = OUTERMOST;
  protected results = new Results(0);
  protected inspection: Inspection | null = null;
  protected work = 0;
  /** How many units away the latest `ask` has looked. */
  protected sight = NOWHERE;
  /** Where `recall` and `passRounds` leave their findings. The endings are `shift` positions further on now. */
  protected endings: Ending | null = null;
  protected shift = 0;
  protected round: { pos: number; state: number; cells: Cell | null } = { pos: 0, state: 0, cells: null };
  private readonly keyCount: number;
  /** For each key, the outcome of its latest call, which the next arm often repeats. */
  private readonly latestStart: Int32Array;
  private readonly latestScope: Float64Array;
  private readonly latestReach: Int32Array;
  private readonly latestFarthest: Int32Array;
  private readonly latestEndings: (Ending | null)[];
  /** Work that is cheaper to do again than to remember. Remembering all the rest keeps the time polynomial. */
  private readonly smallWork: number;

  constructor(keyCount: number, smallWork: number) {
    this.keyCount = keyCount;
    this.smallWork = smallWork;
    this.latestStart = new Int32Array(keyCount);
    this.latestScope = new Float64Array(keyCount);
    this.latestReach = new Int32Array(keyCount);
    this.latestFarthest = new Int32Array(keyCount);
    this.latestEndings = new Array(keyCount).fill(null);
  }

  /** Whether a second match of the start rule may begin at the unit. */
  abstract allowsRestart(unit: number): boolean;
  /** The number of the unit that stands for the end of the text. */
  abstract get lastUnit(): number;
  abstract offsetOf(unit: number): number;
  /** The offset at which the token at the unit ends. */
  abstract endOfToken(unit: number): number;
  /** The unit of the token after the one at this unit. */
  abstract nextToken(unit: number): number;
  abstract missingAt(state: number): number;
  abstract stateAfter(state: number): number;
  /** The cells of text that no rule has read. */
  abstract skippedCells(from: number, to: number): Cell | null;
  /** What an error lists for the expectation. */
  abstract expectedOf(expectation: Expectation): readonly string[];
  /** The end of the text is expected like a terminal, but cannot be inserted. */
  abstract canInsert(terminal: number): boolean;
  abstract literalOf(terminal: number): string | null;
  /** The name of a terminal that is a named token. */
  abstract tokenNameOf(terminal: number): string | null;
  /** The rule that the call matches, and whether the rule began before the call did. */
  abstract ruleOf(
    call: Pick<Frame, "routine">,
  ): { name: string; isLink: boolean; isLevel?: boolean; isHidden?: boolean } | null;
  /** The units at which a token that started at the offset could be read, in order. */
  abstract unitsAt(offset: number): number[];
  /** Follows the edit that has just been made to `text`. */
  protected abstract replace(start: number, end: number, inserted: string): Damage;
  protected abstract ask(pos: number, question: number): number;
  /** The cells of the whole text, or null. */
  protected abstract execute(): Cell | null;
  /** Adds the frame's open decisions to the anchor. False if one of them can still lead somewhere. */
  protected abstract isSettled(frame: Frame, starts: number[], states: (number | string)[]): boolean;

  /** What an error says of the expectations that were missed at its place. */
  explain(missed: readonly Expectation[]): Explanation {
    return { expected: [...new Set(missed.flatMap((it) => this.expectedOf(it)))].sort(), reword: null };
  }

  /** What the terminal can be called by: its name, and its literal in JSON quotes. */
  namesOf(terminal: number): string[] {
    const literal = this.literalOf(terminal);
    return [this.tokenNameOf(terminal) ?? [], literal === null ? [] : JSON.stringify(literal)].flat();
  }

  /** Those of the expectations that a completion offers. */
  offered(expectations: readonly Expectation[]): readonly Expectation[] {
    return expectations;
  }

  /** Null if more than the edited text may be read differently now. */
  edit(start: number, end: number, inserted: string): Damage | null {
    this.text = this.text.replace(start, end, inserted);
    return this.forget(this.replace(start, end, inserted));
  }

  /** Drops what the damage makes unsure. Null if more than that is. */
  protected forget(damage: Damage, asksAll = false): Damage | null {
    this.results.edit(damage);
    const [from, to] = asksAll ? [0, NOWHERE] : [damage.from, damage.to + damage.shift];
    const hasChanged = this.results.askAgain(from, to, (pos, known) => {
      const answer = this.ask(pos, known.question);
      known.sight = this.sight;
      return answer;
    });
    return hasChanged ? null : damage;
  }

  /** Reads the text under the repairs in force. */
  run(): Cell | null {
    this.latestStart.fill(-1);
    this.reach = this.farthest = this.work = 0;
    return this.execute();
  }

  inspect(
    rerunFrom: number,
    { recordFrom = rerunFrom, anchorBefore = rerunFrom, calls = null }: Partial<Inspection> = {},
  ): Inspection {
    const inspection: Inspection = {
      rerunFrom,
      recordFrom,
      expectations: [],
      anchorBefore,
      calls,
      arrivals: [],
      withinWord: [],
      anchor: null,
      stop: null,
      results: new Map(),
    };
    this.inspection = inspection;
    try {
      this.run();
    } finally {
      this.inspection = null;
    }
    return inspection;
  }

  /** All that would be tried at the unit if its token matched nothing, if those rules ended there, or after a terminal. */
  prospectsAt(unit: number, unwinding: Unwinding | null = null, after: number = NOWHERE): Prospects {
    const calls = new CallGraph();
    const { count } = this.repairs;
    const place = after === NOWHERE ? unit * 2 : unit * 2 + 1;
    this.repairs.add(makeRepair(unit, unwinding, after, unit));
    try {
      const { expectations } = this.inspect(unit * 2, { calls });
      return { expectations: expectations.filter(({ pos }) => pos === place), calls };
    } finally {
      this.repairs.truncate(count);
    }
  }

  /** Whether the result of the call is known, in which case it is in `endings`. */
  protected recall(key: number, pos: number): boolean {
    const scope = keyOfScope(this.scope, pos);
    if (this.latestStart[key] === pos && this.latestScope[key] === scope) {
      this.endings = this.latestEndings[key] ?? null;
      this.shift = 0;
      this.extend(this.latestReach[key] ?? 0, this.latestFarthest[key] ?? 0);
      return true;
    }
    const result = this.inspection?.results.get(scope)?.get(pos * this.keyCount + key) ?? this.find(key, pos);
    if (!result) return false;
    this.endings = result.endings;
    this.shift = pos - result.origin;
    this.extend(result.reach + this.shift, result.farthest + this.shift);
    return true;
  }

  /** Whether the calls down to this one can be passed over: nothing is known of them, and nothing need be. */
  protected mayDescend(key: number, pos: number): boolean {
    return (
      this.smallWork > 0 &&
      this.inspection === null &&
      this.latestStart[key] !== pos &&
      this.repairs.find(pos) === null &&
      !this.results.hasAnyAt(pos)
    );
  }

  /** Ends a call. Its result is remembered unless it depends on more than the text. The counters are still its own. */
  protected leave(frame: Frame, found: Ending | null, isFinal: boolean): Ending | null {
    const { key, start } = frame;
    const { inspection } = this;
    const isLarge = isFinal && this.work - frame.outerWork >= this.smallWork;
    // Several endings share most of their cells, which packing would copy.
    const packs = isLarge && inspection === null && found !== null && found.after === null;
    const endings = packs ? { pos: found.pos, cells: packCells(found.cells, null), after: null } : found;
    this.extend(frame.reach, frame.farthest);
    if (isFinal && inspection === null) {
      this.noteLatest(key, start, endings);
      if (isLarge) this.results.add(this.resultOf(key, start, endings, 0, null), start);
    } else if (isFinal && inspection !== null && (isLarge || this.reach >= inspection.rerunFrom)) {
      // Each call that is run again runs exactly once, so what an inspection records does not depend on what was remembered.
      const result = this.resultOf(key, start, endings, 0, null);
      remembered(inspection.results, result.scope, () => new Map()).set(start * this.keyCount + key, result);
    }
    if (isLarge) this.work = frame.outerWork + 1;
    return endings;
  }

  /** Ends the calls of an ascent, given the ending of the innermost. `key` is that of the outermost. */
  protected leavePassed({ site }: Ascent, key: number, start: number, inner: Ending): Ending {
    const { pos, cells } = inner;
    const length = this.offsetOf(pos >> 1) - this.offsetOf(start >> 1);
    const ending = site === null ? inner : { pos, cells: wrapCells(null, site, length, cells), after: null };
    this.noteLatest(key, start, ending);
    return ending;
  }

  /**
   * For a frame that is between two rounds of a loop, with no other way to go on. Gathers the rounds so far, passes over
   * those that are known, and leaves the place to go on from in `round`.
   */
  protected passRounds(frame: Frame, base: number, state: number, pos: number, cells: Cell | null): void {
    const { round, inspection } = this;
    round.pos = pos;
    round.state = state;
    round.cells = cells;
    for (;;) {
      if (inspection) this.noteAnchor(inspection, frame);
      const key = ~(base + round.state);
      const known = this.find(key, round.pos);
      const { loop } = frame;
      if (!known && this.work - (loop === null ? frame.outerWork : loop.work) < this.smallWork) return;
      if (loop && !inspection && (round.pos > loop.start || key !== loop.key)) {
        const ending = { pos: round.pos, cells: packCells(round.cells, loop.before), after: null };
        const result = this.resultOf(loop.key, loop.start, ending, round.state, null);
        this.results.add(result, loop.start);
        this.work = loop.work + 1;
        this.append(loop, result, loop.start, loop.before);
      }
      this.restart(frame, key);
      if (!known || !frame.loop) return;
      const shift = round.pos - known.origin;
      this.extend(known.reach + shift, known.farthest + shift);
      this.append(frame.loop, known, round.pos, round.cells);
      round.pos = (known.endings?.pos ?? 0) + shift;
      round.state = known.state;
      this.restart(frame, ~(base + round.state));
    }
  }

  /** The list with the text that the repair skips. */
  protected withSkipped(cells: Cell | null, repair: Repair): Cell | null {
    const length = this.offsetOf(repair.to) - this.offsetOf(repair.at);
    return repair.to > repair.at ? makeCell(cells, ERROR_SITE, length, length, repair.skipped) : cells;
  }

  /** Whether the repair ends the frame, which has come to it. */
  protected isUnwound(frame: Frame, repair: Repair): boolean {
    // Rounds that a frame with another start would read differently are of no use to remember.
    if (frame.loop && repair.unwindFrom < frame.loop.start) frame.loop = null;
    if (frame.start < repair.unwindFrom || frame.start >= repair.at * 2 || frame.parent === null) return false;
    return frame.start > repair.unwindFrom || !repair.callers.includes(frame.routine);
  }

  /** Whether the frame, which the repair ends at the state, is a match. If not, the text gives no ground for it. */
  protected mayEndEarly({ routine, start }: Frame, state: number, { shortfalls }: Repair): boolean {
    if (shortfalls === null) return true;
    return this.missingAt(state) <= (shortfalls.get(start)?.find((it) => it.routine === routine)?.missing ?? 0);
  }

  protected extend(reach: number, farthest: number): void {
    if (reach > this.reach) this.reach = reach;
    if (farthest > this.farthest) this.farthest = farthest;
  }

  private noteLatest(key: number, start: number, endings: Ending | null): void {
    this.latestStart[key] = start;
    this.latestScope[key] = keyOfScope(this.scope, start);
    this.latestReach[key] = this.reach;
    this.latestFarthest[key] = this.farthest;
    this.latestEndings[key] = endings;
  }

  private find(key: number, pos: number): Result | null {
    const rerunFrom = this.inspection?.rerunFrom ?? NOWHERE;
    for (let result = this.results.find(key, keyOfScope(this.scope, pos), pos); result; result = result.half) {
      const reach = pos + result.reach - result.origin;
      if (reach < rerunFrom && this.repairs.fingerprint(pos, reach) === result.fingerprint) return result;
    }
    return null;
  }

  private resultOf(key: number, origin: number, endings: Ending | null, state: number, half: Result | null): Result {
    const { reach, farthest } = this;
    const fingerprint = this.repairs.fingerprint(origin, reach);
    return {
      key,
      scope: keyOfScope(this.scope, origin),
      place: 0,
      origin,
      endings,
      reach,
      farthest,
      fingerprint,
      state,
      half,
    };
  }

  private restart(frame: Frame, key: number): void {
    const { pos, cells } = this.round;
    frame.reach = Math.max(frame.reach, this.reach);
    frame.farthest = Math.max(frame.farthest, this.farthest);
    this.reach = this.farthest = pos;
    frame.loop = { done: frame.loop?.done ?? [], start: pos, key, before: cells, work: this.work };
  }

  /** Adds a stretch that follows the cells `before`. */
  private append({ done }: Loop, result: Result, start: number, before: Cell | null): void {
    const spanOf = (stretch: Result | undefined): number => (stretch?.endings?.pos ?? 0) - (stretch?.origin ?? 0);
    let cells = before;
    while (!this.inspection && done.length > 1 && spanOf(done[done.length - 2]?.result) <= spanOf(result))
      cells = this.mergeLast(done);
    done.push({ result, start, before: cells });
    cells = this.withStretch(cells, result, start);
    while (
      !this.inspection &&
      done.length > 1 &&
      spanOf(done[done.length - 2]?.result) <= 2 * spanOf(lastOf(done)?.result)
    ) {
      cells = this.mergeLast(done);
    }
    this.round.cells = cells;
  }

  /** Returns the list up to the end of the merged stretch. */
  private mergeLast(done: Loop["done"]): Cell | null {
    const second = done.pop();
    const first = done.pop();
    if (!first || !second) return null;
    const [one, other] = [first.start - first.result.origin, second.start - second.result.origin];
    const cells = this.withStretch(this.withStretch(null, first.result, first.start), second.result, second.start);
    const reach = Math.max(first.result.reach + one, second.result.reach + other);
    const result: Result = {
      key: first.result.key,
      scope: first.result.scope,
      place: 0,
      origin: first.start,
      endings: { pos: (second.result.endings?.pos ?? 0) + other, cells, after: null },
      reach,
      farthest: Math.max(first.result.farthest + one, second.result.farthest + other),
      fingerprint: this.repairs.fingerprint(first.start, reach),
      state: second.result.state,
      half: first.result,
    };
    this.results.add(result, first.start);
    done.push({ result, start: first.start, before: first.before });
    return this.withStretch(first.before, result, first.start);
  }

  private withStretch(cells: Cell | null, { endings, origin }: Result, start: number): Cell {
    const end = start + (endings?.pos ?? 0) - origin;
    return wrapCells(cells, STRETCH_SITE, this.offsetOf(end >> 1) - this.offsetOf(start >> 1), endings?.cells ?? null);
  }

  private noteAnchor(inspection: Inspection, top: Frame): void {
    const { pos, state } = this.round;
    if (pos > inspection.rerunFrom || top.depth > DEEPEST_ANCHOR) return;
    const states: (number | string)[] = [state];
    const starts: number[] = [];
    let { reach } = this;
    for (let frame: Frame | null = top; frame; frame = frame.parent) {
      if (!this.isSettled(frame, starts, states)) return;
      reach = Math.max(reach, frame.reach, frame.outerReach);
      states.push(frame.call);
      starts.push(frame.start);
    }
    for (let scope = this.scope; scope.outer !== null; scope = scope.outer) {
      states.push(scope.key, scope.rounds);
      if (scope.margin !== 0) starts.push(scope.marginAt * 2);
    }
    if (reach < inspection.anchorBefore) inspection.anchor = { pos, reach, states, starts };
  }
}
