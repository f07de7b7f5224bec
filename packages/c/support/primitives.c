#define STR(literal) ((tbnf_Str){literal, sizeof(literal) - 1})
#define NO_TEXT ((tbnf_Str){NULL, SIZE_MAX})

RARE _Noreturn void halt_with(State *p, Failure *failure) {
    p->failure = failure;
    longjmp(*p->escape, ESCAPE_HALT);
}

RARE _Noreturn void misuse(State *p, tbnf_Str message) {
    p->fault = message;
    longjmp(*p->escape, ESCAPE_FAULT);
}

// A sanitizer may keep variables elsewhere, so the frame's own address is better than one of theirs.
HELPER inline uintptr_t stack_place(void) {
#ifdef __GNUC__
    return (uintptr_t)__builtin_frame_address(0);
#else
    volatile char here = 0;
    return (uintptr_t)&here;
#endif
}

// The stack may grow either way.
HOT bool lacks_stack(const State *p) {
    return stack_place() - p->stack_floor > p->stack_range;
}

HOT bool is_too_deep(State *p, int depth) {
    if (lacks_stack(p)) p->max_depth = -1;
    return depth > p->max_depth;
}

HELPER inline int min_of(int a, int b) {
    return a < b ? a : b;
}

HELPER inline int max_of(int a, int b) {
    return a > b ? a : b;
}

HELPER inline bool same_text(tbnf_Str a, tbnf_Str b) {
    return a.length == b.length && (a.length == 0 || memcmp(a.data, b.data, a.length) == 0);
}

HELPER inline bool has_prefix(tbnf_Str text, tbnf_Str prefix) {
    return text.length >= prefix.length && same_text((tbnf_Str){text.data, prefix.length}, prefix);
}

HELPER inline int unit_of(tbnf_Str text, int at) {
    return (unsigned char)text.data[at];
}

HELPER inline tbnf_Str slice_of(tbnf_Str text, int from, int to) {
    return from < to ? (tbnf_Str){text.data + from, (size_t)(to - from)} : STR("");
}

// The code point that is not ASCII at the offset, or -1 if the bytes are not UTF-8.
HELPER int decode(tbnf_Str text, int at) {
    int lead = unit_of(text, at);
    int more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc2 || lead > 0xf4 || text.length - (size_t)at <= (size_t)more) return -1;
    int point = lead & (0x3f >> more);
    for (int step = 1; step <= more; step++) {
        if (unit_of(text, at + step) >> 6 != 2) return -1;
        point = point << 6 | (unit_of(text, at + step) & 0x3f);
    }
    int least = more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80;
    return point < least || point > 0x10ffff || point >> 11 == 0x1b ? -1 : point;
}

// An extern's text may be any bytes. One that starts no character counts as a character of one byte.
HELPER inline int point_of(tbnf_Str text, int at) {
    int point = unit_of(text, at) < 0x80 ? unit_of(text, at) : decode(text, at);
    return point < 0 ? '?' : point;
}

HELPER int index_in_text(tbnf_Str text, tbnf_Str part, int from) {
    const char *found = (size_t)from < text.length ? memchr(text.data + from, part.data[0], text.length - (size_t)from) : NULL;
    return found ? (int)(found - text.data) : -1;
}

HELPER inline tbnf_Str input_of(const State *p) {
    return (tbnf_Str){(const char *)p->text, (size_t)p->length};
}

HOT int unit_at(const State *p, int at) {
    return at < p->length ? p->text[at] : -1;
}

HOT int point_at(const State *p, int at) {
    return at < p->length ? point_of(input_of(p), at) : -1;
}

HOT bool starts_with(const State *p, tbnf_Str text, int at) {
    return text.length <= (size_t)(p->length - at) && memcmp(p->text + at, text.data, text.length) == 0;
}

// A long text gets room to grow in, so that adding to it again and again takes linear time and memory.
HELPER tbnf_Str join_texts(State *p, const tbnf_Str *parts, int count, tbnf_Str separator) {
    size_t length = 0;
    for (int at = 0; at < count; at++) length = size_of(p, length + parts[at].length + (at ? separator.length : 0), 1);
    if (length == 0) return STR("");
    if (length > INT_MAX) run_out(p);
    bool is_extension = parts[0].data == p->joined && parts[0].length == p->joined_length && length <= p->joined_capacity;
    size_t capacity = length > 256 ? 2 * length : length;
    char *data = is_extension ? p->joined : take(p, &p->scratch, capacity);
    size_t end = is_extension ? parts[0].length : 0;
    for (int at = is_extension; at < count; at++) {
        if (at > 0) memcpy(data + end, separator.data, separator.length);
        end += at > 0 ? separator.length : 0;
        if (parts[at].length > 0) memcpy(data + end, parts[at].data, parts[at].length);
        end += parts[at].length;
    }
    if (capacity > length) {
        p->joined = data;
        p->joined_length = length;
        if (!is_extension) p->joined_capacity = capacity;
    }
    return (tbnf_Str){data, length};
}

#define CONCAT(count, ...) join_texts(p, (const tbnf_Str[]){__VA_ARGS__}, count, STR(""))

HELPER tbnf_Str repeated(State *p, tbnf_Str text, int count) {
    tbnf_Str all = STR("");
    for (int at = 0; at < count; at++) all = CONCAT(2, all, text);
    return all;
}

HELPER tbnf_Str digits_of(State *p, int number, int base) {
    char digits[12];
    size_t at = sizeof digits;
    for (int rest = number; rest != 0 || at == sizeof digits; rest /= base) digits[--at] = "0123456789abcdef"[abs(rest % base)];
    if (number < 0) digits[--at] = '-';
    return CONCAT(1, {digits + at, sizeof digits - at});
}

