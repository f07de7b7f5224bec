using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    private static readonly List<string> Notes = [];

    public static List<string> Note(string text)
    {
        Notes.Add(text);
        return [.. Notes];
    }
}
