import { kindsAt, NET_SET } from "@tbnf/runtime";
import { callersAtStartOf, debtAt, leastDebt, neededCalls, type StackNode } from "./call-graph.ts";
import { Closings } from "./closings.ts";
import { isBracket, isSeparator, type Move } from "./recovery.ts";
import { makeRepair, NOTHING, RESTART, type Repair, type Unwinding, wholeRule } from "./repairs.ts";
import type { TokenMachine } from "./token-machine.ts";
import { EVERY_KIND, type Race, type Runner, type Stride } from "./token-race.ts";

/** A token at which a repair could apply, and the readings that come to it. */
export interface TokenPoint {
  readonly unit: number;
  readonly startsLine: boolean;
  readonly runners: readonly Runner[];
  /** Worked out when a move first needs them. */
  closings?: Closings;
  targets?: readonly StackNode[];
  prospects?: Stride;
  insertions?: readonly Insertion[];
}

/** A repair that has not been made yet. */
interface Candidate {
  readonly point: TokenPoint;
  /** The outermost call that it ends. */
  readonly target: StackNode | null;
  readonly insert: number;
  readonly to: number;
}

/** A kind of token, and the readings after it. */
interface Insertion {
  readonly kind: number;
  readonly runners: Runner[];
  debt: number;
}

const MOST_CLOSING_TARGETS = 100;
const MOST_SEPARATED_TARGETS = 8;

/** The field of a race. A repair's rank is the order in which it was entered. */
export class Candidates<Context> {
  /** By the unit at which they start. */
  readonly starters = new Map<number, Runner[]>();
  private readonly list: Candidate[] = [];
  private readonly machine: TokenMachine<Context>;
  private readonly race: Race;

  constructor(machine: TokenMachine<Context>, race: Race) {
    this.machine = machine;
    this.race = race;
  }

  /** The unit at which reading goes on. */
  resumesAt(rank: number): number {
    return this.list[rank]?.to ?? 0;
  }

  repairOf(rank: number): Repair | null {
    const candidate = this.list[rank];
    if (!candidate) return null;
    const { point, target, insert, to } = candidate;
    const unwinding: Unwinding | null = target && {
      unwindFrom: target.start,
      callers: callersAtStartOf(target),
      shortfalls: this.closingsAt(point).shortfallsOf([target]),
    };
    return makeRepair(point.unit, unwinding, insert, to);
  }

  addMove(move: Move, point: TokenPoint): void {
    const { unit } = point;
    const next = this.machine.nextToken(unit);
    switch (move) {
      case "close":
        this.addClosings(point, unit);
        break;
      case "delete":
        this.addSkip(point, next);
        break;
      case "complete":
      case "insert":
      case "replace": {
        point.insertions ??= this.insertionsOf(this.prospectsAt(point).takers);
        const debt = leastDebt(this.machine, point.runners);
        for (const { kind, runners, debt: left } of point.insertions) {
          const completes = left < debt || isSeparator(this.machine.literalOf(kind));
          if (move === "replace" || completes === (move === "complete"))
            this.add({ point, target: null, insert: kind, to: move === "replace" ? next : unit }, runners);
        }
        break;
      }
      case "fill": {
        const debt = leastDebt(this.machine, point.runners);
        for (const [routine, { callers }] of this.prospectsAt(point).called) {
          const calls =
            this.machine.ruleOf({ routine })?.isLink === false ? neededCalls(this.machine, callers, debt) : [];
          this.add({ point, target: null, insert: wholeRule(routine), to: unit }, this.race.past(calls));
        }
        break;
      }
      case "closeAndInsert":
        for (const target of this.targetsAt(point).slice(0, MOST_SEPARATED_TARGETS))
          this.addLiterals(point, target, isSeparator);
        break;
      default:
        move satisfies never;
    }
  }

