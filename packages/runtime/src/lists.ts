// The first `push` makes room for 17 items. Most lists are short, so this keeps a tree much smaller.
export const appended = <Item>(list: Item[], item: Item): Item[] => {
  if (list.length === 0) return [item];
  if (list.length === 1) return [itemAt(list, 0), item];
  if (list.length === 2) return [itemAt(list, 0), itemAt(list, 1), item];
  list.push(item);
  return list;
};

// The index is known to be in range, and an item may itself be undefined.
export const itemAt = <Item>(list: readonly Item[], index: number): Item => list[index] as Item;

// `list.at(-1)` for ES2020. V8 takes a negative index for the name of a property, which is slow.
export const lastOf = <Item>(list: readonly Item[]): Item | undefined =>
  list.length > 0 ? list[list.length - 1] : undefined;

// The list is known not to be empty.
export const takeLast = <Item>(list: Item[]): Item => list.pop() as Item;
