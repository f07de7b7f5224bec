using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public sealed class Context;

    public static bool NextX(TestParser.ParserHandle parser, Context context) => parser.Peek(0)?.Text == "x";

    public static bool AtStart(TestParser.LexerHandle lexer, Context context) => lexer.Start == 0;

    public static void Classify(TestParser.LexerHandle lexer, Context context)
    {
        if (!lexer.Text.All(char.IsUpper)) return;
        lexer.SetKind("LOUD");
        lexer.SetText(lexer.Text.ToLowerInvariant());
    }
}
