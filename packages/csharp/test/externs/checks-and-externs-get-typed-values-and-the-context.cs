using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public sealed class Context
    {
        public int Limit { get; init; } = 10;
    }

    public static TestParser.CheckResult IsEven(TestParser.Even node, Context context) => node.Value % 2 == 0;

    public static TestParser.CheckResult IsSmall(TestParser.Even node, Context context) => node.Value < context.Limit;

    public static TestParser.ExternResult<long> Int(string text, int offset, Context context)
    {
        int length = text.Skip(offset).TakeWhile(char.IsAsciiDigit).Count();
        return length > 0 ? (long.Parse(text.AsSpan(offset, length)), offset + length) : "an integer";
    }

    public static TestParser.ExternResult<Chunk> Raw(string text, int offset, Context context) =>
        text[offset..] is [var first and ('!' or (>= '0' and <= '9')), ..]
            ? (new Chunk { ["text"] = $"{first}" }, offset + 1)
            : "a chunk";
}

public sealed class Chunk : Dictionary<string, string>;
