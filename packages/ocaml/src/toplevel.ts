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
  /** Of the value that is being printed. */
  #locals = new Set<string>();
  #current: Item | null = null;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** The name of a value, which is printed later. */
  use(key: unknown, wish: string, print: () => Definition): string {
    const item = remembered(this.#items, key, () => ({
      name: this.#unhiddenName(wish),
      print,
      uses: new Set<Item>(),
    }));
    this.#current?.uses.add(item);
    return item.name;
  }

  /** Hands out the names of one function's locals. */
  namer(): (wish: string) => string {
    const [scope, locals] = [this.scope.nested(), new Set<string>()];
    this.#locals = locals;
    return (wish) => {
      const name = scope.fresh(snake(wish));
      locals.add(name);
      return name;
    };
  }

  /** A value is named at its first use, where a local may already have the name that it wishes for. */
  #unhiddenName(wish: string): string {
    const name = this.scope.fresh(snake(wish));
    return this.#locals.has(name) ? this.#unhiddenName(wish) : name;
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
