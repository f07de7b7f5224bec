import { Lookahead } from "../tokens/lookahead.ts";
import {
  END_KIND,
  NET_CALL,
  NET_CLOSE,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
} from "../tokens/tables.ts";
import { BLANK_SITE, type CellSite, GROUP_SITE, makeSite } from "./cells.ts";
import { type DescentGuide, Descents, type Passage } from "./descents.ts";
import { NOTHING } from "./repairs.ts";
import type { TokenEditorTables } from "./tables.ts";

/** The network of a token grammar without the states that only mark the way, and what can come next at each state. */
export class TokenRoutes implements DescentGuide {
  readonly tables: TokenEditorTables;
  readonly code: Int32Array;
  /** The first state of each routine. The last matches a whole document. */
  readonly starts: readonly number[];
  /** What a call of each routine leaves in the tree. */
  readonly sites: readonly CellSite[];
  readonly tokenSites: readonly CellSite[];
  /** By state number, 1 for a decision between the rounds of a loop. */
  readonly isLoop: Uint8Array;
  /** By state number and token kind, the alternatives of a decision that the kind allows. */
  readonly viable: ((readonly number[] | undefined)[] | undefined)[];
  readonly sets: readonly ReadonlySet<number>[];
  readonly descents: Descents;
  private readonly lookahead: Lookahead;
  private readonly hiddenSites: readonly CellSite[];
  private readonly pairs = new Map<number, boolean>();
  private readonly kindCount: number;
  /** The states that call each routine. */
  private readonly callers: number[][];

  constructor(tables: TokenEditorTables) {
    const { network, kinds } = tables.tokens;
    const last = network.states.length;
    const routine = network.routines.length;
    // The document's routine calls the entry and wants the end of the text.
    const states = [
      ...network.states,
      NET_RETURN,
      routine,
      0,
      0,
      NET_END,
      0,
      last,
      0,
      NET_CALL,
      tables.entry,
      last + 4,
      last + 4,
    ];
    const routines = [...network.routines, last + 8];
    this.tables = tables;
    this.kindCount = kinds.length;
    this.lookahead = new Lookahead({ ...network, states, routines }, routine, false);
    this.sets = network.sets.map((members) => new Set(members));
    this.code = Int32Array.from(states);
    this.callers = routines.map(() => []);
    for (let state = 0; state < states.length; state += 4) {
      this.code[state + 2] = this.resolve(states[state + 2]);
      if (states[state] !== NET_CALL) continue;
      this.code[state + 3] = this.resolve(states[state + 3]);
      this.callers[states[state + 1] ?? 0]?.push(state);
    }
    this.starts = routines.map((start) => this.resolve(start));
    this.sites = routines.map((start, number) => this.siteOfRoutine(start, number));
    this.tokenSites = tables.sites.slice(0, kinds.length).map((site, kind) => makeSite(site, kind));
    this.hiddenSites = kinds.map((kind, number) => (number < 2 ? BLANK_SITE : makeSite({ role: "trivia", kind })));
    this.viable = new Array(states.length >> 2).fill(undefined);
    this.isLoop = this.findLoops();
    this.descents = new Descents(this, routines.length, kinds.length);
  }

  hiddenSiteOf(kind: number): CellSite {
    return this.hiddenSites[kind] ?? BLANK_SITE;
  }

  /** Best first. */
  alternativesOf(decision: number): number[] {
    const { states, decisions } = this.lookahead.network;
    return (decisions[states[decision + 1] ?? 0] ?? []).map((mark) => this.resolve(mark));
  }

  findViable(decision: number, kind: number): readonly number[] {
    const viable = this.alternativesOf(decision).filter((state) => this.allows(state, kind));
    const row = this.viable[decision >> 2] ?? new Array(this.kindCount).fill(undefined);
    this.viable[decision >> 2] = row;
    row[kind] = viable;
    return viable;
  }

  allows(state: number, kind: number): boolean {
    return this.lookahead.admits(state, kind);
  }

  innerOf(routine: number, first: number): number | null {
    const { code } = this;
    const states = this.pastDecisions(this.starts[routine] ?? 0, first);
    const callee = code[(states[0] ?? 0) + 1] ?? 0;
    return states.length > 0 && states.every((it) => code[it] === NET_CALL && code[it + 1] === callee) ? callee : null;
  }

