using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;

namespace Api;

// Three parsers in one namespace, used as a program would. The test holds what each probe must give.
public static class Probe
{
    public static Dictionary<string, object?> All() => new()
    {
        ["offsets"] = ListsParser.Walk(ListsParser.Parse("[😀, é]")).OfType<ListsParser.Word>().Select(it => it.Position),
        ["error"] = ErrorOf(() => ListsParser.Parse("[😀,\n [a b", new() { Source = "in" })),
        ["tried"] = new[] { ListsParser.TryParse("a", out _, out _), ListsParser.EntryPoints.List.TryParse("a", out _, out _) },
        ["prefix"] = new object[] { ListsParser.ParsePrefix("[a] b", out int end) is ListsParser.List, end },
        ["context"] = Seen("[a, b, no]"),
        ["invalid"] = ErrorOf(() => ListsParser.Parse([.. "[é,\n a"u8, 0xC3, .. "]"u8])).Message,
        ["limit"] = ErrorOf(() => ListsParser.Parse(Nested("[", "]", 50), new() { MaxDepth = 20 })).Message,
        ["small stack"] = OnStack(256 << 10, () => new[]
        {
            $"{ErrorOf(() => ListsParser.Parse(Nested("[", "]", 100_000), new() { MaxDepth = int.MaxValue })).Code}",
            SumsParser.TryParse(Nested("(", ")", 20_000), out _, out var error, new() { MaxDepth = int.MaxValue }) ? "" : $"{error.Code}",
        }),
        ["large stack"] = OnStack(256 << 20, () =>
            ListsParser.Walk(ListsParser.Parse(Nested("[", "]", 30_000), new() { MaxDepth = 100_000 })).Count()),
        ["threads"] = Task.WhenAll(Enumerable.Range(1, 6).Select(count => Task.Factory.StartNew(
            () => SumsParser.Walk(SumsParser.Parse(string.Join("+", Enumerable.Repeat("(1)", 500 * count)))).OfType<SumsParser.Item>().Count(),
            TaskCreationOptions.LongRunning))).Result,
        ["children"] = ListsParser.Children(ListsParser.Parse("[a, [b], c]")).Select(it => it.GetType().Name),
        ["pruned"] = ListsParser.Walk(ListsParser.Parse("[a, [b], c]"), it => it is not ListsParser.List { Items.Count: 1 })
            .OfType<ListsParser.Word>().Select(it => it.Text),
        ["stack"] = OnStack(256 << 10, () => ErrorOf(() => ListsParser.Parse(Nested("[", "]", 100_000), new() { MaxDepth = int.MaxValue })).Message),
        ["configured"] = ShapesParser.Parse("12") is
        {
            Numbers: ShapesParser.Link<short>(1, ShapesParser.Link<short>(2, ShapesParser.Stop<short>)),
            Shapes.Items: [ShapesParser.Round { Value0: 4 }],
            Spare: null,
        } and ShapesParser.all && new ShapesParser.Bare(Value: 1).Value == 1,
    };

    private static string Nested(string open, string close, int depth) =>
        string.Concat(Enumerable.Repeat(open, depth)) + "1" + string.Concat(Enumerable.Repeat(close, depth));

    private sealed record Fault(string Code, string Message, int Offset, string? Found, object? Unclosed, object Expected);

    private static Fault ErrorOf(Action parse)
    {
        try
        {
            parse();
            throw new InvalidOperationException("it parsed");
        }
        catch (ListsParser.ParseException it)
        {
            return new($"{it.Code}", it.Message, it.Offset, it.Found, it.Unclosed, it.Expected);
        }
    }

    private static List<string> Seen(string text)
    {
        var context = new ListsExterns.Context();
        ListsParser.TryParse(text, out _, out _, new() { Context = context });
        return context.Seen;
    }

    private static T OnStack<T>(int size, Func<T> work)
    {
        T result = default!;
        var thread = new Thread(() => result = work(), size);
        thread.Start();
        thread.Join();
        return result;
    }
}

public static class ListsExterns
{
    public sealed class Context
    {
        public List<string> Seen { get; } = [];
    }

    public static ListsParser.CheckResult IsAllowed(ListsParser.Word word, Context context)
    {
        context.Seen.Add(word.Text);
        return word.Text != "no";
    }
}

public static class ShapesExterns
{
    public static Report Report => new();

    public static @box<T> Empty<T>() => default;

    public static T OrElse<T>(ShapesParser.Optional<T> value, T fallback) => value.HasValue ? value.Value : fallback;

    public static ShapesParser.Optional<T> Nothing<T>() => default;

    public static short ToInt(ShapesParser.IToken token) => short.Parse(token.Text);

    public static Bag<TB> Map<TA, TB>(Bag<TA> items, Func<TA, TB> change) => new() { Items = [.. items.Items.Select(change)] };
}

public struct @box<T>;

// The engine has a class of this name too.
public struct Report;

public readonly struct Bag<T>() : IEnumerable
{
    public List<T> Items { get; init; } = [];

    public void Add(T item) => Items.Add(item);

    public IEnumerator GetEnumerator() => Items.GetEnumerator();
}
