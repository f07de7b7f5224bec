using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public static T OrElse<T>(TestParser.Optional<T> value, T fallback) => value.HasValue ? value.Value : fallback;

    public static long Count(List<TestParser.Argument> items) => items.Count;
}
