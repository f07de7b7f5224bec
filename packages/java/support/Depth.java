// The generator copies the members of this class, with the routine that halts a recursion for haltAtPlace.
final class Pass {
    int deepest = -1;
    private Place deepestAt;

    // For the first call at each depth.
    void reach(int depth, Place place) {
        deepest = depth;
        deepestAt = place;
        if (depth > maxDepth) haltAtPlace(place);
    }

    // A limit of -1 tells the error that the stack ended first.
    private <T> T attempt(Function<Pass, T> enter) {
        try {
            return enter.apply(this);
        } catch (StackOverflowError error) {
            // So few calls of rules cannot have filled it: an extern or the caller has.
            if (deepest < 64) throw error;
            maxDepth = -1;
            haltAtPlace(deepestAt);
            throw error;
        }
    }
}
