export function append<Item>(items: Item[], item: Item): Item[] {
  items.push(item);
  return items;
}

export const inner = (quoted: string): string => quoted.slice(1, -1);
