import { END_KIND, lastOf } from "@tbnf/runtime";
import { CallGraph, type StackNode } from "./call-graph.ts";
import type { Inspection } from "./frames.ts";
import { FAR_POINTS, movesAt, NEAR_POINTS, type Recovery, type SearchEffort, SHORT_SKIP } from "./recovery.ts";
import { makeRepair, NOTHING, NOWHERE, UNWIND_ALL } from "./repairs.ts";
import { Candidates, type TokenPoint } from "./token-candidates.ts";
import type { TokenMachine } from "./token-machine.ts";
import { Race, type Runner } from "./token-race.ts";
import { CONVINCING_TOKENS, convincingUnit, hasLineBreak, Trials } from "./trials.ts";

const SURE_LEXEMES = 600;
/** A race is broken off after this many tokens or steps. So is the entering of candidates. */
const LONGEST_RACE = 100;
const MOST_RACE_STEPS = 150_000;
/** Of the repairs that are still running then, this many are tried on the whole text. */
const MOST_FINALISTS = 4;

/** Finds the repair for one error over tokens. All candidates race each other, and only the winner gets a trial. */
export class TokenRecovery<Context> {
  private readonly machine: TokenMachine<Context>;
  private readonly failure: number;
  private readonly failedUnit: number;
  private readonly from: number;
  private readonly effort: SearchEffort;
  private readonly trials: Trials;
  private readonly race: Race;

  /** `from` is the first unit that the repair may have. */
  constructor(machine: TokenMachine<Context>, failure: number, from: number, effort: SearchEffort) {
    this.machine = machine;
    this.failure = failure;
    this.failedUnit = failure >> 1;
    this.from = from;
    this.effort = effort;
    this.trials = new Trials(machine, failure >> 1, SURE_LEXEMES);
    this.race = new Race(machine.program, (unit, predicate) => machine.testPredicate(unit * 2, predicate));
  }

  recover(): Recovery {
    const { machine, trials, effort, failedUnit, from } = this;
    const isAtEnd = failedUnit === machine.lastUnit;
    let inspection = this.inspect(isAtEnd ? 1 : NEAR_POINTS, failedUnit * 2);
    const explanation = machine.explain(inspection.expectations.filter(({ pos }) => pos >> 1 === failedUnit));
    const points = this.pointsOf(inspection);
    const [here] = points;
    const mayRestart = inspection.expectations.some(({ terminal }) => terminal === END_KIND);
    const root = mayRestart ? (inspection.calls?.nodeOf(machine.documentCall) ?? null) : null;
    // A text that merely stops short keeps all its tokens.
    if (here && isAtEnd) this.finish(here);
    else if (here) {
      if (effort.leastSkip === 0) this.changeOneToken(points, root);
      const mayGoFar = effort.leastSkip === 0 && !effort.takesFirstFit && this.race.steps < MOST_RACE_STEPS;
      if (mayGoFar && !trials.isDecided && inspection.rerunFrom > from * 2) {
        inspection = this.inspect(FAR_POINTS, NOWHERE);
        this.changeFarBracket(this.pointsOf(inspection).slice(NEAR_POINTS));
      }
      if (!trials.best) this.skipTokens(here, root);
    }
    if (!trials.best) trials.add(makeRepair(failedUnit, UNWIND_ALL, NOTHING, machine.lastUnit));
    const { anchor, rerunFrom } = inspection;
    return {
      failure: this.failure,
      unit: failedUnit,
      explanation,
      // Where the window was cut off by the repair before, what is chosen here depends on that one too.
      anchor: rerunFrom > from * 2 && anchor && anchor.pos >= from * 2 ? anchor : null,
      trial: trials.best,
      horizon: trials.noteHorizon(),
    };
  }

  /** Reads the last few tokens again. */
  private inspect(tokens: number, recordFrom: number): Inspection {
    const { machine, from } = this;
    let unit = this.failedUnit;
    for (let count = 1; count < tokens && unit > from; count++) unit = machine.previousToken(unit);
    this.trials.noteHorizon();
    return machine.inspect(Math.max(unit, from) * 2, { recordFrom, calls: new CallGraph() });
  }

  /** That of the failure first. */
  private pointsOf({ arrivals, rerunFrom }: Inspection): TokenPoint[] {
    const { machine, race, failedUnit } = this;
    const points: TokenPoint[] = [];
    let runners: readonly Runner[] = arrivals;
    for (let unit = machine.visibleFrom(rerunFrom >> 1); unit <= failedUnit; unit = machine.nextToken(unit)) {
      points.push({ unit, runners, startsLine: hasLineBreak(machine, lastOf(points)?.unit ?? unit, unit) });
      if (unit === failedUnit) break;
      runners = race.past(race.stride(runners, unit, machine.kindAt(unit)).takers);
    }
    return points.reverse();
  }

