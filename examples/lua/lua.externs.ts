export function append<Item>(items: Item[], item: Item): Item[] {
  items.push(item);
  return items;
}
