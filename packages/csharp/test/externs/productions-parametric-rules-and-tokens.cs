using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public static List<T> Push<T>(List<T> items, T item) => [.. items, item];
}
