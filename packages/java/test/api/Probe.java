package api;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

// Three parsers in one package, used as a program would. The test holds what each probe must give.
public final class Probe {
    private static final Lists.ParseOptions OPTIONS = Lists.ParseOptions.DEFAULT;

    public static void printAll(PrintStream out) throws Exception {
        var probes = new LinkedHashMap<String, Object>();
        probes.put("offsets", wordsIn(ListsWalk.walk(Lists.parse("[\uD83D\uDE00, \u00E9]"))).stream().map(Lists.Word::position).toList());
        var error = errorOf(() -> Lists.parse("[\uD83D\uDE00,\n [a b", OPTIONS.withSource("in")));
        probes.put("error", List.of(error.code(), error.getMessage().substring(0, 7), error.offset(), error.found(), error.expected(), error.unclosed()));
        probes.put("entry", errorOf(() -> Lists.EntryPoints.list().parse("a")).expected());
        probes.put("prefix", Lists.parsePrefix("[a] b", OPTIONS).end());
        var context = new ListsExterns.Context();
        errorOf(() -> Lists.parse("[a, b, no]", OPTIONS.withContext(context)));
        probes.put("context", context.seen);
        byte[] bytes = "[\u00E9,\n a?]".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xC3;
        probes.put("invalid", errorOf(() -> Lists.parse(bytes, OPTIONS)).getMessage());
        probes.put("limit", errorOf(() -> Lists.parse(nested("[", "]", 50), OPTIONS.withMaxDepth(20))).getMessage());
        probes.put("small stack", onStack(256 << 10, () -> {
            var overText = errorOf(() -> Lists.parse(nested("[", "]", 100_000), OPTIONS.withMaxDepth(Integer.MAX_VALUE)));
            try {
                return Sums.parse(nested("(", ")", 20_000), Sums.ParseOptions.DEFAULT.withMaxDepth(Integer.MAX_VALUE)).getClass();
            } catch (Sums.ParseException overTokens) {
                return List.of(overText.code(), overText.offset() > 100, overTokens.code(), overTokens.offset() > 100);
            }
        }).get());
        var deep = onStack(256 << 20, () -> Lists.parse(nested("[", "]", 30_000), OPTIONS.withMaxDepth(100_000)));
        probes.put("large stack", ListsWalk.walk(deep.get()).count());
        var counts = new ArrayList<Object>();
        for (var task : IntStream.rangeClosed(1, 6).mapToObj(count -> onStack(0, () -> itemsIn(500 * count))).toList()) counts.add(task.get());
        probes.put("threads", counts);
        var tree = Lists.parse("[a, [b], c]");
        probes.put("children", ListsWalk.children(tree).stream().map(it -> it.getClass().getSimpleName()).toList());
        probes.put("pruned", wordsIn(ListsWalk.walk(tree, it -> it == tree)).stream().map(Lists.Word::text).toList());
        Shapes.all all = Shapes.parse("12");
        probes.put("configured", List.of(all, all.shapes().peekFirst()));
        var wide = Wide.parse("w299 w7");
        probes.put("wide", List.of(wide.w299().text(), wide.w7().text(), wide.w8() == null, wide.equals(Wide.parse("w299 w7"))));
        probes.forEach((name, value) -> out.println(name + "\t" + value));
    }

    private static List<Lists.Word> wordsIn(java.util.stream.Stream<Record> nodes) {
        return nodes.filter(Lists.Word.class::isInstance).map(Lists.Word.class::cast).toList();
    }

    private static long itemsIn(int terms) {
        return SumsWalk.walk(Sums.parse(String.join("+", Collections.nCopies(terms, "(1)")))).filter(Sums.Item.class::isInstance).count();
    }

    private static String nested(String open, String close, int depth) {
        return open.repeat(depth) + "1" + close.repeat(depth);
    }

    private static Lists.ParseException errorOf(Runnable parse) {
        try {
            parse.run();
            throw new AssertionError("it parsed");
        } catch (Lists.ParseException error) {
            return error;
        }
    }

    private static <T> FutureTask<T> onStack(int size, Callable<T> work) {
        var task = new FutureTask<T>(work);
        new Thread(null, task, "probe", size).start();
        return task;
    }
}
