package GRAMMAR;

import java.util.*;

public final class TestExterns {
    public static final class Context {}

    public static void linesAfterToken(Test.LexerHandle lexer, Context context) {}

    public static List<Test.ChannelToken> linesRewrite(List<Test.ChannelToken> tokens, Context context) {
        for (int at = 1; at < tokens.size(); at++) {
            var it = tokens.get(at);
            if (!it.kind().equals("BREAK") || !tokens.get(at - 1).kind().equals("A")) continue;
            tokens.set(at, new Test.ChannelToken("END", ";", it.start(), it.end(), it.line(), it.column(), "DEFAULT_TOKEN_CHANNEL"));
        }
        return List.copyOf(tokens);
    }
}
