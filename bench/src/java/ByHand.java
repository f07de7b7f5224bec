import java.util.ArrayList;

// A tuned parser that builds the generated parser's tree, and checks all that the grammar does.
final class ByHand {
    private final String text;
    private int pos;

    private ByHand(String text) {
        this.text = text;
    }

    static Json.Value parse(String text) {
        var parser = new ByHand(text);
        Json.Value value = parser.readValue();
        if (parser.next() != -1) throw parser.error();
        return value;
    }

    private RuntimeException error() {
        return new IllegalArgumentException("unexpected input at " + pos);
    }

    private int peek() {
        return pos < text.length() ? text.charAt(pos) : -1;
    }

    // The next character that is not whitespace.
    private int next() {
        for (int at = pos; at < text.length(); at++) {
            char unit = text.charAt(at);
            if (unit == ' ' || unit == '\n' || unit == '\r' || unit == '\t') continue;
            pos = at;
            return unit;
        }
        pos = text.length();
        return -1;
    }

    private boolean takes(char unit) {
        if (next() != unit) return false;
        pos++;
        return true;
    }

    private Json.Value readValue() {
        return switch (next()) {
            case '{' -> readObject();
            case '[' -> readArray();
            case '"' -> new Json.StringNode(readString());
            case 't' -> readWord("true", new Json.True());
            case 'f' -> readWord("false", new Json.False());
            case 'n' -> readWord("null", new Json.Null());
            default -> new Json.NumberNode(readNumber());
        };
    }

    private Json.Value readWord(String word, Json.Value value) {
        if (!text.startsWith(word, pos)) throw error();
        pos += word.length();
        return value;
    }

    private Json.Value readObject() {
        var members = new ArrayList<Json.Member>();
        pos++;
        if (takes('}')) return new Json.Object(members);
        do {
            if (next() != '"') throw error();
            String key = readString();
            if (!takes(':')) throw error();
            members.add(new Json.Member(key, readValue()));
        } while (takes(','));
        if (!takes('}')) throw error();
        return new Json.Object(members);
    }

    private Json.Value readArray() {
        var items = new ArrayList<Json.Value>();
        pos++;
        if (takes(']')) return new Json.Array(items);
        do items.add(readValue());
        while (takes(','));
        if (!takes(']')) throw error();
        return new Json.Array(items);
    }

    private String readString() {
        int start = pos + 1;
        for (int at = start; at < text.length(); at++) {
            char unit = text.charAt(at);
            if (unit == '"') {
                pos = at + 1;
                return text.substring(start, at);
            }
            if (unit < ' ' || (unit == '\\' && !isEscape(++at))) break;
        }
        throw error();
    }

    private boolean isEscape(int at) {
        if (!text.startsWith("u", at)) return at < text.length() && "\"\\/bfnrt".indexOf(text.charAt(at)) >= 0;
        for (int digit = at + 1; digit <= at + 4; digit++) {
            if (digit >= text.length() || !java.util.HexFormat.isHexDigit(text.charAt(digit))) return false;
        }
        return true;
    }

    private void readDigits() {
        int at = pos;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') at++;
        if (at == pos) throw error();
        pos = at;
    }

    private String readNumber() {
        int start = pos;
        if (peek() == '-') pos++;
        if (peek() == '0') pos++;
        else readDigits();
        if (peek() == '.') {
            pos++;
            readDigits();
        }
        if ((peek() | 32) == 'e') {
            pos++;
            if (peek() == '+' || peek() == '-') pos++;
            readDigits();
        }
        return text.substring(start, pos);
    }
}
