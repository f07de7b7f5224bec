/** A place in a draft that could be written in another way: a value, or a part of a rule that no value keeps. */
export interface PrintSite {
  /** Stands for all places of its sort in the grammar. */
  readonly kind: object;
  /** Stands for the value that it is, or that it is a part of. */
  readonly node: object | null;
}

/** Takes the way that has `rank` better ones. With null for the node, it does so at every site of the kind. */
export interface Detour extends PrintSite {
  readonly rank: number;
}

/** Where a draft departs from the best plans and the usual spellings. */
export class Detours {
  readonly list: readonly Detour[];
  /** Whether there is a space in every gap. */
  readonly isRoomy: boolean;
  private readonly ranks = new Map<object, Map<object | null, number>>();

  constructor(list: readonly Detour[] = [], isRoomy = false) {
    this.list = list;
    this.isRoomy = isRoomy;
    for (const { kind, node, rank } of list) this.ranks.set(kind, (this.ranks.get(kind) ?? new Map()).set(node, rank));
  }

  rankAt({ kind, node }: PrintSite): number {
    const ranks = this.ranks.get(kind);
    return ranks?.get(node) ?? ranks?.get(null) ?? 0;
  }

  /** A detour for a whole kind takes the place of those for its nodes. */
  with(detour: Detour): Detours {
    const isReplaced = ({ kind, node }: Detour): boolean => kind === detour.kind && node === (detour.node ?? node);
    return new Detours([...this.list.filter((it) => !isReplaced(it)), detour], this.isRoomy);
  }

  without(detour: Detour): Detours {
    const others = this.list.filter((it) => it !== detour);
    return new Detours(others, this.isRoomy);
  }

  withRoom(isRoomy: boolean): Detours {
    return new Detours(this.list, isRoomy);
  }
}
