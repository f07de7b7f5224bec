// The generator copies the members of this class, with the types of the parser for those that start with Grammar.
public final class Main {
    private static final int MAX_DEPTH = 100_000;
    private static final int STACK_SIZE = 512 << 20;

    // A line for each record, with tabs between its name, its tag and its keys.
    private static final Map<String, List<String>> SHAPES = shapesIn(
        TABLE);

    private Main() {}

    /** Parses each file, or else standard input, and prints its value as a line of JSON. */
    public static void main(String[] args) throws ExecutionException, InterruptedException {
        var task = new FutureTask<Integer>(() -> run(args, writerOf(FileDescriptor.out), writerOf(FileDescriptor.err)));
        new Thread(null, task, "parser", STACK_SIZE).start();
        System.exit(task.get());
    }

    // In UTF-8, whatever the locale.
    private static Writer writerOf(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    static int run(String[] args, Writer output, Writer errors) {
        List<String> paths = Arrays.stream(args).filter(arg -> !arg.equals("--partial")).toList();
        int status = 0;
        try {
            for (String path : paths.isEmpty() ? List.of("-") : paths) {
                String fault = parseFile(path, paths.size() < args.length, output);
                output.flush();
                if (fault == null) continue;
                status = 1;
                errors.append(fault).append('\n').flush();
            }
        } catch (IOException error) {
            // What reads the output has gone, or the disk is full.
            System.err.println("error: cannot write: " + error.getMessage());
            return 1;
        }
        return status;
    }

    private static String parseFile(String path, boolean isPartial, Writer output) throws IOException {
        byte[] bytes;
        try {
            bytes = path.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(path));
        } catch (NoSuchFileException error) {
            return path + ": error: no such file or folder";
        } catch (AccessDeniedException error) {
            return path + ": error: permission denied";
        } catch (IOException | InvalidPathException error) {
            return path + ": error: " + error.getMessage();
        }
        var options = Grammar.ParseOptions.DEFAULT.withSource(path.equals("-") ? "<stdin>" : path).withMaxDepth(MAX_DEPTH);
        try {
            String text = GrammarPass.textOf(bytes, options);
            writeJson(isPartial ? (Object) Grammar.parsePrefix(text, options).value() : Grammar.parse(text, options), output);
            output.write('\n');
            return null;
        } catch (Grammar.ParseException error) {
            return error.format().replaceFirst("the `partial` option", "--partial");
        }
    }

    // An object or an array that is being written. The keys are JSON, and an array has none.
    private record Open(Iterator<String> keys, Iterator<?> values) {}

    // As `tbnf parse --format json` shows it. Trees can be deeper than the stack, so it does not recurse.
    private static void writeJson(Object root, Writer output) throws IOException {
        var open = new ArrayDeque<Open>();
        boolean isFirst = begin(root, open, output);
        while (!open.isEmpty()) {
            Open innermost = open.peek();
            if (!innermost.values.hasNext()) {
                output.write(open.pop().keys == null ? ']' : '}');
                isFirst = false;
                continue;
            }
            if (!isFirst) output.write(',');
            if (innermost.keys != null) output.append(innermost.keys.next()).append(':');
            isFirst = begin(innermost.values.next(), open, output);
        }
    }

    // Writes a scalar, or opens anything else. It gives whether what it has opened is still empty.
    private static boolean begin(Object value, Deque<Open> open, Writer output) throws IOException {
        while (value instanceof GrammarWrapper) value = componentsOf(value).get(0);
        if (value instanceof GrammarTuple) value = componentsOf(value);
        if (isOwnRecord(value)) {
            List<String> shape = SHAPES.get(value.getClass().getSimpleName());
            List<String> keys = shape.subList(2, shape.size());
            List<?> values = componentsOf(value);
            // A record with very many fields has them in one list.
            if (values.size() < keys.size()) values = (List<?>) values.get(0);
            open.push(new Open(keys.iterator(), values.iterator()));
            output.write(shape.get(1).isEmpty() ? "{" : "{\"$type\":" + shape.get(1));
            return shape.get(1).isEmpty();
        } else if (value instanceof Map<?, ?> map) {
            Stream<String> keys = map.keySet().stream().map(key -> GrammarPass.quoteJson(String.valueOf(key)));
            open.push(new Open(keys.iterator(), map.values().iterator()));
            output.write('{');
        } else if (value instanceof Collection<?> items) {
            open.push(new Open(null, items.iterator()));
            output.write('[');
        } else {
            output.write(scalar(value));
            return false;
        }
        return true;
    }

    private static String scalar(Object value) {
        // A lambda's class is synthetic.
        if (value == null || value.getClass().isSynthetic()) return "null";
        if (value instanceof Double || value instanceof Float) {
            double size = Math.abs(((Number) value).doubleValue());
            if (!Double.isFinite(size)) return "null";
            BigDecimal number = new BigDecimal(value.toString()).stripTrailingZeros();
            return size >= 1e-6 && size < 1e21 ? number.toPlainString() : number.toString().replace('E', 'e');
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : GrammarPass.quoteJson(value.toString());
    }

    private static Map<String, List<String>> shapesIn(String table) {
        var shapes = new HashMap<String, List<String>>();
        for (String line : table.split("\n")) {
            List<String> shape = List.of(line.split("\t", -1));
            shapes.put(shape.get(0), shape);
        }
        return shapes;
    }
}
