package GRAMMAR;

import java.util.*;

public final class TestExterns {
    public static <T> T orElse(T value, T fallback) {
        return value != null ? value : fallback;
    }

    public static long count(List<Test.Argument> items) {
        return items.size();
    }
}
