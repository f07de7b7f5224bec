// The generator copies the members of this class, with the type of the externs' context for GrammarContext.
public static partial class GrammarParser
{
    /// <summary>Parses from one rule. Any number of threads may use it at once.</summary>
    public sealed class Parser<T>
    {
        private readonly Func<ParserPass, T> _enter;

        internal Parser(Func<ParserPass, T> enter) => _enter = enter;

        /// <summary>The value of the text.</summary>
        /// <exception cref="ParseException">The rule does not accept it.</exception>
        public T Parse(string text, ParseOptions? options = null) =>
            TryParse(text, out var value, out var error, options) ? value : throw error;

        /// <summary>The value of the text that the bytes are in UTF-8.</summary>
        /// <exception cref="ParseException">They are not UTF-8, or the rule does not accept the text.</exception>
        public T Parse(System.ReadOnlySpan<byte> utf8, ParseOptions? options = null) =>
            Parse(ParserPass.TextOf(utf8, options), options);

        /// <summary>Whether the rule accepts the text, with its value or else the error.</summary>
        public bool TryParse(
            string text,
            [System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)] out T value,
            [System.Diagnostics.CodeAnalysis.NotNullWhen(false)] out ParseException? error,
            ParseOptions? options = null) =>
            (error = ParserPass.Run(_enter, text, false, options, out value, out _)) is null;

        /// <summary>The value of what the rule matches at the start of the text, and where that ends.</summary>
        /// <exception cref="ParseException">It matches nothing there.</exception>
        public T ParsePrefix(string text, out int end, ParseOptions? options = null) =>
            ParserPass.Run(_enter, text, true, options, out T value, out end) is { } error ? throw error : value;
    }

    /// <summary>What a parse may be given besides its text.</summary>
    public sealed record ParseOptions
    {
        /// <summary>The limit on depth unless another is given.</summary>
        public const int DefaultMaxDepth = 2000;

        /// <summary>Names the input in an error.</summary>
        public string? Source { get; init; }

        /// <summary>What the externs share. Without one, each pass over the input makes its own.</summary>
        public GrammarContext? Context { get; init; }

        /// <summary>How deeply the calls of rules may nest. The end of the thread's stack is a limit too.</summary>
        public int MaxDepth { get; init; } = DefaultMaxDepth;
    }

    /// <summary>Why a parse failed.</summary>
    public enum ParseErrorCode
    {
        /// <summary>The grammar does not accept the input.</summary>
        Syntax,

        /// <summary>The input is nested past a limit.</summary>
        TooDeep,
    }

    /// <summary>Input that the grammar does not accept, or that is past a limit.</summary>
    public sealed class ParseException : System.FormatException
    {
        private readonly string _excerpt;

        internal ParseException(ParserPass.Report report) : base(report.Message)
        {
            Code = report.Code == "syntax" ? ParseErrorCode.Syntax : ParseErrorCode.TooDeep;
            Offset = report.Offset;
            Line = report.Line;
            Column = report.Column;
            Expected = report.Expected;
            Found = report.Found;
            Label = report.Label;
            Unclosed = report.Unclosed is { } mark ? new OpenMark(mark.Text, mark.Offset, mark.Line, mark.Column) : null;
            _excerpt = report.Excerpt;
        }

        /// <summary>Why the parse failed.</summary>
        public ParseErrorCode Code { get; }

        /// <summary>In UTF-16 units, from 0.</summary>
        public int Offset { get; }

        /// <summary>From 1.</summary>
        public int Line { get; }

        /// <summary>From 1.</summary>
        public int Column { get; }

        /// <summary>What could have come at the offset. Literals are JSON-quoted.</summary>
        public IReadOnlyList<string> Expected { get; }

        /// <summary>The text at the offset, or null at the end of the input.</summary>
        public string? Found { get; }

        /// <summary>The grammar's own message, if it gave one.</summary>
        public string? Label { get; }

        /// <summary>The innermost bracket, quote or comment that is still open there.</summary>
        public OpenMark? Unclosed { get; }

        /// <summary>The message, then the line at fault with a caret under the place.</summary>
        public string Format() => Message + "\n" + _excerpt;
    }

    /// <summary>The mark that opens a bracket, a quote or a comment.</summary>
    public sealed record OpenMark(string Text, int Offset, int Line, int Column);

    /// <summary>A range of the input, in UTF-16 units.</summary>
    public readonly partial record struct Position(int Start, int End);

    /// <summary>A token. Its offsets count UTF-16 units from 0, and its line and column count from 1.</summary>
    public partial record Token(string Kind, string Text, int Start, int End, int Line, int Column);

    /// <summary>A token of any channel, as a lexer's hooks see it.</summary>
    public sealed partial record ChannelToken(string Kind, string Text, int Start, int End, int Line, int Column, string Channel)
        : Token(Kind, Text, Start, End, Line, Column);

    /// <summary>What a check gives: true, false, or a string with the reason why the whole parse fails.</summary>
    public readonly record struct CheckResult(bool IsAccepted, string? Error)
    {
        public static implicit operator CheckResult(bool isAccepted) => new(isAccepted, null);

        public static implicit operator CheckResult(string error) => new(false, error);
    }

    /// <summary>What an extern rule gives: its value and where that ends, or a string with what it expected.</summary>
    public readonly record struct ExternResult<T>(T Value, int End, string? Error = null)
    {
        public static implicit operator ExternResult<T>((T Value, int End) match) => new(match.Value, match.End);

        public static implicit operator ExternResult<T>(string expected) => new(default!, -1, expected);
    }

    /// <summary>The optional of a type parameter, which may be a value type. Its default has no value.</summary>
    public readonly record struct Optional<T>(T Value) : IWrapper
    {
        public bool HasValue { get; } = true;

        object? IWrapper.Held => HasValue ? Value : null;

        public static implicit operator Optional<T>(T value) => new(value);
    }

    /// <summary>The type of no value, such as of the items of a list that is always empty.</summary>
    public sealed class Never
    {
        private Never() { }
    }

    internal interface IWrapper
    {
        object? Held { get; }
    }
}
