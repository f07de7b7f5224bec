package api;

import java.math.BigInteger;
import java.util.LinkedList;
import java.util.function.Function;

public final class ShapesExterns {
    public record box<T>() {}

    public static <T> box<T> empty() {
        return new box<>();
    }

    public static <T> T orElse(T value, T fallback) {
        return value != null ? value : fallback;
    }

    public static <T> T nothing() {
        return null;
    }

    public static BigInteger toInt(Shapes.Lexeme token) {
        return new BigInteger(token.text());
    }

    public static <A, B> LinkedList<B> map(LinkedList<A> items, Function<A, B> change) {
        return new LinkedList<>(items.stream().map(change).toList());
    }
}
