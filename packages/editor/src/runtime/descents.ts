import { type CellSite, GROUP_SITE, makeSite } from "./cells.ts";

// A grammar with a rule for each level of operators calls all those rules for every operand, and most only hand on what
// the next has matched. So a machine goes straight to the innermost, and works out from what follows its match which
// of the others end with it. The first that does not is then run after all, and finds its callee's result known.
// `first` and `next` are what stands at the start of that match and after it: a kind of token, or an ASCII character.

/** A call that those around it make before they consume anything. */
export interface Descent {
  readonly routine: number;
  readonly first: number;
  /** Null for the call that was really made. */
  readonly outer: Descent | null;
  /** By `next`. */
  readonly ascents: (Ascent | undefined)[];
}

/** The calls that end as soon as one within them has. */
export interface Ascent {
  /** The outermost. */
  readonly to: Descent;
  /** Stands for the nodes within that. */
  readonly site: CellSite | null;
  readonly looksAtNext: boolean;
}

/** How a routine ends that consumes no more than the innermost call has. */
export interface Passage {
  /** The nodes around that call's content, innermost first, or null if the routine fails. */
  readonly wrappers: readonly CellSite[] | null;
  readonly looksAtNext: boolean;
}

export interface DescentGuide {
  /** The routine that is the first to run within this one, or null if this one cannot be passed over. */
  innerOf(routine: number, first: number): number | null;
  /** Null if the routine may consume more, or depends on more than the calls that are `known`. */
  passageOf(routine: number, first: number, next: number, known: ReadonlyMap<number, Passage>): Passage | null;
}

export class Descents {
  private readonly guide: DescentGuide;
  private readonly width: number;
  private readonly innermost: ((Descent | undefined)[] | undefined)[];

  /** `first` and `next` are always less than `width`. */
  constructor(guide: DescentGuide, routineCount: number, width: number) {
    this.guide = guide;
    this.width = width;
    this.innermost = new Array(routineCount).fill(undefined);
  }

  /** The innermost call that a call of the routine leads to. */
  from(routine: number, first: number): Descent {
    return this.innermost[routine]?.[first] ?? this.descend(routine, first);
  }

  ascentOf(descent: Descent, next: number): Ascent {
    return descent.ascents[next] ?? this.ascend(descent, next);
  }

  private descend(routine: number, first: number): Descent {
    let descent: Descent = { routine, first, outer: null, ascents: [] };
    for (let inner = this.guide.innerOf(routine, first); inner !== null; inner = this.guide.innerOf(inner, first)) {
      descent = { routine: inner, first, outer: descent, ascents: [] };
    }
    this.innermost[routine] ??= new Array(this.width).fill(undefined);
    this.innermost[routine][first] = descent;
    return descent;
  }

  private ascend(descent: Descent, next: number): Ascent {
    const known = new Map<number, Passage>([[descent.routine, { wrappers: [], looksAtNext: false }]]);
    let ascent: Ascent = { to: descent, site: null, looksAtNext: false };
    for (let to = descent.outer; to !== null; to = to.outer) {
      const passage = this.guide.passageOf(to.routine, to.first, next, known);
      if (passage === null) break;
      known.set(to.routine, passage);
      if (passage.wrappers === null) continue;
      const wrappers = passage.wrappers.filter((site) => site !== GROUP_SITE);
      const site = wrappers.length > 0 ? makeSite(GROUP_SITE.origin, -1, wrappers) : null;
      ascent = { to, site, looksAtNext: passage.looksAtNext };
    }
    while (descent.ascents.length <= next) descent.ascents.push(undefined);
    descent.ascents[next] = ascent;
    return ascent;
  }
}
