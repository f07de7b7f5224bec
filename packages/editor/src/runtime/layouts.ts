import type { Layout } from "./tables.ts";
import type { Placement } from "./tree.ts";

/** What is known of a node besides the sites of its children. */
export interface LayoutClues {
  readonly arm?: number | undefined;
  /** Its first child is a left-recursive call, which the empty ones that follow it may have come before. */
  readonly hasCorner?: boolean;
  isEmpty?(index: number): boolean;
  /** Before the child at the index. */
  holds?(test: number, index: number): boolean;
}

/** The way that the children of a node take through a layout. */
export interface LayoutWalk<Field, Label> {
  readonly steps: readonly LayoutStep<Field>[];
  /** False for a node that was cut short. */
  readonly isWhole: boolean;
  readonly label: Label | undefined;
}

interface LayoutStep<Field> {
  readonly field: Field | undefined;
  /** Of the child that it takes, or else of the next one. */
  readonly index: number;
  readonly takesChild: boolean;
}

interface LayoutPath<Field> {
  readonly state: number;
  readonly index: number;
  readonly owesCorner: boolean;
  /** The loop whose round has matched no token yet, or -1. */
  readonly loop: number;
  readonly step: LayoutStep<Field> | null;
  readonly from: LayoutPath<Field> | null;
}

/** Finds the fields of children, which are given by site. */
export function placeChildren(layout: Layout, sites: readonly number[], tokenCount: number): Placement {
  const { steps, isWhole, label = null } = followLayout(layout, sites, tokenCount);
  return { fields: steps.map(({ field }) => field ?? null), label: isWhole ? label : null };
}

/**
 * The first path that fits is the one that the parser took, since any other with the same children would have served it
 * as well. For a node that was cut short, the first that starts so.
 */
export function followLayout<Field, Label>(
  layout: Layout<Field, Label>,
  sites: readonly number[],
  tokenCount: number,
  { arm, hasCorner = false, isEmpty, holds }: LayoutClues = {},
): LayoutWalk<Field, Label> {
  const top = layout[layout.length - 1];
  const arms = top && "either" in top && top.either.length > 1 ? top.either : [];
  const first = arms[arm ?? -1] ?? layout.length - 1;
  let farthest: LayoutPath<Field> = {
    state: first,
    index: Number(hasCorner),
    owesCorner: hasCorner,
    loop: -1,
    step: null,
    from: null,
  };
  const pending = [farthest];
  const seen = new Set<number>();
  const countOf = ({ index, owesCorner }: LayoutPath<Field>): number => index - Number(owesCorner);
  for (let path = pending.pop(); path; path = pending.pop()) {
    const { index, owesCorner, loop } = path;
    const state = layout[path.state];
    const key = ((index * 2 + Number(owesCorner)) * layout.length + path.state) * layout.length + loop + 1;
    if (!state || seen.has(key)) continue;
    seen.add(key);
    if (countOf(path) > countOf(farthest)) farthest = path;
    const from = path;
    const go = (next: number, step: LayoutStep<Field> | null = null, round = loop): void => {
      pending.push({ state: next, index, owesCorner, loop: round, step, from });
    };
    if ("label" in state) {
      if (index === sites.length && !owesCorner) return walkOf(layout, path, true);
    } else if ("either" in state) {
      for (const next of [...state.either].reverse()) go(next);
    } else if ("loop" in state) {
      if (!state.ends) go(state.next, null, state.loop);
      else if (loop !== state.loop) go(state.next);
    } else if (!("sites" in state)) {
      if (state.test === undefined || (holds?.(state.test, index) ?? true))
        go(state.next, { field: state.field, index, takesChild: false });
    } else {
      for (const taken of owesCorner ? [index, 0] : [index]) {
        const site = sites[taken];
        if (site === undefined || !(state.sites?.includes(site) ?? site < tokenCount)) continue;
        const isBeforeCorner = owesCorner && taken > 0;
        const hasTokens = isEmpty?.(taken) !== true;
        if (isBeforeCorner && hasTokens) continue;
        pending.push({
          state: state.next,
          index: taken === index ? index + 1 : index,
          owesCorner: isBeforeCorner,
          loop: hasTokens || (owesCorner && taken === 0) ? -1 : loop,
          step: { field: state.field, index: taken, takesChild: true },
          from,
        });
      }
    }
  }
  return walkOf(layout, farthest, false);
}

function walkOf<Field, Label>(
  layout: Layout<Field, Label>,
  last: LayoutPath<Field>,
  isWhole: boolean,
): LayoutWalk<Field, Label> {
  const steps: LayoutStep<Field>[] = [];
  for (let path: LayoutPath<Field> | null = last; path; path = path.from) if (path.step) steps.push(path.step);
  // The states of an arm follow its final one.
  for (let final = last.state; final >= 0; final--) {
    const state = layout[final];
    if (state && "label" in state) return { steps: steps.reverse(), isWhole, label: state.label };
  }
  return { steps: [], isWhole, label: undefined };
}
