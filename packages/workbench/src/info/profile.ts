import { type DecisionSource, factsOf, findRule, type Grammar, placeOf, type SourceFile } from "@tbnf/core";
import { remembered, type TraceEvent } from "@tbnf/runtime";
import { quote } from "../lints/warning.ts";

export interface Profile {
  /** The length of all the inputs. */
  readonly characters: number;
  /** The busiest first. */
  readonly rules: readonly RuleProfile[];
  readonly decisions: readonly DecisionProfile[];
  readonly advice: readonly string[];
}

export interface RuleProfile {
  readonly rule: string;
  calls: number;
  /** In a token grammar, these include each return to one of the rule's decisions. */
  failures: number;
  /** Characters that the rule went over again, at a place where it had run before. */
  reparsed: number;
  memoHits: number;
}

/** A choice, optional part or repetition of a token grammar that lookahead did not settle. */
export interface DecisionProfile {
  readonly rule: string;
  readonly text: string;
  /** In the grammar, and where in the input it was first needed, as `file:line:column`. */
  readonly place: string;
  readonly firstInput: string;
  retries: number;
}

interface Tally {
  readonly profile: RuleProfile;
  readonly isOnCycle: boolean;
  /** One bit for each offset of the current input at which the rule has run. */
  visited: Uint8Array;
  /** The calls that a cache on this rule would have spared, and the repeats that they belong to. */
  spareCalls: number;
  repeats: number;
}

interface Frame {
  readonly tally: Tally;
  readonly start: number;
  readonly callsBefore: number;
  /** `regrown` is the last round of left recursion going over its base again, which loops in real parsers spare. */
  readonly state: "new" | "repeat" | "within-repeat" | "regrown";
  reach: number;
  isRecalled: boolean;
  /** Where the latest left-recursive match that it builds on ends, or -1. */
  seedEnd: number;
}

const NOTABLE_SHARE = 0.1;
/** Looking a result up costs about as much as this many calls. */
const CALLS_PER_LOOKUP = 3;
/** With fewer, the input says too little about whether a cache is needed. */
const CALLS_TO_JUDGE = 50;
const MOST_ADVICE = 3;