  /** For a point far from the error. */
  addBrackets(point: TokenPoint): void {
    if (point.startsLine) this.addClosings(point, point.unit);
    this.addLiterals(point, null, isBracket);
    this.addSkip(point, this.machine.nextToken(point.unit));
  }

  addSkip(point: TokenPoint, to: number): void {
    this.add({ point, target: null, insert: NOTHING, to }, point.runners);
  }

  addClosings(point: TokenPoint, to: number): void {
    for (const target of this.targetsAt(point))
      this.add({ point, target, insert: NOTHING, to }, this.race.past(target.callers));
  }

  /** The start rule is over at the point, and begins again. */
  addRestart(point: TokenPoint, root: StackNode, to: number): void {
    const state = this.machine.program.network.routines[root.routine] ?? 0;
    this.add({ point, target: root, insert: RESTART, to }, [{ state, node: root }]);
  }

  private addLiterals(point: TokenPoint, target: StackNode | null, isWanted: (literal: string) => boolean): void {
    const { race } = this;
    const runners = target ? race.past(target.callers) : point.runners;
    for (const insert of this.machine.program.kindsSpelled(isWanted)) {
      const { takers } = race.stride(runners, point.unit, insert);
      this.add({ point, target, insert, to: point.unit }, race.past(takers));
    }
  }

  private add(candidate: Candidate, runners: readonly Runner[]): void {
    const { machine, starters } = this;
    const { to } = candidate;
    const fitting = runners.filter(({ state }) => machine.admits(state, to));
    if (fitting.length === 0) return;
    const rank = this.list.push(candidate) - 1;
    const others = starters.get(to) ?? [];
    for (const { state, node } of fitting) others.push({ state, node, rank });
    starters.set(to, others);
  }

  private prospectsAt(point: TokenPoint): Stride {
    point.prospects ??= this.race.stride(point.runners, point.unit, EVERY_KIND);
    return point.prospects;
  }

  private closingsAt(point: TokenPoint): Closings {
    point.closings ??= new Closings(this.machine, point.runners);
    return point.closings;
  }

  /** The innermost, and the one with which the text could end. */
  private targetsAt(point: TokenPoint): readonly StackNode[] {
    if (point.targets) return point.targets;
    const closings = this.closingsAt(point);
    const all = closings.unfinished().filter(({ start, callers }) => start < point.unit * 2 && callers.length > 0);
    const last = closings.lastUnfinished();
    point.targets = all.filter((node, index) => index < MOST_CLOSING_TARGETS || node === last);
    return point.targets;
  }

  /** Those that leave least to be done come first. Of kinds that lead to one place, a named one stands for all. */
  private insertionsOf(takers: readonly Runner[]): Insertion[] {
    const { machine } = this;
    const { network } = machine.program;
    const places = new Map<StackNode, Map<number, number>>();
    const isNamed = (kind: number): boolean => machine.tokenNameOf(kind) !== null;
    for (const { state, node } of takers) {
      const kinds = kindsAt(network, state);
      const kind = (network.operations[state] === NET_SET ? kinds.find(isNamed) : undefined) ?? kinds[0];
      const next = machine.stateAfter(state);
      const states = places.get(node) ?? new Map<number, number>();
      const known = states.get(next);
      if (kind === undefined || !machine.canInsert(kind)) continue;
      if (known === undefined || (isNamed(kind) && !isNamed(known))) places.set(node, states.set(next, kind));
    }
    const insertions = new Map<number, Insertion>();
    for (const [node, states] of places) {
      for (const [state, kind] of states) {
        const debt = debtAt(machine, state, node);
        const insertion = insertions.get(kind) ?? { kind, runners: [], debt };
        insertion.runners.push({ state, node });
        insertion.debt = Math.min(insertion.debt, debt);
        insertions.set(kind, insertion);
      }
    }
    return [...insertions.values()].sort(
      (a, b) => a.debt - b.debt || Number(isNamed(b.kind)) - Number(isNamed(a.kind)) || a.kind - b.kind,
    );
  }
}
