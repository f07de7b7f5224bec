package GRAMMAR;

import java.util.*;

public final class TestExterns {
    public static final class Context {
        final int limit = 10;
    }

    public static final class Chunk extends TreeMap<String, String> {
        private static final long serialVersionUID = 1L;
    }

    public static Test.CheckResult isEven(Test.Even node, Context context) {
        return Test.CheckResult.of(node.value() % 2 == 0);
    }

    public static Test.CheckResult isSmall(Test.Even node, Context context) {
        return Test.CheckResult.of(node.value() < context.limit);
    }

    public static Test.ExternResult<Long> int_(String text, int offset, Context context) {
        String digits = text.substring(offset).split("\\D", 2)[0];
        if (digits.isEmpty()) return Test.ExternResult.expected("an integer");
        return Test.ExternResult.of(Long.valueOf(digits), offset + digits.length());
    }

    public static Test.ExternResult<Chunk> raw(String text, int offset, Context context) {
        if (!text.substring(offset).matches("(?s)[!0-9].*")) return Test.ExternResult.expected("a chunk");
        var chunk = new Chunk();
        chunk.put("text", text.substring(offset, offset + 1));
        return Test.ExternResult.of(chunk, offset + 1);
    }
}
