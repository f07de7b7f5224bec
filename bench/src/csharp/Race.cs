using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Text.Json;

// Prints a row of JSON for the time and the memory of each input.
Func<string, JsonParser.Value>[] parsers = [text => JsonParser.Parse(text), ByHand.Parse];
foreach (string path in args)
{
    string text = File.ReadAllText(path);
    if (!ShapeOf(parsers[0](text)).SequenceEqual(ShapeOf(parsers[1](text)))) throw new Exception("the trees differ");
    int batch = Math.Max(1, 300_000 / text.Length);
    // They take turns, and the best round of each counts, so neither the JIT nor other work on the machine does.
    double[] best = [double.MaxValue, double.MaxValue];
    for (int round = 0; round < 300; round++)
    {
        for (int at = 0; at < parsers.Length; at++)
        {
            long start = Stopwatch.GetTimestamp();
            for (int count = 0; count < batch; count++) parsers[at](text);
            best[at] = Math.Min(best[at], Stopwatch.GetElapsedTime(start).TotalMilliseconds / batch);
        }
    }
    Print($"JSON of {text.Length / 1000} kB, time", best, "ms");
    Print($"JSON of {text.Length / 1000} kB, memory", [.. parsers.Select(parse => KilobytesOf(() => parse(text)))], "kB");
}

static double KilobytesOf(Action work)
{
    long before = GC.GetAllocatedBytesForCurrentThread();
    work();
    return (GC.GetAllocatedBytesForCurrentThread() - before) / 1000.0;
}

static string[] ShapeOf(JsonParser.Value tree) =>
    [.. JsonParser.Walk(tree).Select(node => $"{node} {JsonParser.Children(node).Count()}")];

static void Print(string race, double[] costs, string unit) =>
    Console.WriteLine(JsonSerializer.Serialize(new[] { race, $"{costs[0] / costs[1]:F2}x", $"{costs[0]:G4} {unit}", $"{costs[1]:G4} {unit}" }));
