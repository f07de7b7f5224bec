import {
  END_KIND,
  INVALID_KIND,
  Lookahead,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TEST,
  NET_TOKEN,
  type NetworkTables,
  pastMarks,
  ROLE_GROWTH,
  remembered,
} from "@tbnf/runtime";
import { NEVER_ENDS } from "./call-graph.ts";
import { BLANK_SITE, type CellSite, GROUP_SITE, makeSite } from "./cells.ts";
import { type DescentGuide, Descents, type Passage } from "./descents.ts";
import { NOTHING } from "./repairs.ts";
import type { Site, TokenEditorTables } from "./tables.ts";

// How far a depth-first walk has got with a state.
const ENTERED_STATE = 1;
const LEFT_STATE = 2;

/** The network of a token grammar without the states that only mark the way, and what can come next at each state. */
export class TokenProgram extends Lookahead implements DescentGuide {
  readonly tables: TokenEditorTables;
  /** What a call of each routine leaves in the tree. */
  readonly sites: readonly CellSite[];
  readonly tokenSites: readonly CellSite[];
  /** By state, 1 for a decision between the rounds of a loop. */
  readonly isLoop: Uint8Array;
  /** By state and token kind, the alternatives of a decision that the kind allows. */
  readonly viable: ((readonly number[] | undefined)[] | undefined)[];
  readonly sets: readonly ReadonlySet<number>[];
  readonly descents: Descents;
  /** By kind, the text that it always has. */
  readonly literals: readonly (string | null)[];
  private readonly spelled = new Map<(literal: string) => boolean, number[]>();
  private missing: Int32Array | null = null;
  private readonly hiddenSites: readonly CellSite[];
  private readonly pairs = new Map<number, boolean>();
  private readonly kindCount: number;
  /** The states that call each routine, whether or not the entry leads to them. */
  private readonly allCallers: number[][];

  constructor(tables: TokenEditorTables) {
    const { kinds } = tables.tokens;
    const network = withDocumentRoutine(tables.tokens.network, tables.entry);
    const { operations, args, routines } = network;
    super(withoutMarks(network), [routines.length - 1], false);
    this.tables = tables;
    this.kindCount = kinds.length;
    this.sets = network.sets.map((members) => new Set(members));
    this.allCallers = routines.map(() => []);
    for (let state = 0; state < operations.length; state++)
      if (operations[state] === NET_CALL) this.allCallers[args[state] ?? 0]?.push(state);
    this.sites = routines.map((_, routine) => this.siteOfRoutine(network, routine));
    this.tokenSites = tables.sites.slice(0, kinds.length).map((site, kind) => makeSite(site, kind));
    this.literals = this.tokenSites.map(({ origin: { kind, spelling = kind } }) =>
      spelling.startsWith('"') ? JSON.parse(spelling) : null,
    );
    this.hiddenSites = kinds.map((kind, number) =>
      number <= INVALID_KIND ? BLANK_SITE : makeSite({ role: "trivia", kind }),
    );
    this.viable = new Array(operations.length).fill(undefined);
    this.isLoop = this.findLoops();
    this.descents = new Descents(this, routines.length, kinds.length);
  }

  hiddenSiteOf(kind: number): CellSite {
    return this.hiddenSites[kind] ?? BLANK_SITE;
  }

  kindsSpelled(isWanted: (literal: string) => boolean): readonly number[] {
    return remembered(this.spelled, isWanted, () =>
      this.literals.flatMap((literal, kind) => (literal !== null && isWanted(literal) ? kind : [])),
    );
  }

  /** The fewest tokens with which the state's routine can end from there. */
  missingAt(state: number): number {
    this.missing ??= countMissingTokens(this.network);
    return this.missing[state] ?? NEVER_ENDS;
  }

  /** Those that the routine which leaves this site asks itself. */
  predicatesIn(site: CellSite): number[] {
    const { operations, args, nexts, emptyNexts, routines } = this.network;
    const states = new Set([routines[this.sites.indexOf(site)] ?? 0]);
    for (const state of states) {
      const operation = operations[state];
      if (operation === NET_DECIDE) for (const arm of this.alternativesOf(state)) states.add(arm);
      else if (operation !== NET_RETURN && operation !== NET_FAIL) states.add(nexts[state] ?? 0);
      if (operation === NET_CALL) states.add(emptyNexts[state] ?? 0);
    }
    return [...states].flatMap((state) => (operations[state] === NET_TEST ? (args[state] ?? []) : []));
  }

