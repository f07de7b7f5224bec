using System;
using System.Collections.Generic;
using System.Linq;

namespace GRAMMAR;

public static class TestExterns
{
    public static long Depth(TestParser.Nest nest) => 1 + nest.Value.Select(Depth).DefaultIfEmpty().Max();
}
