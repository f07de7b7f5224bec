package api;

import java.util.ArrayList;
import java.util.List;

public final class ListsExterns {
    public static final class Context {
        final List<String> seen = new ArrayList<>();
    }

    public static Lists.CheckResult isAllowed(Lists.Word word, Context context) {
        context.seen.add(word.text());
        return Lists.CheckResult.of(!word.text().equals("no"));
    }
}
