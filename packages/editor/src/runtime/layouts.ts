import type { Layout } from "./tables.ts";
import type { Placement } from "./tree.ts";

interface LayoutPath {
  readonly state: number;
  readonly index: number;
  /** The field of the child before `index`, if the path took it last. */
  readonly field: string | null | undefined;
  readonly from: LayoutPath | null;
}

/**
 * Finds the fields of children, which are given by site. The first path that fits is the one that the parser took, since
 * any other with the same children would have served it as well. For a node that was cut short, the first that starts so.
 */
export function placeChildren(layout: Layout, sites: readonly number[], tokenCount: number): Placement {
  const pending: LayoutPath[] = [{ state: layout.length - 1, index: 0, field: undefined, from: null }];
  const seen = new Set<number>();
  let farthest: LayoutPath | null = null;
  for (let path = pending.pop(); path; path = pending.pop()) {
    const { index } = path;
    const state = layout[path.state];
    if (!state || seen.has(index * layout.length + path.state)) continue;
    seen.add(index * layout.length + path.state);
    if (index > (farthest?.index ?? -1)) farthest = path;
    const site = sites[index];
    if ("label" in state) {
      if (site === undefined) return { fields: fieldsOn(path), label: state.label };
    } else if ("either" in state) {
      for (const next of [...state.either].reverse())
        pending.push({ state: next, index, field: undefined, from: path });
    } else if (site !== undefined && (state.sites?.includes(site) ?? site < tokenCount)) {
      pending.push({ state: state.next, index: index + 1, field: state.field ?? null, from: path });
    }
  }
  return { fields: fieldsOn(farthest), label: null };
}

function fieldsOn(last: LayoutPath | null): (string | null)[] {
  const fields: (string | null)[] = [];
  for (let path = last; path; path = path.from) if (path.field !== undefined) fields.push(path.field);
  return fields.reverse();
}