  /** Best first. */
  alternativesOf(decision: number): readonly number[] {
    const { args, decisions } = this.network;
    return decisions[args[decision] ?? 0] ?? [];
  }

  findViable(decision: number, kind: number): readonly number[] {
    const viable = this.alternativesOf(decision).filter((state) => this.admits(state, kind));
    const row = this.viable[decision] ?? new Array(this.kindCount).fill(undefined);
    this.viable[decision] = row;
    row[kind] = viable;
    return viable;
  }

  innerOf(routine: number, first: number): number | null {
    const { operations, args, routines } = this.network;
    const firsts = this.pastDecisions(routines[routine] ?? 0, first);
    const callee = args[firsts[0] ?? 0] ?? 0;
    return firsts.length > 0 && firsts.every((it) => operations[it] === NET_CALL && args[it] === callee)
      ? callee
      : null;
  }

  passageOf(routine: number, first: number, next: number, known: ReadonlyMap<number, Passage>): Passage | null {
    const { operations, nexts, routines } = this.network;
    const callee = this.innerOf(routine, first) ?? NOTHING;
    const [within, site] = [known.get(callee)?.wrappers, this.sites[callee]];
    const onward = this.pastDecisions(routines[routine] ?? 0, first)
      .flatMap((call) => this.pastDecisions(nexts[call] ?? 0, next))
      .filter((state) => operations[state] === NET_RETURN || this.admits(state, next));
    const ends = onward.length > 0 && onward.every((state) => operations[state] === NET_RETURN);
    return ends && within && site ? { wrappers: [...within, site], looksAtNext: false } : null;
  }

  /** The states other than decisions that the state leads to before a token of the kind. */
  private pastDecisions(from: number, kind: number): number[] {
    const { operations } = this.network;
    const states = new Set([from]);
    for (const state of states) {
      if (operations[state] === NET_DECIDE) for (const arm of this.findViable(state, kind)) states.add(arm);
    }
    return [...states].filter((state) => operations[state] !== NET_DECIDE);
  }

  /** Whether tokens of these two kinds can follow the routine anywhere. May err towards yes. */
  allowsPairAfter(routine: number, kind: number, next: number): boolean {
    const key = (routine * this.kindCount + kind) * this.kindCount + next;
    const answer = this.pairs.get(key) ?? this.findPair(routine, kind, next);
    this.pairs.set(key, answer);
    return answer;
  }

  private findPair(routine: number, kind: number, next: number): boolean {
    const { operations, args, nexts, emptyNexts, routines } = this.network;
    if (kind === END_KIND) return true;
    const reached = new Set<number>();
    // A state within a call that has been entered is complemented, since its return is known.
    const reach = (state = 0, isEntered = false): void => void reached.add(isEntered ? ~state : state);
    const leave = (callee: number): void => {
      for (const call of this.allCallers[callee] ?? []) for (const after of [nexts, emptyNexts]) reach(after[call]);
    };
    leave(routine);
    for (const item of reached) {
      const isEntered = item < 0;
      const state = isEntered ? ~item : item;
      const operation = operations[state];
      const argument = args[state] ?? 0;
      const after = nexts[state] ?? 0;
      if (!this.admits(state, kind)) continue;
      if (operation === NET_TOKEN || operation === NET_SET) {
        if (this.admits(after, next)) return true;
      } else if (operation === NET_DECIDE) for (const arm of this.alternativesOf(state)) reach(arm, isEntered);
      else if (operation === NET_CALL) {
        reach(routines[argument], true);
        if (this.canExit(routines[argument] ?? 0)) reach(emptyNexts[state], isEntered);
      } else if (operation !== NET_RETURN) reach(after, isEntered);
      else if (!isEntered) leave(argument);
    }
    return false;
  }