  passageOf(routine: number, first: number, next: number, known: ReadonlyMap<number, Passage>): Passage | null {
    const { code } = this;
    const callee = this.innerOf(routine, first) ?? NOTHING;
    const [within, site] = [known.get(callee)?.wrappers, this.sites[callee]];
    const onward = this.pastDecisions(this.starts[routine] ?? 0, first)
      .flatMap((call) => this.pastDecisions(code[call + 2] ?? 0, next))
      .filter((state) => code[state] === NET_RETURN || this.allows(state, next));
    const ends = onward.length > 0 && onward.every((state) => code[state] === NET_RETURN);
    return ends && within && site ? { wrappers: [...within, site], looksAtNext: false } : null;
  }

  /** The states other than decisions that the state leads to before a token of the kind. */
  private pastDecisions(from: number, kind: number): number[] {
    const states = new Set([from]);
    for (const state of states) {
      if (this.code[state] === NET_DECIDE) for (const arm of this.findViable(state, kind)) states.add(arm);
    }
    return [...states].filter((state) => this.code[state] !== NET_DECIDE);
  }

  /** Whether tokens of these two kinds can follow the routine anywhere. May err towards yes. */
  allowsPairAfter(routine: number, kind: number, next: number): boolean {
    const key = (routine * this.kindCount + kind) * this.kindCount + next;
    const answer = this.pairs.get(key) ?? this.findPair(routine, kind, next);
    this.pairs.set(key, answer);
    return answer;
  }

  private findPair(routine: number, kind: number, next: number): boolean {
    const { code, lookahead } = this;
    if (kind === END_KIND) return true;
    const reached = new Set<number>();
    // A state within a call that has been entered is complemented, since its return is known.
    const reach = (state = 0, isEntered = false): void => void reached.add(isEntered ? ~state : state);
    const leave = (callee: number): void => {
      for (const call of this.callers[callee] ?? []) for (const after of [2, 3]) reach(code[call + after]);
    };
    leave(routine);
    for (const item of reached) {
      const isEntered = item < 0;
      const state = isEntered ? ~item : item;
      const [operation, argument = 0, after = 0] = [code[state], code[state + 1], code[state + 2]];
      if (!this.allows(state, kind)) continue;
      if (operation === NET_TOKEN || operation === NET_SET) {
        if (this.allows(after, next)) return true;
      } else if (operation === NET_DECIDE) for (const arm of this.alternativesOf(state)) reach(arm, isEntered);
      else if (operation === NET_CALL) {
        reach(this.starts[argument], true);
        if (lookahead.canExit(this.starts[argument] ?? 0)) reach(code[state + 3], isEntered);
      } else if (operation !== NET_RETURN) reach(after, isEntered);
      else if (!isEntered) leave(argument);
    }
    return false;
  }

  private resolve(from = 0): number {
    const { states } = this.lookahead.network;
    let state = from;
    while (states[state] === NET_MARK || states[state] === NET_OPEN || states[state] === NET_CLOSE)
      state = states[state + 2] ?? 0;
    return state;
  }

  /** The routine of a list has the node, and those of its seeds and links have none. */
  private siteOfRoutine(start: number, routine: number): CellSite {
    const { states } = this.lookahead.network;
    const { lists, sites } = this.tables;
    let state = start;
    while (states[state] === NET_MARK) state = states[state + 2] ?? 0;
    const isList = lists.includes(routine);
    const rule = isList ? routine : states[state] === NET_OPEN ? (states[state + 1] ?? 0) : NOTHING;
    const site = rule === NOTHING ? undefined : sites[this.kindCount + rule];
    if (!site || (!isList && state === start && lists.includes(rule))) return GROUP_SITE;
    return makeSite(!isList && states[state + 3] === 1 ? { ...site, role: "link" } : site, this.kindCount + rule);
  }

  /** The decisions that a depth-first walk comes back to. */
  private findLoops(): Uint8Array {
    const { code } = this;
    const isLoop = new Uint8Array(code.length >> 2);
    const visits = new Uint8Array(code.length >> 2);
    const pending = [...this.starts];
    const path: number[] = [];
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      if (state < 0) visits[(path.pop() ?? 0) >> 2] = 2;
      else if (visits[state >> 2] === 1) {
        const decision = path.slice(path.lastIndexOf(state)).find((it) => code[it] === NET_DECIDE);
        if (decision !== undefined) isLoop[decision >> 2] = 1;
      } else if (visits[state >> 2] === 0 && code[state] !== NET_FAIL) {
        visits[state >> 2] = 1;
        path.push(state);
        pending.push(-1, ...(code[state] === NET_DECIDE ? this.alternativesOf(state) : [code[state + 2] ?? 0]));
      }
    }
    return isLoop;
  }
}
