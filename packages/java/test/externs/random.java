package GRAMMAR;

import java.util.List;
import java.util.function.Function;

public final class TestExterns {
    public static final class Context {}

    public record Any() {
        @Override
        public String toString() {
            return "any";
        }
    }

    public static long seven() {
        return 7;
    }

    public static Test.CheckResult accept(Object value, Context context) {
        return Test.CheckResult.of(true);
    }

    public static Test.CheckResult refuse(Object value, Context context) {
        return Test.CheckResult.of(false);
    }

    public static Test.CheckResult reject(Object value, Context context) {
        return Test.CheckResult.error("rejected");
    }

    public static Test.ExternResult<String> digits(String text, int offset, Context context) {
        int end = offset;
        while (text.startsWith("1", end)) end++;
        if (end == offset && !text.startsWith(")", offset)) return Test.ExternResult.expected("ones");
        return Test.ExternResult.of(text.substring(offset, end), end);
    }

    public static <T> Any any(T value) {
        return new Any();
    }

    public static <T> long size(T value) {
        return 3;
    }

    public static <A, B> List<B> map(List<A> items, Function<A, B> change) {
        return items.stream().map(change).toList();
    }
}