typedef struct CharSet {
    // A digit for each code point below 256.
    const char *low;
    // The first code point of each range, and the one after its last.
    const int *bounds;
    int count;
} CharSet;

HELPER bool is_in_bounds(const CharSet *set, int point) {
    int low = 0;
    for (int high = set->count; low < high;) {
        int middle = (low + high) / 2;
        if (set->bounds[middle] <= point) low = middle + 1;
        else high = middle;
    }
    return low % 2 == 1;
}

HOT bool is_in_set(const CharSet *set, int point) {
    return (unsigned)point < 256 ? set->low[point] == '1' : is_in_bounds(set, point);
}

struct Buffer {
    int length;
    int items[];
};

HELPER Buffer *new_buffer(State *p, int length) {
    Buffer *buffer = new_block(p, sizeof(Buffer) + size_of(p, (size_t)length, sizeof(int)), 0);
    buffer->length = length;
    return buffer;
}

HELPER void copy_numbers(const Buffer *source, int from, int to, Buffer *target, int start) {
    if (from < to) memcpy(target->items + start, source->items + from, (size_t)(to - from) * sizeof(int));
}

HELPER void fill_numbers(int *items, int value, int from, int to) {
    for (int at = from; at < to; at++) items[at] = value;
}

RARE void *more_items(State *p, const void *items, int length, int capacity, size_t item_size, bool are_links) {
    void *more = new_block(p, size_of(p, (size_t)capacity, item_size), are_links ? capacity : 0);
    return length > 0 ? memcpy(more, items, (size_t)length * item_size) : more;
}

#define DEFINE_VECTOR(Vector, name, Item, are_links) \
    struct Vector { \
        Item *items; \
        int length; \
        int capacity; \
    }; \
    HELPER Vector *new_##name(State *p, Item const *items, int from, int to) { \
        Vector *vector = new_block(p, sizeof(Vector), 1); \
        if (from >= to) return vector; \
        vector->items = more_items(p, items + from, to - from, to - from, sizeof(Item), are_links); \
        vector->length = vector->capacity = to - from; \
        return vector; \
    } \
    HELPER void push_##name(State *p, Vector *vector, Item item) { \
        if (vector->length == vector->capacity) { \
            if (vector->length > INT_MAX / 4) run_out(p); \
            int capacity = 2 * vector->length + 4; \
            vector->items = more_items(p, vector->items, vector->length, capacity, sizeof(Item), are_links); \
            vector->capacity = capacity; \
        } \
        vector->items[vector->length++] = item; \
    } \
    HELPER Item pop_##name(Vector *vector) { \
        return vector->items[--vector->length]; \
    } \
    HELPER void reverse_##name(Vector *vector) { \
        for (int low = 0, high = vector->length - 1; low < high; low++, high--) { \
            Item item = vector->items[low]; \
            vector->items[low] = vector->items[high]; \
            vector->items[high] = item; \
        } \
    }

DEFINE_VECTOR(IntVector, int_vector, int, false)
DEFINE_VECTOR(StrVector, str_vector, tbnf_Str, false)

HELPER int index_in_int_vector(const IntVector *vector, int item) {
    for (int at = 0; at < vector->length; at++)
        if (vector->items[at] == item) return at;
    return -1;
}

HELPER int index_in_str_vector(const StrVector *vector, tbnf_Str item) {
    for (int at = 0; at < vector->length; at++)
        if (same_text(vector->items[at], item)) return at;
    return -1;
}

HELPER tbnf_Str join_vector(State *p, const StrVector *vector, tbnf_Str separator) {
    return join_texts(p, vector->items, vector->length, separator);
}

// By insertion, since `qsort` may allocate, and the texts are the labels of one error.
HELPER void sort_texts(StrVector *vector) {
    for (int next = 1; next < vector->length; next++) {
        tbnf_Str text = vector->items[next];
        int at = next;
        for (; at > 0; at--) {
            tbnf_Str before = vector->items[at - 1];
            size_t shared = before.length < text.length ? before.length : text.length;
            int order = shared > 0 ? memcmp(before.data, text.data, shared) : 0;
            if (order < 0 || (order == 0 && before.length <= text.length)) break;
            vector->items[at] = before;
        }
        vector->items[at] = text;
    }
}

typedef struct CheckResult {
    bool holds;
    tbnf_Str error;
} CheckResult;

// What the extern that has just returned gave to `reject`, or else the usual text.
HELPER tbnf_Str rejection_or(State *p, tbnf_Str usual) {
    const char *text = p->rejection;
    p->rejection = NULL;
    return text ? tbnf_str(text) : usual;
}

HELPER CheckResult checked(State *p, bool holds) {
    tbnf_Str error = rejection_or(p, NO_TEXT);
    return (CheckResult){holds, holds ? NO_TEXT : error};
}

// Gives the parser's form to an extern rule.
#define DEFINE_SCAN(name, Result, rule, label) \
    static Result name(State *p, tbnf_Str input, int offset, tbnf_Context *context) { \
        Result result = {0}; \
        size_t end = (size_t)offset; \
        result.failed = !rule(p, input, &end, &result.value, context); \
        result.end = end > INT_MAX ? -1 : (int)end; \
        result.error = rejection_or(p, label); \
        return result; \
    }

// For the recursion that the rules do not count: functions of actions, and conversions.
HELPER void check_stack(State *p);