/** Adds up what a parser reports while it runs. */
export class Profiler {
  readonly #grammar: Grammar;
  readonly #leftRecursive: ReadonlySet<string>;
  readonly #tallies = new Map<string, Tally>();
  readonly #decisions = new Map<DecisionSource["expr"], DecisionProfile>();
  #frames: Frame[] = [];
  #input: SourceFile = { path: "", text: "" };
  #characters = 0;
  #calls = 0;

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
    this.#leftRecursive = new Set(Array.from(factsOf(grammar).leftCycles.keys(), ({ name }) => name));
  }

  /** To be called before each input is parsed. */
  begin(input: SourceFile): void {
    this.#input = input;
    this.#characters += input.text.length;
    this.#frames = [];
    for (const tally of this.#tallies.values()) tally.visited = this.#noVisits();
  }

  readonly onTrace = ({ kind, rule, start, end }: TraceEvent): void => {
    const tally = this.#tallyOf(rule);
    if (kind === "enter") {
      tally.profile.calls++;
      this.#calls++;
    } else if (kind === "recall") tally.profile.memoHits++;
    else if (kind === "fail") tally.profile.failures++;
    // The trace of a token grammar has only the final derivation.
    if (this.#grammar.lexer) return;
    const frame = this.#frames.at(-1);
    if (kind === "enter") this.#enter(tally, start, frame);
    else if (frame && kind === "recall") frame.isRecalled = true;
    else if (frame) this.#leave(frame, kind === "match" ? end : -1);
  };

  readonly onRetry = ({ rule, expr }: DecisionSource, offset: number): void => {
    const tag = findRule(this.#grammar, rule)?.tag ?? rule;
    this.#tallyOf(tag).profile.failures++;
    remembered(this.#decisions, expr, () => ({
      rule: tag,
      text: quote(expr).slice(1, -1),
      place: placeOf(expr.span),
      firstInput: placeOf({ file: this.#input, start: offset, end: offset }),
      retries: 0,
    })).retries++;
  };

  #enter(tally: Tally, start: number, parent: Frame | undefined): void {
    const [byte, bit] = [start >> 3, 1 << (start & 7)];
    const hasRun = ((tally.visited[byte] ?? 0) & bit) !== 0;
    tally.visited[byte] = (tally.visited[byte] ?? 0) | bit;
    const isRound = parent?.start === start && parent.tally.isOnCycle && tally.isOnCycle;
    let state: Frame["state"] = "new";
    if (parent && parent.state !== "new") state = parent.state === "regrown" ? "regrown" : "within-repeat";
    else if (hasRun && !isRound) state = parent && start < parent.seedEnd ? "regrown" : "repeat";
    const seedEnd = isRound ? parent.seedEnd : -1;
    this.#frames.push({ tally, start, callsBefore: this.#calls, state, reach: start, isRecalled: false, seedEnd });
  }

  #leave({ tally, start, state, isRecalled, callsBefore, reach }: Frame, end: number): void {
    this.#frames.pop();
    const isSeed = this.#noteSeed(tally, start, end);
    const parent = this.#frames.at(-1);
    if (parent) parent.reach = Math.max(parent.reach, reach, end);
    if (isRecalled || isSeed || state === "new" || state === "regrown") return;
    tally.profile.reparsed += Math.max(reach, end) - start;
    if (state !== "repeat") return;
    tally.repeats++;
    tally.spareCalls += this.#calls - callsBefore;
  }

  /** A left-recursive call gives the round before. Tells the rules of the cycle that are under way where that ends. */
  #noteSeed(tally: Tally, start: number, end: number): boolean {
    const outside = this.#frames.findLastIndex((frame) => frame.start !== start || !frame.tally.isOnCycle);
    const round = this.#frames.slice(outside + 1);
    const from = round.findIndex((frame) => frame.tally === tally);
    if (from >= 0) for (const frame of round.slice(from)) frame.seedEnd = Math.max(frame.seedEnd, end);
    return from >= 0;
  }

  #tallyOf(rule: string): Tally {
    return remembered(this.#tallies, rule, () => ({
      profile: { rule, calls: 0, failures: 0, reparsed: 0, memoHits: 0 },
      isOnCycle: this.#leftRecursive.has(rule),
      visited: this.#noVisits(),
      spareCalls: 0,
      repeats: 0,
    }));
  }

  #noVisits(): Uint8Array {
    return new Uint8Array(this.#grammar.lexer ? 0 : (this.#input.text.length >> 3) + 1);
  }

  get profile(): Profile {
    const rules = [...this.#tallies.values()].map(({ profile }) => profile).sort((a, b) => b.calls - a.calls);
    const decisions = [...this.#decisions.values()].sort((a, b) => b.retries - a.retries);
    const advice = [...this.#adviceOnCaches(), ...decisions.slice(0, MOST_ADVICE).map(adviceOnDecision)];
    return { characters: this.#characters, rules, decisions, advice };
  }

  #adviceOnCaches(): string[] {
    const tallies = [...this.#tallies.values()].sort((a, b) => b.spareCalls - a.spareCalls);
    const wasteful = tallies.filter(
      ({ spareCalls, repeats }) => spareCalls > this.#calls * NOTABLE_SHARE && spareCalls >= repeats * CALLS_PER_LOOKUP,
    );
    const idle = tallies.filter(
      ({ profile: { rule, calls, memoHits }, isOnCycle }) =>
        findRule(this.#grammar, rule)?.memoize && memoHits === 0 && calls >= CALLS_TO_JUDGE && !isOnCycle,
    );
    return [
      ...wasteful.slice(0, MOST_ADVICE).map(({ profile: { rule }, spareCalls }) => {
        const share = Math.floor((100 * spareCalls) / this.#calls);
        return `Add @memoize to ${rule}, or write the start that its callers share once: ${share}% of all calls come from parsing it again.`;
      }),
      ...idle.map(
        ({ profile: { rule, calls } }) => `Remove @memoize from ${rule}: none of its ${calls} results was used again.`,
      ),
    ];
  }
}

function adviceOnDecision({ rule, place, retries }: DecisionProfile): string {
  const times = retries === 1 ? "once" : `${retries} times`;
  return `In ${rule}, at ${place}, the parser went back ${times}: write the start that the ways share once, or put the usual way first.`;
}
