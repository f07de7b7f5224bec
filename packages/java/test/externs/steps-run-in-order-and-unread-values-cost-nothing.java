package GRAMMAR;

import java.util.*;

public final class TestExterns {
    private static final List<String> NOTES = new ArrayList<>();

    public static List<String> note(String text) {
        NOTES.add(text);
        return List.copyOf(NOTES);
    }
}
