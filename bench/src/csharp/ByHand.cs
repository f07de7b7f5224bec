using System;
using System.Collections.Generic;
using static JsonParser;

// A tuned parser that builds the generated parser's tree, and checks all that the grammar does.
internal sealed class ByHand(string text)
{
    private readonly string _text = text;
    private int _pos;

    public static Value Parse(string text)
    {
        var parser = new ByHand(text);
        Value value = parser.ReadValue();
        return parser.Next() == -1 ? value : throw parser.Error();
    }

    private FormatException Error() => new($"unexpected input at {_pos}");

    private int Peek() => (uint)_pos < (uint)_text.Length ? _text[_pos] : -1;

    // The next character that is not whitespace.
    private int Next()
    {
        string text = _text;
        for (int at = _pos; (uint)at < (uint)text.Length; at++)
        {
            char unit = text[at];
            if (unit is ' ' or '\n' or '\r' or '\t') continue;
            _pos = at;
            return unit;
        }
        _pos = text.Length;
        return -1;
    }

    private Value ReadValue() => Next() switch
    {
        '{' => ReadObject(),
        '[' => ReadArray(),
        '"' => new StringNode(ReadString()),
        't' => ReadWord("true", new True()),
        'f' => ReadWord("false", new False()),
        'n' => ReadWord("null", new Null()),
        _ => new NumberNode(ReadNumber()),
    };

    private Value ReadWord(string word, Value value)
    {
        if (!_text.AsSpan(_pos).StartsWith(word)) throw Error();
        _pos += word.Length;
        return value;
    }

    private Value ReadObject()
    {
        var members = new List<Member>();
        _pos++;
        if (Next() != '}')
        {
            for (; ; _pos++)
            {
                string key = Next() == '"' ? ReadString() : throw Error();
                if (Next() != ':') throw Error();
                _pos++;
                members.Add(new Member(key, ReadValue()));
                if (Next() != ',') break;
            }
            if (Peek() != '}') throw Error();
        }
        _pos++;
        return new JsonParser.Object(members);
    }

    private Value ReadArray()
    {
        var items = new List<Value>();
        _pos++;
        if (Next() != ']')
        {
            for (; ; _pos++)
            {
                items.Add(ReadValue());
                if (Next() != ',') break;
            }
            if (Peek() != ']') throw Error();
        }
        _pos++;
        return new JsonParser.Array(items);
    }

    private string ReadString()
    {
        string text = _text;
        int start = _pos + 1;
        for (int at = start; (uint)at < (uint)text.Length; at++)
        {
            char unit = text[at];
            if (unit == '"')
            {
                _pos = at + 1;
                return text.Substring(start, at - start);
            }
            if (unit < ' ' || (unit == '\\' && !IsEscape(text.AsSpan(++at)))) break;
        }
        throw Error();
    }

    private static bool IsEscape(ReadOnlySpan<char> rest) =>
        rest is ['u', var a, var b, var c, var d, ..]
            ? char.IsAsciiHexDigit(a) && char.IsAsciiHexDigit(b) && char.IsAsciiHexDigit(c) && char.IsAsciiHexDigit(d)
            : rest is ['"' or '\\' or '/' or 'b' or 'f' or 'n' or 'r' or 't', ..];

    private void ReadDigits()
    {
        string text = _text;
        int at = _pos;
        while ((uint)at < (uint)text.Length && char.IsAsciiDigit(text[at])) at++;
        _pos = at > _pos ? at : throw Error();
    }

    private string ReadNumber()
    {
        int start = _pos;
        if (Peek() == '-') _pos++;
        if (Peek() == '0') _pos++;
        else ReadDigits();
        if (Peek() == '.')
        {
            _pos++;
            ReadDigits();
        }
        if ((Peek() | 32) == 'e')
        {
            _pos++;
            if (Peek() is '+' or '-') _pos++;
            ReadDigits();
        }
        return _text.Substring(start, _pos - start);
    }
}
