using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public sealed class Context;

    public static void LinesAfterToken(TestParser.LexerHandle lexer, Context context) { }

    public static List<TestParser.ChannelToken> LinesRewrite(List<TestParser.ChannelToken> tokens, Context context) =>
        tokens
            .Select((token, at) => token.Kind == "BREAK" && at > 0 && tokens[at - 1].Kind == "A"
                ? token with { Kind = "END", Text = ";", Channel = "DEFAULT_TOKEN_CHANNEL" }
                : token)
            .ToList();
}
