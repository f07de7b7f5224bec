package GRAMMAR;

public final class TestExterns {
    public static long depth(Test.Nest nest) {
        return 1 + nest.value().stream().mapToLong(TestExterns::depth).max().orElse(0);
    }
}
