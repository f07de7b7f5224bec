// The generator copies the members of this class, with the parser's class for GrammarParser.
internal static class GrammarProgram
{
    private const int MaxDepth = 100_000;
    private const int StackSize = 512 << 20;

    private static int Main(string[] args)
    {
        // In UTF-8, whatever the locale.
        using var output = new System.IO.StreamWriter(System.Console.OpenStandardOutput());
        using var errors = new System.IO.StreamWriter(System.Console.OpenStandardError());
        int status = 0;
        var thread = new System.Threading.Thread(() => status = Run(args, output, errors), StackSize);
        thread.Start();
        thread.Join();
        return status;
    }

    // Parses each file, or else standard input.
    internal static int Run(string[] args, System.IO.TextWriter output, System.IO.TextWriter errors)
    {
        string[] paths = System.Array.FindAll(args, static arg => arg != "--partial");
        int status = 0;
        foreach (string path in paths.Length > 0 ? paths : ["-"])
        {
            string? fault = ParseFile(path, paths.Length < args.Length, output);
            output.Flush();
            if (fault is null) continue;
            status = 1;
            errors.Write(fault + "\n");
            errors.Flush();
        }
        return status;
    }

    private static string? ParseFile(string path, bool isPartial, System.IO.TextWriter output)
    {
        var bytes = new System.IO.MemoryStream();
        try
        {
            using System.IO.Stream input = path == "-" ? System.Console.OpenStandardInput() : System.IO.File.OpenRead(path);
            input.CopyTo(bytes);
        }
        catch (System.Exception error) when (error is System.IO.IOException or System.UnauthorizedAccessException or System.ArgumentException)
        {
            return path + ": error: " + error.Message;
        }
        try
        {
            var options = new GrammarParser.ParseOptions { Source = path == "-" ? "<stdin>" : path, MaxDepth = MaxDepth };
            string text = GrammarParser.ParserPass.TextOf(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), options);
            WriteJson(isPartial ? GrammarParser.ParsePrefix(text, out _, options) : GrammarParser.Parse(text, options), output);
            output.Write('\n');
            return null;
        }
        catch (GrammarParser.ParseException error)
        {
            return error.Message.Replace("the `partial` option", "--partial") + error.Format()[error.Message.Length..];
        }
    }

    // As `tbnf parse --format json` shows it. Trees can be deeper than the stack, so it does not recurse.
    private static void WriteJson(object? root, System.IO.TextWriter output)
    {
        var open = new Stack<(IEnumerator<(string? Key, object? Value)> Members, char Closer)>();
        bool isFirst = true;
        void Write(object? value)
        {
            while (value is GrammarParser.IWrapper wrapper) value = wrapper.Held;
            isFirst = value is not string && MembersOf(value) is var (members, brackets) && Open(members, brackets);
            if (!isFirst) output.Write(Scalar(value));
        }
        bool Open(IEnumerable<(string?, object?)> members, string brackets)
        {
            output.Write(brackets[0]);
            open.Push((members.GetEnumerator(), brackets[1]));
            return true;
        }

        Write(root);
        while (open.TryPeek(out var innermost))
        {
            if (!innermost.Members.MoveNext())
            {
                output.Write(open.Pop().Closer);
                isFirst = false;
                continue;
            }
            (string? key, object? value) = innermost.Members.Current;
            if (!isFirst) output.Write(',');
            if (key is not null) output.Write(Scalar(key) + ":");
            Write(value);
        }
    }

    private static (IEnumerable<(string?, object?)>, string)? MembersOf(object? value)
    {
        var members = new List<(string?, object?)>();
        switch (value)
        {
            case GrammarParser.IJson node:
                foreach (var member in node.Members) members.Add(member);
                return (members, "{}");
            case GrammarParser.Position(int start, int end):
                return ([("start", start), ("end", end)], "{}");
            case GrammarParser.Token(string kind, string text, int start, int end, int line, int column):
                return ([("kind", kind), ("text", text), ("start", start), ("end", end), ("line", line), ("column", column)], "{}");
            case System.Collections.IDictionary entries:
                foreach (System.Collections.DictionaryEntry entry in entries) members.Add((TextOf(entry.Key), entry.Value));
                return (members, "{}");
            case System.Runtime.CompilerServices.ITuple tuple:
                for (int at = 0; at < tuple.Length; at++) members.Add((null, tuple[at]));
                return (members, "[]");
            case System.Collections.IEnumerable items:
                foreach (object? item in items) members.Add((null, item));
                return (members, "[]");
            default:
                return null;
        }
    }

    private static string Scalar(object? value) => value switch
    {
        null or System.Delegate => "null",
        bool truth => truth ? "true" : "false",
        double number when !double.IsFinite(number) => "null",
        float number when !float.IsFinite(number) => "null",
        0.0 or 0.0f => "0",
        sbyte or byte or short or ushort or int or uint or long or ulong or float or double or decimal
            or System.Numerics.BigInteger => TextOf(value),
        _ => GrammarParser.ParserPass.QuoteJson(TextOf(value)),
    };

    private static string TextOf(object value) =>
        System.Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? "";
}
