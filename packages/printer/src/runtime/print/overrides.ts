/** A place in a draft that could be written in another way: a value, or a part of a rule that no value keeps. */
export interface PrintSite {
  /** Stands for all places of its sort in the grammar. */
  readonly kind: object;
  /** Stands for the value that it is, or that it is a part of. */
  readonly node: object | null;
}

/** Takes the way that has `rank` better ones. With null for the node, it does so at every site of the kind. */
export interface Override extends PrintSite {
  readonly rank: number;
}

/** Where a draft departs from the best plans and the usual spellings. */
export class Overrides {
  readonly list: readonly Override[];
  /** Whether there is a space in every gap. */
  readonly isSpaced: boolean;
  private readonly ranks = new Map<object, Map<object | null, number>>();

  constructor(list: readonly Override[] = [], isSpaced = false) {
    this.list = list;
    this.isSpaced = isSpaced;
    for (const { kind, node, rank } of list) this.ranks.set(kind, (this.ranks.get(kind) ?? new Map()).set(node, rank));
  }

  rankAt({ kind, node }: PrintSite): number {
    const ranks = this.ranks.get(kind);
    return ranks?.get(node) ?? ranks?.get(null) ?? 0;
  }

  /** An override for a whole kind takes the place of those for its nodes. */
  with(override: Override): Overrides {
    const isReplaced = ({ kind, node }: Override): boolean =>
      kind === override.kind && node === (override.node ?? node);
    return new Overrides([...this.list.filter((it) => !isReplaced(it)), override], this.isSpaced);
  }

  without(override: Override): Overrides {
    const others = this.list.filter((it) => it !== override);
    return new Overrides(others, this.isSpaced);
  }

  withSpaces(isSpaced: boolean): Overrides {
    return new Overrides(this.list, isSpaced);
  }
}
