using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public sealed class Context;

    public static TestParser.CheckResult IsDay(string text, Context context) =>
        text == "0" ? false : long.Parse(text) < 32 ? true : (TestParser.CheckResult)"no month has such a day";
}
