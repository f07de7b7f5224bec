package GRAMMAR;

public final class TestExterns {
    public static final class Context {}

    public static boolean allowsB(Test.ParserHandle parser, Context context) {
        return "true".equals(parser.argument("allowsB"));
    }
}
