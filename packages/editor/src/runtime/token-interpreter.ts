import {
  END_KIND,
  kindsAt,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_RETURN,
  NET_SET,
  NET_TEST,
  NET_TOKEN,
} from "@tbnf/runtime";
import { type Cell, GROUP_SITE, MISSING, makeCell, padOf } from "./cells.ts";
import type { Descent } from "./descents.ts";
import type { Lexemes } from "./lexemes.ts";
import { Machine } from "./machine.ts";
import { isTerminal, NOTHING, NOWHERE, positionAfter, RESTART, wholeRule } from "./repairs.ts";
import type { Ending } from "./results.ts";
import type { TokenProgram } from "./token-program.ts";
import {
  dropThread,
  ENDED,
  forkThread,
  isOutranked,
  parkThread,
  positionsOf,
  runsBefore,
  type Thread,
  type TokenFrame,
} from "./token-threads.ts";

const LONGEST_SHARED_TRIVIA = 64;

/**
 * Runs the network of a context-free grammar. Within a call, all alternatives advance through the tokens together and
 * in order of rank, so a call's result is every place where it can end, each with its best derivation. That depends
 * on nothing outside the call, which is what lets it be used again after an edit.
 */
export abstract class TokenInterpreter extends Machine {
  readonly program: TokenProgram;
  readonly lexemes: Lexemes;
  private readonly sharedTrivia: (Cell | undefined)[][] = [];

  constructor(program: TokenProgram, lexemes: Lexemes, smallWork = 400) {
    super(program.network.routines.length, smallWork);
    this.program = program;
    this.lexemes = lexemes;
  }

  abstract testPredicate(pos: number, predicate: number): boolean;

  /** The first unit from this one on that the parser sees. */
  visibleFrom(unit: number): number {
    const { kinds } = this.lexemes;
    let next = unit;
    while ((kinds[next] ?? 0) < 0) next++;
    return next;
  }

  protected triviaCells(from: number, to: number, before: Cell | null): Cell | null {
    const { lexemes } = this;
    const { kinds } = lexemes;
    let cells = before;
    for (let unit = from; unit < to; unit++) {
      const kind = ~(kinds[unit] ?? 0);
      const length = lexemes.startOf(unit + 1) - lexemes.startOf(unit);
      if (cells !== null || length > LONGEST_SHARED_TRIVIA) {
        cells = makeCell(cells, this.program.hiddenSiteOf(kind), length, length, null);
        continue;
      }
      this.sharedTrivia[kind] ??= new Array(LONGEST_SHARED_TRIVIA + 1).fill(undefined);
      const shared = this.sharedTrivia[kind];
      cells = shared[length] ?? makeCell(null, this.program.hiddenSiteOf(kind), length, length, null);
      shared[length] = cells;
    }
    return cells;
  }

