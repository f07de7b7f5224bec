// The generator copies the members of this class, with the start rule's type and entry point for StartValue and START.
public final class Grammar {
    /**
     * The value of the text, by the start rule.
     *
     * @throws ParseException if the grammar does not accept it
     */
    public static StartValue parse(String text) {
        return parse(text, ParseOptions.DEFAULT);
    }

    /** The same, with options. */
    public static StartValue parse(String text, ParseOptions options) {
        return start().parse(text, options);
    }

    /** The same for the text that the bytes are in UTF-8. Any that are not are an error. */
    public static StartValue parse(byte[] utf8, ParseOptions options) {
        return start().parse(utf8, options);
    }

    /** The value of what the start rule matches at the start of the text, and where that ends. */
    public static ParsedPrefix<StartValue> parsePrefix(String text, ParseOptions options) {
        return start().parsePrefix(text, options);
    }

    private static EntryPoint<StartValue> start() {
        return START;
    }
}
