// The generator copies the members of this class, with the type of the externs' context for GrammarContext.
internal sealed partial class ParserPass
{
    private static readonly System.Collections.Concurrent.ConcurrentStack<Engine> IdleEngines = new();

    // The error, or null with the value.
    internal static ParseException? Run<T>(
        Func<ParserPass, T> enter, string text, bool isPartial, ParseOptions? options, out T value, out int end)
    {
        System.ArgumentNullException.ThrowIfNull(text);
        Engine engine = IdleEngines.TryPop(out Engine? idle) ? idle : NewEngine();
        GrammarContext? given = options?.Context;
        int maxDepth = options?.MaxDepth ?? ParseOptions.DefaultMaxDepth;
        // A second pass might not repeat what the externs did with the caller's context.
        for (bool listens = given is not null; ; listens = true)
        {
            var pass = new ParserPass(text, given ?? new GrammarContext(), isPartial, maxDepth, listens, engine);
            Failure failure;
            try
            {
                value = enter(pass);
                end = pass._matchEnd;
                IdleEngines.Push(engine);
                return null;
            }
            catch (Halt halt)
            {
                // Within this block, the stack is still as deep as where it halted.
                failure = halt.Failure;
            }
            if (pass.Conclude(failure, options?.Source) is not { } report) continue;
            (value, end) = (default!, 0);
            IdleEngines.Push(engine);
            return new ParseException(report);
        }
    }

    internal static string TextOf(System.ReadOnlySpan<byte> utf8, ParseOptions? options)
    {
        if (System.Text.Unicode.Utf8.IsValid(utf8)) return System.Text.Encoding.UTF8.GetString(utf8);
        char[] valid = new char[utf8.Length];
        System.Text.Unicode.Utf8.ToUtf16(utf8, valid, out _, out int length, replaceInvalidSequences: false);
        throw new ParseException(ReportOfInvalidText(new string(valid, 0, length), options?.Source));
    }

    // A limit of -1 tells the error that the stack ended first.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private bool IsTooDeep(int depth)
    {
        if (LacksStack(depth)) _maxDepth = -1;
        return depth > _maxDepth;
    }

    // The runtime promises far more room than four calls take.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static bool LacksStack(int depth) =>
        (depth & 3) == 3 && !System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack();

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static int At(string text, int offset) => unchecked((uint)offset < (uint)text.Length) ? text[offset] : -1;

    private static int PointAt(string text, int offset) =>
        unchecked((uint)offset < (uint)text.Length) ? PointOf(text, offset) : -1;

    // A lone surrogate is its own code point.
    internal static int PointOf(string text, int offset)
    {
        char unit = text[offset];
        return char.IsHighSurrogate(unit) && offset + 1 < text.Length && char.IsLowSurrogate(text[offset + 1])
            ? char.ConvertToUtf32(unit, text[offset + 1])
            : unit;
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static bool Matches(string text, int offset, string part) => text.AsSpan(offset).StartsWith(part.AsSpan());

    private static string Slice(string text, int from, int to) => to > from ? text.Substring(from, to - from) : "";

    internal static string Repeat(string text, int count) => new System.Text.StringBuilder().Insert(0, text, count).ToString();

    internal static string Decimal(int number) => number.ToString(System.Globalization.CultureInfo.InvariantCulture);

    internal static string Hexadecimal(int number) => number.ToString("x", System.Globalization.CultureInfo.InvariantCulture);

    internal static Span<T> ItemsOf<T>(List<T> items) => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(items);

    internal static void Fill(Span<int> items, int value, int from, int to) => items[from..to].Fill(value);

    internal static void Truncate<T>(List<T> items, int length) => items.RemoveRange(length, items.Count - length);

    internal static List<T> Appended<T>(List<T> items, T item)
    {
        items.Add(item);
        return items;
    }

    internal static T Pop<T>(List<T> items)
    {
        T last = items[^1];
        items.RemoveAt(items.Count - 1);
        return last;
    }

    private sealed class Halt(Failure failure) : System.Exception
    {
        internal Failure Failure { get; } = failure;
    }

    // The result of a rule whose value may be null or is no reference. Its default is no match.
    internal readonly struct Result<T>(T value)
    {
        internal readonly T Value = value;
        internal readonly bool IsMatch = true;
    }

    internal sealed class RuleResult<T>
    {
        internal T Value = default!;
        internal int At = -1, End = -1, ContentFrom = -1, ContentTo = -1, RecordedFrom = 0, Scope = 0;
    }

    private sealed class CharSet
    {
        private readonly bool[] _ascii = new bool[128];
        private readonly int[] _bounds;

        // The first and the last of each range, in order.
        internal CharSet(int[] bounds)
        {
            _bounds = bounds;
            for (int point = 0; point < _ascii.Length; point++) _ascii[point] = Search(point);
        }

        [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
        internal bool Has(int point)
        {
            bool[] ascii = _ascii;
            return unchecked((uint)point < (uint)ascii.Length) ? ascii[point] : Search(point);
        }

        private bool Search(int point)
        {
            int index = System.Array.BinarySearch(_bounds, point);
            return index >= 0 || (~index & 1) == 1;
        }
    }
}
