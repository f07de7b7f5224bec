// The generator copies the members of this class, with the type of the externs' context for GrammarContext.
public final class Grammar {
    /** Parses from one rule. Any number of threads may use it at once. */
    public static final class EntryPoint<T> {
        private final Function<Pass, T> enter;

        private EntryPoint(Function<Pass, T> enter) {
            this.enter = enter;
        }

        /**
         * The value of the text.
         *
         * @throws ParseException if the rule does not accept it
         */
        public T parse(String text) {
            return parse(text, ParseOptions.DEFAULT);
        }

        /** The same, with options. */
        public T parse(String text, ParseOptions options) {
            return Pass.run(enter, text, false, options).value();
        }

        /** The same for the text that the bytes are in UTF-8. Any that are not are an error. */
        public T parse(byte[] utf8, ParseOptions options) {
            return parse(Pass.textOf(utf8, options), options);
        }

        /** The value of what the rule matches at the start of the text, and where that ends. */
        public ParsedPrefix<T> parsePrefix(String text, ParseOptions options) {
            return Pass.run(enter, text, true, options);
        }
    }

    /** The value of a partial parse, and the offset at which its match ends. */
    public record ParsedPrefix<T>(T value, int end) {}

    /** What a parse may be given besides its text. It is immutable. */
    public static final class ParseOptions {
        /** No source and no context, and a limit of 2,000 on depth. */
        public static final ParseOptions DEFAULT = new ParseOptions(null, null, 2000);

        private final String source;
        private final GrammarContext context;
        private final int maxDepth;

        private ParseOptions(String source, GrammarContext context, int maxDepth) {
            this.source = source;
            this.context = context;
            this.maxDepth = maxDepth;
        }

        /** Names the input in an error. */
        public ParseOptions withSource(String source) {
            return new ParseOptions(source, context, maxDepth);
        }

        /** What the externs share. Without one, each pass over the input makes its own. */
        public ParseOptions withContext(GrammarContext context) {
            return new ParseOptions(source, context, maxDepth);
        }

        /** How deeply the calls of rules may nest. The end of the thread's stack is a limit too. */
        public ParseOptions withMaxDepth(int maxDepth) {
            return new ParseOptions(source, context, maxDepth);
        }
    }

    /** Why a parse failed. */
    public enum ParseErrorCode {
        /** The grammar does not accept the input. */
        SYNTAX,
        /** The input is nested past a limit. */
        TOO_DEEP
    }

    /** Input that the grammar does not accept, or that is past a limit. */
    public static final class ParseException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final ParseErrorCode code;
        private final int offset;
        private final int line;
        private final int column;
        private final String[] expected;
        private final String found;
        private final String label;
        private final OpenMark unclosed;
        private final String excerpt;

        private ParseException(Report report) {
            super(report.message);
            var mark = report.unclosed;
            code = report.code.equals("syntax") ? ParseErrorCode.SYNTAX : ParseErrorCode.TOO_DEEP;
            offset = report.offset;
            line = report.line;
            column = report.column;
            expected = report.expected.toArray(new String[0]);
            found = report.found;
            label = report.label;
            unclosed = mark == null ? null : new OpenMark(mark.text, mark.offset, mark.line, mark.column);
            excerpt = report.excerpt;
        }

        /** Why the parse failed. */
        public ParseErrorCode code() {
            return code;
        }

        /** In UTF-16 units, from 0. */
        public int offset() {
            return offset;
        }

        /** From 1. */
        public int line() {
            return line;
        }

        /** From 1. */
        public int column() {
            return column;
        }

        /** What could have come at the offset. Literals are JSON-quoted. */
        public List<String> expected() {
            return List.of(expected);
        }

        /** The text at the offset, or null at the end of the input. */
        public @Nullable String found() {
            return found;
        }

        /** The grammar's own message, if it gave one. */
        public @Nullable String label() {
            return label;
        }

        /** The innermost bracket, quote or comment that is still open there. */
        public @Nullable OpenMark unclosed() {
            return unclosed;
        }

        /** The message, then the line at fault with a caret under the place. */
        public String format() {
            return getMessage() + "\n" + excerpt;
        }
    }

    /** The mark that opens a bracket, a quote or a comment. */
    public record OpenMark(String text, int offset, int line, int column) implements java.io.Serializable {}

    /** A range of the input, in UTF-16 units. */
    public record Position(int start, int end) {}

    /** A token. Its offsets count UTF-16 units from 0, and its line and column count from 1. */
    public record Token(String kind, String text, int start, int end, int line, int column) {}

    /** A token of any channel, as a lexer's hooks see it. */
    public record ChannelToken(String kind, String text, int start, int end, int line, int column, String channel) {}

    /** What a check gives. */
    public record CheckResult(boolean isAccepted, @Nullable String error) {
        /** If the value is not accepted, the parser tries what else the grammar allows. */
        public static CheckResult of(boolean isAccepted) {
            return new CheckResult(isAccepted, null);
        }

        /** Ends the whole parse with this message. */
        public static CheckResult error(String message) {
            return new CheckResult(false, message);
        }
    }

    /** What an extern rule gives. */
    public record ExternResult<T>(T value, int end, @Nullable String error) {
        /** The value, and where its text ends. */
        public static <T> ExternResult<T> of(T value, int end) {
            return new ExternResult<>(value, end, null);
        }

        /** No match, and what it expected. */
        public static <T> ExternResult<T> expected(String what) {
            return new ExternResult<>(null, -1, what);
        }
    }

    /** Marks an optional, which is null when it has no value. */
    @Documented
    @Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
    public @interface Nullable {}

    /** The type of no value, such as of the items of a list that is always empty. */
    public static final class Never {
        private Never() {}
    }
}
