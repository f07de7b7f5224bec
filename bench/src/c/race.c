// Races the two parsers of JSON on the standard input, and prints a row of JSON for each figure.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "by_hand.h"

enum { ROUNDS = 31, REPEATS = 10 };

static char text[1 << 22];
static size_t length, held, peak;

static void *allocate(void *data, size_t size) {
    (void)data;
    held += size;
    if (held > peak) peak = held;
    return malloc(size);
}

static void release(void *data, void *memory, size_t size) {
    (void)data;
    held -= size;
    free(memory);
}

static const tree_Allocator COUNTING = {allocate, release, NULL};
static const tree_ParseOptions OPTIONS = {.allocator = &COUNTING};

static void ours(void) {
    tree_Value value;
    tree_ParseResult result = tree_parse(text, length, &OPTIONS, &value);
    tree_free(&result);
}

static void theirs(void) {
    tree_Value value;
    free_by_hand(parse_by_hand(text, length, &COUNTING, &value), &COUNTING);
}

static bool is_same_text(tree_Str a, tree_Str b) {
    return a.length == b.length && memcmp(a.data, b.data, a.length) == 0;
}

static bool is_same(tree_Value a, tree_Value b) {
    if (a.kind != b.kind) return false;
    if (a.kind == TREE_VALUE_STRING) return is_same_text(a.as.string->value, b.as.string->value);
    if (a.kind == TREE_VALUE_NUMBER) return is_same_text(a.as.number->value, b.as.number->value);
    bool same = true;
    if (a.kind == TREE_VALUE_ARRAY) {
        tree_ListOfValue these = a.as.array->items, those = b.as.array->items;
        same = these.count == those.count;
        for (size_t at = 0; same && at < these.count; at++) same = is_same(these.items[at], those.items[at]);
    } else if (a.kind == TREE_VALUE_OBJECT) {
        tree_ListOfMember these = a.as.object->members, those = b.as.object->members;
        same = these.count == those.count;
        for (size_t at = 0; same && at < these.count; at++)
            same = is_same_text(these.items[at]->key, those.items[at]->key) && is_same(these.items[at]->value, those.items[at]->value);
    }
    return same;
}

static double milliseconds_of(void (*work)(void)) {
    clock_t start = clock();
    for (int left = REPEATS; left > 0; left--) work();
    return (double)(clock() - start) * 1000 / CLOCKS_PER_SEC / REPEATS;
}

static double megabytes_of(void (*work)(void)) {
    size_t before = peak = held;
    work();
    return (double)(peak - before) / 1e6;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void report(const char *title, double these, double those, const char *unit) {
    printf("[\"%s\", \"%.3g×\", \"%.2f %s\", \"%.2f %s\"]\n", title, these / those, these, unit, those, unit);
}

int main(void) {
    length = fread(text, 1, sizeof text, stdin);
    tree_Value one, other;
    if (tree_parse(text, length, &OPTIONS, &one).error || !parse_by_hand(text, length, &COUNTING, &other) || !is_same(one, other)) {
        fputs("the parsers of JSON disagree\n", stderr);
        return EXIT_FAILURE;
    }
    // They take turns, so that a slow spell hits both alike.
    double these[ROUNDS], those[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        these[round] = milliseconds_of(ours);
        those[round] = milliseconds_of(theirs);
    }
    qsort(these, ROUNDS, sizeof(double), ascending);
    qsort(those, ROUNDS, sizeof(double), ascending);
    report("JSON, against hand-written", these[ROUNDS / 2], those[ROUNDS / 2], "ms");
    report("the most memory that it holds", megabytes_of(ours), megabytes_of(theirs), "MB");
}
