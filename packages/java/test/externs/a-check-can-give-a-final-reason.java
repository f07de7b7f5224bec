package GRAMMAR;

public final class TestExterns {
    public static final class Context {}

    public static Test.CheckResult isDay(String text, Context context) {
        return Long.parseLong(text) < 32 ? Test.CheckResult.of(!text.equals("0")) : Test.CheckResult.error("no month has such a day");
    }
}
