// The generator copies the members of this class, with the type of the externs' context for GrammarContext.
final class Pass {
    private static final Deque<Engine> IDLE_ENGINES = new ConcurrentLinkedDeque<>();

    static <T> ParsedPrefix<T> run(Function<Pass, T> enter, String text, boolean isPartial, ParseOptions options) {
        Objects.requireNonNull(text, "text");
        Engine engine = Objects.requireNonNullElseGet(IDLE_ENGINES.poll(), Pass::newEngine);
        GrammarContext given = options.context;
        // A second pass might not repeat what the externs did with the caller's context.
        for (boolean listens = given != null; ; listens = true) {
            var pass = new Pass(text, given != null ? given : new GrammarContext(), isPartial, options.maxDepth, listens, engine);
            try {
                T value = pass.attempt(enter);
                IDLE_ENGINES.push(engine);
                return new ParsedPrefix<>(value, pass.matchEnd);
            } catch (Halt halt) {
                Report report = pass.conclude(halt.failure, options.source);
                if (report == null) continue;
                // The end of the stack may have come while the engine was changing.
                if (pass.maxDepth == options.maxDepth) IDLE_ENGINES.push(engine);
                throw new ParseException(report);
            }
        }
    }

    static String textOf(byte[] utf8, ParseOptions options) {
        CharBuffer chars = CharBuffer.allocate(utf8.length);
        boolean isInvalid = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(utf8), chars, true).isError();
        String text = chars.flip().toString();
        if (isInvalid) throw new ParseException(reportOfInvalidText(text, options.source));
        return text;
    }

    static int at(String text, int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : -1;
    }

    static int pointAt(String text, int offset) {
        return offset >= 0 && offset < text.length() ? text.codePointAt(offset) : -1;
    }

    static String slice(String text, int from, int to) {
        return to > from ? text.substring(from, to) : "";
    }

    static void copy(int[] source, int from, int to, int[] target, int start) {
        System.arraycopy(source, from, target, start, to - from);
    }

    static <T> ArrayList<T> listOf(T item) {
        return appended(new ArrayList<T>(1), item);
    }

    @SafeVarargs
    static <T> ArrayList<T> listOf(T... items) {
        var list = new ArrayList<T>(items.length);
        for (T item : items) list.add(item);
        return list;
    }

    static <T, L extends List<T>> L appended(L items, T item) {
        items.add(item);
        return items;
    }

    static <T> T pop(List<T> items) {
        return items.remove(items.size() - 1);
    }

    static void truncate(List<?> items, int length) {
        while (items.size() > length) pop(items);
    }
}
