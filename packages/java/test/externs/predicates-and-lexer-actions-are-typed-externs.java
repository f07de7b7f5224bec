package GRAMMAR;

import java.util.*;

public final class TestExterns {
    public static final class Context {}

    public static boolean nextX(Test.ParserHandle parser, Context context) {
        return parser.peek(0) != null && parser.peek(0).text().equals("x");
    }

    public static boolean atStart(Test.LexerHandle lexer, Context context) {
        return lexer.start() == 0;
    }

    public static void classify(Test.LexerHandle lexer, Context context) {
        if (!lexer.text().chars().allMatch(Character::isUpperCase)) return;
        lexer.setKind("LOUD");
        lexer.setText(lexer.text().toLowerCase(Locale.ROOT));
    }
}
