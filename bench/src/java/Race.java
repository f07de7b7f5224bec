import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

// Times two parsers on the same texts, and prints rows with tabs between their cells.
final class Race {
    private static final com.sun.management.ThreadMXBean THREAD = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int ROUNDS = 20;
    private static final long WARM_NANOS = 2_000_000_000L;
    private static final long QUIET_MILLIS = 50;
    private static volatile Object kept;

    // The arguments are a title and a file of JSON.
    public static void main(String[] args) throws Exception {
        String text = Files.readString(Path.of(args[1]));
        if (!Json.parse(text).equals(ByHand.parse(text))) throw new AssertionError("the trees differ");
        run(args[0], List.of(text), Json::parse, ByHand::parse);
    }

    // Each warms up. Then they take turns, and the best round of each counts.
    static void run(String title, List<String> texts, Function<String, ?> ours, Function<String, ?> theirs) {
        var parsers = List.of(ours, theirs);
        double[] times = {Double.MAX_VALUE, Double.MAX_VALUE}, sizes = new double[2];
        for (var parser : parsers) warmUp(parser, texts);
        for (int round = 0; round < ROUNDS; round++) {
            for (int at = 0; at < parsers.size(); at++) {
                long bytes = THREAD.getCurrentThreadAllocatedBytes(), start = THREAD.getCurrentThreadCpuTime();
                int count = 0;
                for (; THREAD.getCurrentThreadCpuTime() - start < 30_000_000; count++) {
                    for (String text : texts) kept = parsers.get(at).apply(text);
                }
                times[at] = Math.min(times[at], (THREAD.getCurrentThreadCpuTime() - start) / 1e6 / count);
                sizes[at] = (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e3 / count;
            }
        }
        print(title + ", time", times, "%.2f ms");
        print(title + ", allocation", sizes, "%.0f kB");
    }

    // Until the JIT has all but finished, which takes longer for a large grammar.
    private static void warmUp(Function<String, ?> parser, List<String> texts) {
        var jit = ManagementFactory.getCompilationMXBean();
        long compiled;
        do {
            compiled = jit.getTotalCompilationTime();
            long end = THREAD.getCurrentThreadCpuTime() + WARM_NANOS;
            while (THREAD.getCurrentThreadCpuTime() < end) texts.forEach(text -> kept = parser.apply(text));
        } while (jit.getTotalCompilationTime() - compiled > QUIET_MILLIS);
    }

    static List<String> textsOf(List<String> paths) throws Exception {
        var texts = new ArrayList<String>();
        for (String path : paths) texts.add(Files.readString(Path.of(path)));
        return texts;
    }

    private static void print(String race, double[] costs, String format) {
        System.out.printf(Locale.ROOT, "%s\t%.2fx\t" + format + "\t" + format + "%n", race, costs[0] / costs[1], costs[0], costs[1]);
    }
}
