import type { Layout } from "./tables.ts";
import type { Placement } from "./tree.ts";

interface Way {
  readonly state: number;
  readonly index: number;
  /** The field of the child before `index`, if this step took it. */
  readonly field: string | null | undefined;
  readonly from: Way | null;
}

/**
 * Finds the fields of children, which are given by site. The first way that fits is the one that the parser took, since
 * any other with the same children would have served it as well. For a node that was cut short, the first that starts so.
 */
export function placeChildren(layout: Layout, sites: readonly number[], tokenCount: number): Placement {
  const pending: Way[] = [{ state: layout.length - 1, index: 0, field: undefined, from: null }];
  const seen = new Set<number>();
  let farthest: Way | null = null;
  for (let way = pending.pop(); way; way = pending.pop()) {
    const { index } = way;
    const state = layout[way.state];
    if (!state || seen.has(index * layout.length + way.state)) continue;
    seen.add(index * layout.length + way.state);
    if (index > (farthest?.index ?? -1)) farthest = way;
    const site = sites[index];
    if ("label" in state) {
      if (site === undefined) return { fields: fieldsOn(way), label: state.label };
    } else if ("either" in state) {
      for (const next of [...state.either].reverse()) pending.push({ state: next, index, field: undefined, from: way });
    } else if (site !== undefined && (state.sites?.includes(site) ?? site < tokenCount)) {
      pending.push({ state: state.next, index: index + 1, field: state.field ?? null, from: way });
    }
  }
  return { fields: fieldsOn(farthest), label: null };
}

function fieldsOn(last: Way | null): (string | null)[] {
  const fields: (string | null)[] = [];
  for (let way = last; way; way = way.from) if (way.field !== undefined) fields.push(way.field);
  return fields.reverse();
}
