// The generator copies the members of this class.
public final class Grammar {
    // A record that only gives a name to its one component, and is no node of its own.
    interface Wrapper {}

    interface Tuple {}

    private static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Failure failure;

        Halt(Failure failure) {
            super(null, null, false, false);
            this.failure = failure;
        }
    }

    // The result of a rule whose value may be null.
    private record Match<T>(T value) {}

    private static final class RuleResult<T> {
        T value;
        int at = -1, end = -1, contentFrom = -1, contentTo = -1, recordedFrom, scope;
    }

    // A list of integers that are not boxed.
    private static final class Ints {
        private static final int[] NONE = {};

        private int[] items = NONE;
        private int size;

        static Ints of(int... items) {
            var list = new Ints();
            list.items = items;
            list.size = items.length;
            return list;
        }

        int size() {
            return size;
        }

        int get(int index) {
            return items[index];
        }

        void set(int index, int item) {
            items[index] = item;
        }

        Ints add(int item) {
            if (size == items.length) items = Arrays.copyOf(items, Math.max(8, 2 * size));
            items[size++] = item;
            return this;
        }

        int pop() {
            return items[--size];
        }

        void truncate(int length) {
            size = length;
        }

        int indexOf(int item) {
            for (int at = 0; at < size; at++) {
                if (items[at] == item) return at;
            }
            return -1;
        }

        boolean contains(int item) {
            return indexOf(item) >= 0;
        }

        Ints slice(int from, int to) {
            return of(Arrays.copyOfRange(items, from, to));
        }

        void fill(int from, int to, int item) {
            Arrays.fill(items, from, to, item);
        }

        void reverse() {
            for (int low = 0, high = size - 1; low < high; low++, high--) {
                int item = items[low];
                items[low] = items[high];
                items[high] = item;
            }
        }
    }

    // A record, because the JIT takes only a record's fields for constants.
    private record CharSet(boolean[] ascii, int[] bounds) {
        // In order and in hexadecimal, as in "30-39 41-5A ".
        CharSet(String ranges) {
            this(new boolean[128], ranges.isEmpty() ? new int[0] : numbersOf(ranges.split("[- ]")));
            for (int point = 0; point < ascii.length; point++) ascii[point] = search(point);
        }

        boolean has(int point) {
            return point >= 0 && point < ascii.length ? ascii[point] : search(point);
        }

        private boolean search(int point) {
            int index = Arrays.binarySearch(bounds, point);
            return index >= 0 || (~index & 1) == 1;
        }

        private static int[] numbersOf(String[] digits) {
            int[] numbers = new int[digits.length];
            for (int at = 0; at < digits.length; at++) numbers[at] = Integer.parseInt(digits[at], 16);
            return numbers;
        }
    }
}