  protected execute(): Cell | null {
    const { program, repairs, inspection } = this;
    const { viable, isLoop } = program;
    const { operations, args, nexts, routines } = program.network;
    const sites = program.tokenSites;
    const { lexemes } = this;
    const { kinds } = lexemes;
    const recordFrom = inspection?.recordFrom ?? NOWHERE;

    const first = this.visibleFrom(0);
    let frame = this.enter(null, null, routines.length - 1, first * 2, null);
    let thread = frame.best;
    if (thread) thread.cells = this.triviaCells(0, first, null);
    if (thread) this.noteArrival(NOTHING, frame, thread.state, thread.pos);
    for (;;) {
      if (thread === null) {
        thread = frame.waiting?.pop() ?? null;
        if (thread !== null) continue;
        const { parent, caller, best } = frame;
        let endings = this.leave(frame, best, parent !== null);
        if (parent === null || caller === null) return best?.cells ?? null;
        let { descent } = frame;
        if (descent?.outer && endings?.after === null && endings.pos > frame.start && !repairs.find(endings.pos)) {
          const ascent = program.descents.ascentOf(descent, kinds[endings.pos >> 1] ?? 0);
          descent = ascent.to;
          endings = this.leavePassed(ascent, descent.routine, frame.start, endings);
        }
        if (descent?.outer && endings !== null) {
          // The call was passed over on the way in, and has to be run after all.
          frame = this.enter(parent, caller, descent.outer.routine, frame.start, descent.outer, frame);
          thread = frame.best;
        } else {
          this.extend(frame.outerReach, frame.outerFarthest);
          frame = parent;
          thread = this.resume(frame, caller, endings, 0);
        }
        continue;
      }
      const { waiting } = frame;
      if (waiting !== null && waiting.length > 0 && !runsBefore(thread, waiting[waiting.length - 1] ?? thread)) {
        parkThread(frame, thread);
        thread = null;
        continue;
      }
      const { state, pos } = thread;
      this.work++;
      if (pos > this.farthest) this.extend(pos, pos);
      const operation = state === ENDED ? NET_RETURN : operations[state];
      if (operation === NET_RETURN) {
        if (waiting === null || waiting.length === 0) thread = null;
        else if (state !== ENDED) thread.state = ENDED;
        else {
          frame.recent ??= [];
          frame.recent.push(thread);
          thread = null;
        }
        continue;
      }
      const unit = pos >> 1;
      const repair = repairs.find(pos);
      if (repair !== null && this.isUnwound(frame, repair)) {
        if (this.mayEndEarly(frame, state, repair)) thread.state = ENDED;
        else {
          dropThread(frame, thread);
          thread = null;
        }
        continue;
      }
      if (repair !== null && repair.insert < 0) {
        if (repair.insert === RESTART && frame.parent === null) thread.state = routines[frame.routine] ?? 0;
        thread.cells = this.withSkipped(thread.cells, repair);
        thread.pos = positionAfter(repair);
        continue;
      }
      const kind = repair === null ? (kinds[unit] ?? 0) : repair.insert;
      const argument = args[state] ?? 0;
      let goesOn = false;
      switch (operation) {
        case NET_TOKEN:
        case NET_SET: {
          if (pos >= recordFrom) this.note(pos, state, frame);
          goesOn = operation === NET_TOKEN ? kind === argument : program.sets[argument]?.has(kind) === true;
          if (!goesOn) break;
          const site = sites[kind] ?? GROUP_SITE;
          if (repair !== null) {
            thread.cells = this.withSkipped(makeCell(thread.cells, site, 0, 0, MISSING), repair);
            thread.pos = positionAfter(repair);
            break;
          }
          const next = this.visibleFrom(unit + 1);
          const end = lexemes.startOf(next);
          const trivia = next > unit + 1 ? this.triviaCells(unit + 1, next, null) : null;
          thread.cells = makeCell(
            thread.cells,
            site,
            end - lexemes.startOf(unit),
            end - lexemes.startOf(unit + 1),
            trivia,
          );
          thread.pos = next * 2;
          if (inspection !== null) this.noteArrival(pos, frame, nexts[state] ?? 0, thread.pos);
          break;
        }
        case NET_DECIDE: {
          if (isLoop[state] === 1 && pos > frame.start && this.isAlone(frame, pos)) {
            this.passRounds(frame, 0, state, pos, thread.cells);
            thread.cells = this.round.cells;
            if (this.round.pos !== pos || this.round.state !== state) {
              thread.pos = this.round.pos;
              thread.state = this.round.state;
              continue;
            }
          }
          const arms =
            pos >= recordFrom || !isTerminal(kind)
              ? program.alternativesOf(state)
              : (viable[state]?.[kind] ?? program.findViable(state, kind));
          if (arms.length === 0) break;
          for (let arm = arms.length - 1; arm > 0; arm--)
            parkThread(frame, forkThread(thread, arms[arm] ?? 0, pos, thread.cells));
          thread.state = arms[0] ?? 0;
          continue;
        }
        case NET_CALL:
          inspection?.calls?.add(frame, state, argument, pos);
          if (repair !== null && kind === wholeRule(argument)) {
            const missing = makeCell(thread.cells, program.sites[argument] ?? GROUP_SITE, 0, 0, MISSING);
            thread.cells = this.withSkipped(missing, repair);
            thread.pos = positionAfter(repair);
            thread.state = nexts[state] ?? 0;
          } else if (this.recall(argument, pos)) thread = this.resume(frame, thread, this.endings, this.shift);
          else {
            const descent = repair === null ? program.descents.from(argument, kind) : null;
            frame =
              descent?.outer && this.mayDescend(descent.routine, pos)
                ? this.enter(frame, thread, descent.routine, pos, descent)
                : this.enter(frame, thread, argument, pos, null);
            thread = frame.best;
          }
          continue;
        case NET_END:
          if (pos >= recordFrom) this.note(pos, state, frame);
          goesOn = kind === END_KIND;
          break;
        case NET_TEST:
          goesOn = this.testPredicate(pos, argument);
          break;
      }
      if (goesOn) thread.state = nexts[state] ?? 0;
      else {
        dropThread(frame, thread);
        thread = null;
      }
    }
  }

