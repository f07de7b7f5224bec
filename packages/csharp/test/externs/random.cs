using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public sealed class Context;

    public static long Seven => 7;

    public static TestParser.CheckResult Accept(object? value, Context context) => true;

    public static TestParser.CheckResult Refuse(object? value, Context context) => false;

    public static TestParser.CheckResult Reject(object? value, Context context) => "rejected";

    public static TestParser.ExternResult<string> Digits(string text, int offset, Context context)
    {
        int end = text.Length - text.AsSpan(offset).TrimStart('1').Length;
        return end > offset || text[offset..].StartsWith(')') ? (text[offset..end], end) : "ones";
    }

    public static Any Any<T>(T value) => new();

    public static long Size<T>(T value) => 3;

    public static List<TB> Map<TA, TB>(List<TA> items, Func<TA, TB> change) => items.Select(change).ToList();
}

public sealed record Any
{
    public override string ToString() => "any";
}
