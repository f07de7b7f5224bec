import { componentsOf } from "@tbnf/core";
import type { Code, Scope } from "@tbnf/native";
import { remembered } from "@tbnf/runtime";
import { snake } from "./names.ts";
import { comment } from "./syntax.ts";

export interface Definition {
  /** What follows the name. */
  readonly text: string;
  readonly comment?: string | null;
  /** Those of a lower rank come first, where the order is free. */
  readonly rank?: number;
}

interface Item {
  readonly name: string;
  readonly print: () => Definition;
  readonly uses: Set<Item>;
}

/** The values of a module. It has only those that are used, each after those that it uses, and `rec` only on cycles. */
export class Toplevel {
  readonly scope: Scope;
  readonly #items = new Map<unknown, Item>();
  #current: Item | null = null;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** The name of a value, which is printed later. */
  use(key: unknown, wish: string, print: () => Definition): string {
    const item = remembered(this.#items, key, () => ({
      name: this.scope.fresh(snake(wish)),
      print,
      uses: new Set<Item>(),
    }));
    this.#current?.uses.add(item);
    return item.name;
  }

  print(): Code[] {
    const printed = new Map<Item, Definition>();
    for (const item of this.#items.values()) {
      this.#current = item;
      printed.set(item, item.print());
    }
    const byRank = (a: Item, b: Item): number => (printed.get(a)?.rank ?? 0) - (printed.get(b)?.rank ?? 0);
    return componentsOf([...printed.keys()].sort(byRank), (it) => [...it.uses]).flatMap((group) =>
      group.toSorted(byRank).map((item, at) => {
        const { text = "", comment: about = null } = printed.get(item) ?? {};
        const keyword = at > 0 ? "and" : group.length > 1 || item.uses.has(item) ? "let rec" : "let";
        return [...comment(about), `${keyword} ${item.name} ${text}`];
      }),
    );
  }
}
