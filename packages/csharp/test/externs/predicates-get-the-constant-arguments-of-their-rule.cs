using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public sealed class Context;

    public static bool AllowsB(TestParser.ParserHandle parser, Context context) => parser.Argument("allowsB") == "true";
}