  /** Has the thread go on from each ending of its call. Returns it, or null if there is none. */
  private resume(frame: TokenFrame, thread: Thread, endings: Ending | null, shift: number): Thread | null {
    const positions = endings?.after?.after ? positionsOf(endings, thread.pos - shift) : null;
    if (endings === null || (positions && isOutranked(thread, this.stateAfter(thread.state), positions, shift))) {
      dropThread(frame, thread);
      return null;
    }
    const { sites } = this.program;
    const { args, nexts, emptyNexts } = this.program.network;
    const { lexemes } = this;
    const { state, pos, cells } = thread;
    const site = sites[args[state] ?? 0] ?? GROUP_SITE;
    let last = thread;
    for (let ending: Ending | null = endings; ending !== null; ending = ending.after) {
      if (ending !== endings) last = forkThread(last, 0, 0, null);
      const end = ending.pos + shift;
      const length = lexemes.startOf(end >> 1) - lexemes.startOf(pos >> 1);
      const inner = ending.cells;
      last.cells =
        site === GROUP_SITE && inner?.previous === null
          ? cells === null
            ? inner
            : makeCell(cells, inner.site, length, inner.pad, inner.inner)
          : makeCell(cells, site, length, padOf(inner), inner);
      last.state = (end === pos ? emptyNexts[state] : nexts[state]) ?? 0;
      last.pos = end;
    }
    if (last === thread) return thread;
    // Parking drops threads, so it waits until all are linked.
    const forked: Thread[] = [];
    for (let next: Thread | null = thread; next !== null && next !== last.after; next = next.after) forked.push(next);
    if (positions)
      for (const [count, next] of forked.entries()) next.outranked = { state: next.state, positions, shift, count };
    for (const next of forked) parkThread(frame, next);
    return null;
  }

  /**
   * Whether the running thread is all that has come of the loop's last round. An ending that it has overtaken does not
   * count if the two tokens after it cannot follow the routine, as before a comma that could have been a trailing one.
   */
  private isAlone(frame: TokenFrame, pos: number): boolean {
    if (frame.waiting !== null && frame.waiting.length > 0) return false;
    const { kinds } = this.lexemes;
    const { recent } = frame;
    if (recent === null) return true;
    frame.recent = null;
    for (const ended of recent) {
      const next = this.visibleFrom((ended.pos >> 1) + 1);
      const isOvertaken = next * 2 <= pos && this.repairs.fingerprint(ended.pos, next * 2) === 0;
      if (isOvertaken && !this.program.allowsPairAfter(frame.routine, kinds[ended.pos >> 1] ?? 0, kinds[next] ?? 0))
        dropThread(frame, ended);
      else frame.loop = null;
    }
    return true;
  }

  private note(pos: number, state: number, frame: TokenFrame): void {
    for (const terminal of kindsAt(this.program.network, state))
      this.inspection?.expectations.push({ pos, terminal, state, frame });
  }

  private noteArrival(from: number, frame: TokenFrame, state: number, pos: number): void {
    const { inspection } = this;
    if (inspection?.calls && from < inspection.rerunFrom && pos >= inspection.rerunFrom)
      inspection.arrivals.push({ state, node: inspection.calls.nodeOf(frame) });
  }

  /** With `inner`, the frame of a call that began when that one did. */
  private enter(
    parent: TokenFrame | null,
    caller: Thread | null,
    routine: number,
    start: number,
    descent: Descent | null,
    inner: TokenFrame | null = null,
  ): TokenFrame {
    const frame: TokenFrame = {
      parent,
      routine,
      key: routine,
      call: caller === null ? 0 : caller.state,
      start,
      depth: parent === null ? 0 : parent.depth + 1,
      outerReach: inner === null ? this.reach : inner.outerReach,
      outerFarthest: inner === null ? this.farthest : inner.outerFarthest,
      outerWork: inner === null ? this.work : inner.outerWork,
      descent,
      loop: null,
      reach: 0,
      farthest: 0,
      caller,
      best: {
        state: this.program.network.routines[routine] ?? 0,
        pos: start,
        cells: null,
        before: null,
        after: null,
        outranked: null,
      },
      waiting: null,
      recent: null,
    };
    if (inner === null) this.reach = this.farthest = start;
    return frame;
  }
}