  private finish(here: TokenPoint): void {
    const candidates = new Candidates(this.machine, this.race);
    for (const move of ["complete", "close"] as const) candidates.addMove(move, here);
    this.hold(candidates);
  }

  private changeOneToken(points: readonly TokenPoint[], root: StackNode | null): void {
    const { machine, race } = this;
    const candidates = new Candidates(machine, race);
    const limit = race.steps + MOST_RACE_STEPS;
    const [here] = points;
    for (const [move, point] of movesAt(points))
      if (point === here || race.steps < limit) candidates.addMove(move, point);
    if (here) for (const to of [here.unit, machine.nextToken(here.unit)]) this.addSkips(candidates, here, root, to);
    this.hold(candidates);
  }

  private changeFarBracket(points: readonly TokenPoint[]): void {
    const { race } = this;
    const candidates = new Candidates(this.machine, race);
    const limit = race.steps + MOST_RACE_STEPS;
    for (const point of points) if (race.steps < limit) candidates.addBrackets(point);
    this.hold(candidates);
  }

  private skipTokens(here: TokenPoint, root: StackNode | null): void {
    const { machine, trials } = this;
    const leastSkip = Math.max(this.effort.leastSkip, 2);
    let candidates = new Candidates(machine, this.race);
    for (let count = 1, to = here.unit; !trials.best && to < machine.lastUnit; count++) {
      to = machine.nextToken(to);
      if (count < leastSkip && to < machine.lastUnit) continue;
      this.addSkips(candidates, here, root, to);
      if (count < SHORT_SKIP && to < machine.lastUnit && !hasLineBreak(machine, here.unit, to)) continue;
      this.hold(candidates);
      candidates = new Candidates(machine, this.race);
    }
  }

  private addSkips(candidates: Candidates<Context>, here: TokenPoint, root: StackNode | null, to: number): void {
    if (to > here.unit) {
      candidates.addSkip(here, to);
      candidates.addClosings(here, to);
    }
    if (root && this.machine.allowsRestart(to)) candidates.addRestart(here, root, to);
  }

  /** Holds the race, and gives a trial to those that get farthest and convince. */
  private hold(candidates: Candidates<Context>): void {
    const { machine, race, trials, failedUnit } = this;
    const { starters } = candidates;
    if (starters.size === 0) return;
    const convinces = (rank: number, unit: number): boolean =>
      unit >= convincingUnit(machine, Math.max(candidates.resumesAt(rank), failedUnit));
    const lastStart = Math.max(failedUnit, ...starters.keys());
    const standings: { unit: number; runners: readonly Runner[] }[] = [];
    let runners: readonly Runner[] = [];
    let limit = NOWHERE;
    let isBrokenOff = false;
    for (let unit = Math.min(...starters.keys()), count = 0; ; unit = machine.nextToken(unit)) {
      runners = runners.concat(starters.get(unit) ?? []);
      if (unit > lastStart && runners.length === 0) break;
      if (unit >= failedUnit) standings.push({ unit, runners });
      if (unit === lastStart) limit = race.steps + MOST_RACE_STEPS;
      if (unit > lastStart && ++count >= CONVINCING_TOKENS && unit < machine.lastUnit) {
        isBrokenOff = this.effort.takesFirstFit || count > LONGEST_RACE || race.steps > limit;
        if (isBrokenOff || race.ranksOf(runners).length === 1) break;
      }
      const { takers, finishers } = race.stride(runners, unit, machine.kindAt(unit));
      if (unit === machine.lastUnit) {
        standings.push({ unit: NOWHERE, runners: finishers });
        break;
      }
      runners = race.past(takers);
    }
    for (const { unit, runners } of standings.reverse()) {
      const ranks = race.ranksOf(runners).filter((rank) => convinces(rank, unit));
      const finalists = ranks.slice(0, isBrokenOff && !this.effort.takesFirstFit ? MOST_FINALISTS : 1);
      for (const rank of finalists) {
        const repair = candidates.repairOf(rank);
        if (repair && !trials.isDecided) trials.add(repair, CONVINCING_TOKENS, rank !== lastOf(finalists));
      }
      if (ranks.length > 0) return;
    }
  }
}
