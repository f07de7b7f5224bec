// The generator copies the members of this class, with the types of the parser for those that start with Grammar.
public final class GrammarWalk {
    /** Every node within a node, a list or a tuple, parents first. */
    public static Stream<Record> walk(Object value) {
        return walk(value, node -> true);
    }

    /** The same, without what is within a node for which {@code enters} is false. */
    public static Stream<Record> walk(Object value, Predicate<? super Record> enters) {
        var pending = new ArrayList<Object>(Collections.singleton(value));
        return StreamSupport.stream(new Spliterators.AbstractSpliterator<Record>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super Record> action) {
                while (!pending.isEmpty()) {
                    Object next = pending.remove(pending.size() - 1);
                    boolean isNode = isNode(next);
                    if (isNode) action.accept((Record) next);
                    if (!isNode || enters.test((Record) next)) {
                        Object[] parts = partsOf(next).toArray();
                        for (int at = parts.length - 1; at >= 0; at--) pending.add(parts[at]);
                    }
                    if (isNode) return true;
                }
                return false;
            }
        }, false);
    }

    /** The nearest nodes within a node, a list or a tuple, in the order of its fields. */
    public static List<Record> children(Object value) {
        return walk(partsOf(value), node -> false).toList();
    }

    private static boolean isNode(Object value) {
        return isOwnRecord(value)
            && !(value instanceof GrammarWrapper || value instanceof GrammarTuple || value instanceof Grammar.Position);
    }

    private static List<?> partsOf(Object value) {
        return value instanceof List<?> items ? items : isOwnRecord(value) ? componentsOf(value) : List.of();
    }
}
