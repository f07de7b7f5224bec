// The generator copies the members of this class, with the start rule's type and method for StartValue and EnterStart.
public static partial class GrammarParser
{
    /// <summary>The value of the text, by the start rule.</summary>
    /// <exception cref="ParseException">The grammar does not accept it.</exception>
    public static StartValue Parse(string text, ParseOptions? options = null) =>
        new Parser<StartValue>(static pass => pass.EnterStart()).Parse(text, options);

    /// <summary>The value of the text that the bytes are in UTF-8, by the start rule.</summary>
    /// <exception cref="ParseException">They are not UTF-8, or the grammar does not accept the text.</exception>
    public static StartValue Parse(System.ReadOnlySpan<byte> utf8, ParseOptions? options = null) =>
        Parse(ParserPass.TextOf(utf8, options), options);

    /// <summary>Whether the start rule accepts the text, with its value or else the error.</summary>
    public static bool TryParse(
        string text,
        [System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)] out StartValue value,
        [System.Diagnostics.CodeAnalysis.NotNullWhen(false)] out ParseException? error,
        ParseOptions? options = null) =>
        new Parser<StartValue>(static pass => pass.EnterStart()).TryParse(text, out value, out error, options);

    /// <summary>The value of what the start rule matches at the start of the text, and where that ends.</summary>
    /// <exception cref="ParseException">It matches nothing there.</exception>
    public static StartValue ParsePrefix(string text, out int end, ParseOptions? options = null) =>
        new Parser<StartValue>(static pass => pass.EnterStart()).ParsePrefix(text, out end, options);
}
