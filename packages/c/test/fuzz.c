// Parses each input in several ways that must agree, and reads all that they give.
#include <stdlib.h>
#include <string.h>

#include "fuzzed_walk.h"

#define REQUIRE(test) ((test) ? (void)0 : abort())

// It is large enough for any value.
typedef union Value {
    max_align_t aligned;
    char bytes[256];
} Value;

// Fails the allocation with this number.
static void *allocate(void *countdown, size_t size) {
    return --*(int *)countdown == 0 ? NULL : malloc(size);
}

static void release(void *countdown, void *memory, size_t size) {
    (void)countdown;
    memset(memory, 0xff, size < 64 ? size : 64);
    free(memory);
}

static void mix(size_t *hash, fuzzed_Str text) {
    for (size_t at = 0; at < text.length; at++) *hash = *hash * 31 + (unsigned char)text.data[at];
}

static bool visit(fuzzed_AnyNode node, size_t depth, void *data) {
    size_t *hash = data;
    *hash = (*hash * 31 + (size_t)node.kind) * 31 + depth;
    if (node.kind == FUZZED_ANY_NODE_TOKEN) mix(hash, node.as.token->text);
    return true;
}

// Gives 0 if there was not enough memory.
static size_t outcome_of(const uint8_t *data, size_t size, fuzzed_ParseOptions options) {
    Value value;
    fuzzed_ParseResult result = fuzzed_parse((const char *)data, size, &options, (void *)&value);
    const fuzzed_ParseError *error = result.error;
    size_t hash = result.end;
    if (error) {
        REQUIRE(error->offset >= 0 && (size_t)error->offset <= size && error->message.data[error->message.length] == 0);
        const fuzzed_Str texts[] = {error->message, error->found, error->label, error->excerpt};
        for (size_t at = 0; at < 4; at++) mix(&hash, texts[at]);
        for (size_t at = 0; at < error->expected_count; at++) mix(&hash, error->expected[at]);
        if (error->unclosed) mix(&hash, error->unclosed->text);
    } else {
        REQUIRE(result.end <= size && fuzzed_walk((void *)&value, visit, &hash, NULL));
    }
    bool ran_out = error && error->code == FUZZED_ERROR_NO_MEMORY;
    fuzzed_free(&result);
    return ran_out ? 0 : hash | 1;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static int countdown;
    static const fuzzed_Allocator allocator = {allocate, release, &countdown};
    static fuzzed_ParseCache *cache;
    if (!cache) cache = fuzzed_new_cache(&allocator);

    size_t dice = 0;
    mix(&dice, (fuzzed_Str){(const char *)data, size});
    fuzzed_ParseOptions options = {.cache = cache, .partial = dice % 5 == 0, .max_depth = dice % 7 == 0 ? 9 : 0, .max_stack = 1 << 22};
    countdown = 0;
    size_t outcome = outcome_of(data, size, options);
    REQUIRE(outcome != 0);
    // A failed allocation empties the cache, which is slow to fill.
    if (dice % 32 != 0) return 0;
    countdown = 1 + (int)(dice / 32 % (dice % 3 == 0 ? 500 : 20));
    options.allocator = &allocator;
    options.cache = dice % 64 == 0 ? cache : NULL;
    size_t again = outcome_of(data, size, options);
    REQUIRE(again == (countdown > 0 ? outcome : 0));
    return 0;
}
