// Uses four parsers in one program, and prints what they give.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dropped.h"
#include "lists_walk.h"
#include "shapes.h"
#include "sums_walk.h"

#define CHECK(test) ((test) ? (void)0 : (void)printf("line %d fails\n", __LINE__))
#define SHOW(text) (int)(text).length, (text).data

struct lists_Context {
    int calls;
};

lists_Context *lists_new_context(lists_ParseState *state) {
    return lists_allocate(state, sizeof(lists_Context));
}

bool lists_is_allowed(lists_ParseState *state, lists_Word *word, lists_Context *context) {
    context->calls++;
    if (lists_is(word->value, "panic")) lists_fail(state, "the check gave up");
    return !lists_is(word->value, "no") || lists_reject(state, "not that word");
}

sums_Context *sums_new_context(sums_ParseState *state) {
    return sums_allocate(state, 1);
}

void sums_note(sums_ParseState *state, sums_LexerHandle *lexer, sums_Context *context) {
    (void)context, (void)sums_lexer_previous(state, lexer);
    if (sums_is(sums_lexer_text(state, lexer), "odd")) sums_lexer_push_mode(state, lexer, sums_str("ODD"));
}

struct shapes_Size {
    size_t width;
};

shapes_Size *shapes_measure(shapes_ParseState *state, shapes_Str text) {
    shapes_Size *size = shapes_allocate(state, sizeof *size);
    size->width = text.length;
    return size;
}

int32_t shapes_size_width(shapes_ParseState *state, shapes_Size *size) {
    return (void)state, (int32_t)size->width;
}

int32_t shapes_next(shapes_ParseState *state, int32_t number) {
    return (void)state, number + 1;
}

#define TWICE(name, Result, Function, Value) \
    Result name(shapes_ParseState *state, Function f, Value value) { \
        return f.call(state, f.data, f.call(state, f.data, value)); \
    }
SHAPES_EACH_TWICE(TWICE)

// Fails the allocation at which `left` comes to 0, and with `is_final` all after it too.
typedef struct Budget {
    int left;
    bool is_final;
    size_t held, peak;
} Budget;

static void *allocate(void *data, size_t size) {
    Budget *budget = data;
    if (budget->left > 0 && --budget->left == 0) return budget->left = budget->is_final, NULL;
    budget->held += size;
    if (budget->held > budget->peak) budget->peak = budget->held;
    return malloc(size);
}

static void release(void *data, void *memory, size_t size) {
    ((Budget *)data)->held -= size;
    free(memory);
}

static char *repeated(const char *start, const char *piece, size_t count, const char *end) {
    char *text = malloc(strlen(start) + count * strlen(piece) + strlen(end) + 1);
    char *at = text + sprintf(text, "%s", start);
    for (size_t size = strlen(piece); count > 0; count--, at += size) memcpy(at, piece, size);
    strcpy(at, end);
    return text;
}

