pub fn push<A>(mut items: Vec<A>, item: A) -> Vec<A> {
    items.push(item);
    items
}