  /** The routine of a list has the node, and those of its seeds and links have none. */
  private siteOfRoutine({ operations, args, nexts, roles, routines }: NetworkTables, routine: number): CellSite {
    const start = routines[routine] ?? 0;
    const { lists, sites } = this.tables;
    let state = start;
    while (operations[state] === NET_MARK) state = nexts[state] ?? 0;
    const isList = lists.includes(routine);
    const rule = isList ? routine : operations[state] === NET_OPEN ? (args[state] ?? 0) : NOTHING;
    const site = rule === NOTHING ? undefined : sites[this.kindCount + rule];
    if (!site) return GROUP_SITE;
    const isLink = !isList && roles[state] === ROLE_GROWTH;
    const next = nexts[state] ?? 0;
    const arm = isLink && operations[next] === NET_MARK && { arm: args[next] ?? 0 };
    const isRound = !isList && state === start && lists.includes(rule);
    const own: Site = isRound ? { role: "group", kind: "", rule, isLink } : isLink ? { ...site, role: "link" } : site;
    return makeSite({ ...own, ...arm }, this.kindCount + rule);
  }

  /** The decisions that a depth-first walk comes back to. */
  private findLoops(): Uint8Array {
    const { operations, nexts, routines } = this.network;
    const isLoop = new Uint8Array(operations.length);
    const visits = new Uint8Array(operations.length);
    const pending = [...routines];
    const path: number[] = [];
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      if (state < 0) visits[path.pop() ?? 0] = LEFT_STATE;
      else if (visits[state] === ENTERED_STATE) {
        const decision = path.slice(path.lastIndexOf(state)).find((it) => operations[it] === NET_DECIDE);
        if (decision !== undefined) isLoop[decision] = 1;
      } else if (visits[state] === 0 && operations[state] !== NET_FAIL) {
        visits[state] = ENTERED_STATE;
        path.push(state);
        pending.push(-1, ...(operations[state] === NET_DECIDE ? this.alternativesOf(state) : [nexts[state] ?? 0]));
      }
    }
    return isLoop;
  }
}

function countMissingTokens({ operations, args, nexts, emptyNexts, routines, decisions }: NetworkTables): Int32Array {
  const missing = new Int32Array(operations.length).fill(NEVER_ENDS);
  const at = (state = 0): number => missing[state] ?? NEVER_ENDS;
  for (let changed = true; changed; ) {
    changed = false;
    for (let state = 0; state < operations.length; state++) {
      const operation = operations[state];
      let count = operation === NET_FAIL ? NEVER_ENDS : at(nexts[state]);
      if (operation === NET_TOKEN || operation === NET_SET) count++;
      else if (operation === NET_RETURN) count = 0;
      else if (operation === NET_DECIDE) {
        count = NEVER_ENDS;
        for (const arm of decisions[args[state] ?? 0] ?? []) count = Math.min(count, at(arm));
      } else if (operation === NET_CALL) {
        const within = at(routines[args[state] ?? 0]);
        count = within > 0 ? count + within : Math.min(count + 1, at(emptyNexts[state]));
      }
      if (count >= at(state)) continue;
      missing[state] = count;
      changed = true;
    }
  }
  return missing;
}

/** Adds a last routine, for a whole document, which calls the entry and wants the end of the text. */
function withDocumentRoutine(network: NetworkTables, entry: number): NetworkTables {
  const { operations, args, nexts, emptyNexts, routines } = network;
  const exit = operations.length;
  return {
    ...network,
    operations: [...operations, NET_RETURN, NET_END, NET_CALL],
    args: [...args, routines.length, 0, entry],
    nexts: [...nexts, 0, exit, exit + 1],
    emptyNexts: [...emptyNexts, 0, 0, exit + 1],
    routines: [...routines, exit + 2],
  };
}

function withoutMarks(network: NetworkTables): NetworkTables {
  const { nexts, emptyNexts, routines, decisions } = network;
  const past = (states: readonly number[]): number[] => states.map((state) => pastMarks(network, state));
  return {
    ...network,
    nexts: past(nexts),
    emptyNexts: past(emptyNexts),
    routines: past(routines),
    decisions: decisions.map(past),
  };
}