// Fails each allocation in turn. A cache must then give the same as if none had failed.
#define STARVE(prefix, PREFIX, text) \
    for (int turn = 1, is_done = false; !is_done; turn++) { \
        Budget budget = {.is_final = turn % 2}; \
        prefix##_Allocator allocator = {allocate, release, &budget}; \
        prefix##_ParseOptions options = {.source = "in", .allocator = &allocator, .cache = prefix##_new_cache(&allocator)}; \
        budget.left = turn; \
        prefix##_ParseResult result = prefix##_parse(text, strlen(text), &options, NULL); \
        is_done = !result.error || result.error->code != PREFIX##_ERROR_NO_MEMORY; \
        CHECK(!is_done || (turn > 2 && budget.left == 1)); \
        budget.left = 0; \
        prefix##_ParseResult again = prefix##_parse(text, strlen(text), &options, NULL); \
        CHECK(!again.error || again.error->code != PREFIX##_ERROR_NO_MEMORY); \
        if (is_done) printf("starved: %s\n", again.error ? again.error->message.data : "parsed"); \
        prefix##_free(&result), prefix##_free(&again), prefix##_free_cache(options.cache); \
        CHECK(budget.held == 0); \
    }

static void show_error(const char *text, size_t length, lists_ParseOptions options) {
    // With nothing after it, so that a read past its end is seen.
    char *copy = memcpy(malloc(length), text, length);
    lists_ParseResult result = lists_parse(copy, length, &options, NULL);
    free(copy);
    const lists_ParseError *error = result.error;
    printf("%d %s|%d:%d:%d", (int)error->code, error->message.data, error->offset, error->line, error->column);
    for (size_t at = 0; at < error->expected_count; at++) printf(" %s", error->expected[at].data);
    printf("|%s|%s|%d\n", error->found.data ? error->found.data : "-", error->label.data ? error->label.data : "-", error->unclosed ? error->unclosed->offset : -1);
    lists_free(&result);
}

static bool count_node(lists_AnyNode node, size_t depth, void *counts) {
    ((size_t *)counts)[0] += node.kind == LISTS_ANY_NODE_WORD;
    if (depth > ((size_t *)counts)[1]) ((size_t *)counts)[1] = depth;
    return true;
}

static bool show_token(sums_AnyNode node, size_t depth, void *data) {
    if (node.kind == SUMS_ANY_NODE_TOKEN) printf("%.*s@%zu ", SHOW(node.as.token->text), depth);
    return (void)data, depth < 2;
}

static void apply(shapes_ParseState *state, void *data) {
    shapes_FunctionOfIntToInt *function = data;
    printf("applied: %d\n", (int)function->call(state, function->data, 10));
}

static void show_function(const char *text) {
    shapes_FunctionOfIntToInt function;
    shapes_ParseResult result = shapes_parse(text, strlen(text), NULL, &function);
    const shapes_ParseError *error = shapes_resume(&result, apply, &function);
    if (error) printf("%s\n", error->message.data);
    shapes_free(&result);
}

static void *parse_nested(void *text) {
    sums_ParseResult result = sums_parse(text, strlen(text), &(sums_ParseOptions){.max_depth = 1 << 30}, NULL);
    CHECK(result.error && result.error->code == SUMS_ERROR_TOO_DEEP);
    sums_free(&result);
    return NULL;
}

static void probe_values(void) {
    lists_List *list;
    lists_Context context = {0};
    lists_ParseResult result = lists_parse("[a\0b+é, []!] rest", 18, &(lists_ParseOptions){.partial = true, .context = &context}, &list);
    lists_Sum *sum = list->items.items[0].as.sum;
    CHECK(list->items.items[1].kind == LISTS_ITEM_TAGGED && !sum->left->left && context.calls > 0);
    printf("end %zu, %zu bytes, %.*s at %d\n", result.end, sum->left->right->value.length, SHOW(sum->right->value), sum->right->position.start);
    lists_free(&result);
    lists_free(&result);

    sums_File *file;
    sums_ParseResult tokens = sums_parse("a; b + c;", 9, NULL, &file);
    CHECK(sums_walk(&file, show_token, NULL, NULL));
    puts("");
    sums_free(&tokens);
    show_function("abc+*");
}

static void probe_errors(void) {
    show_error("[a,\n[b ?", 8, (lists_ParseOptions){.source = "in"});
    show_error("[no]", 4, (lists_ParseOptions){0});
    show_error("[panic]", 7, (lists_ParseOptions){0});
    show_error("[é\xc3", 4, (lists_ParseOptions){0});
    show_error("[[[[a]]]]", 9, (lists_ParseOptions){.max_depth = 4});
    lists_ParseResult empty = lists_parse(NULL, 0, NULL, NULL);
    puts(empty.error->excerpt.data);
    lists_free(&empty);
    sums_ParseResult misused = sums_parse("odd;", 4, NULL, NULL);
    printf("%d %s\n", (int)misused.error->code, misused.error->message.data);
    sums_free(&misused);
}

static void probe_memory(void) {
    char *good = repeated("[", "[a+b]!, ", 150, "c]"), *bad = repeated("[", "[a+b]!, ", 150, "é?");
    STARVE(lists, LISTS, good)
    STARVE(lists, LISTS, bad)
    STARVE(lists, LISTS, "[panic]")
    STARVE(sums, SUMS, "(a) b + (c); d;")
    STARVE(sums, SUMS, "(a + ;")
    free(good), free(bad);

    // Each row builds all the cells after it, and drops them.
    char *rows = repeated("", "x", 1500, "");
    Budget budget = {0};
    dropped_ParseResult result = dropped_parse(rows, 1500, &(dropped_ParseOptions){.allocator = &(dropped_Allocator){allocate, release, &budget}}, NULL);
    CHECK(!result.error && budget.peak < 300000);
    dropped_free(&result);
    free(rows);

    // Each hook leaves a handle and a token behind, and the lexer stops at the end.
    char *names = repeated("", "a ", 50000, "?");
    budget = (Budget){0};
    sums_ParseResult hooked = sums_parse(names, 100001, &(sums_ParseOptions){.allocator = &(sums_Allocator){allocate, release, &budget}}, NULL);
    CHECK(hooked.error && budget.peak < 2500000);
    sums_free(&hooked);
    free(names);
}

static void probe_depth(void) {
    char *sum = repeated("[a", "+a", 200000, "]");
    lists_List *list;
    size_t counts[2] = {0};
    lists_ParseResult result = lists_parse(sum, strlen(sum), NULL, &list);
    CHECK(lists_walk(&list, count_node, counts, NULL));
    printf("%zu words, %zu deep\n", counts[0], counts[1]);
    Budget budget = {.left = 1};
    CHECK(!lists_walk_node((lists_AnyNode){LISTS_ANY_NODE_LIST, {.list = list}}, count_node, counts, &(lists_Allocator){allocate, release, &budget}));
    lists_free(&result);
    free(sum);

    char *steps = repeated("", "+", 100000, "");
    show_function(steps);
    free(steps);

    char *open = repeated("", "(", 20000, "a"), *nested = repeated(open, ")", 20000, ";");
    pthread_t threads[2];
    pthread_attr_t small;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, 512 * 1024);
    for (int at = 0; at < 2; at++) pthread_create(&threads[at], &small, parse_nested, nested);
    for (int at = 0; at < 2; at++) pthread_join(threads[at], NULL);
    free(open), free(nested);
}

int main(void) {
    probe_values();
    probe_errors();
    probe_memory();
    probe_depth();
}
