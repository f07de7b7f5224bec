package GRAMMAR;

import java.util.*;

public final class TestExterns {
    public static <T> List<T> push(List<T> items, T item) {
        var longer = new ArrayList<T>(items);
        longer.add(item);
        return longer;
    }
}
