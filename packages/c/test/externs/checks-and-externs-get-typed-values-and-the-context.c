#include "GRAMMAR.h"

GRAMMAR_Context *GRAMMAR_new_context(GRAMMAR_ParseState *state) {
    return NULL;
}

struct GRAMMAR_Chunk {
    char unit;
};

void GRAMMAR_print_chunk(const GRAMMAR_Chunk *value, FILE *out) {
    fprintf(out, "{\"text\":\"%c\"}", value->unit);
}

bool GRAMMAR_is_even(GRAMMAR_ParseState *state, GRAMMAR_Even *node, GRAMMAR_Context *context) {
    return node->value % 2 == 0;
}

bool GRAMMAR_is_small(GRAMMAR_ParseState *state, GRAMMAR_Even *node, GRAMMAR_Context *context) {
    return node->value < 10;
}

static bool is_digit(GRAMMAR_Str input, size_t at) {
    return at < input.length && input.data[at] >= '0' && input.data[at] <= '9';
}

bool GRAMMAR_int(GRAMMAR_ParseState *state, GRAMMAR_Str input, size_t *offset, int64_t *value, GRAMMAR_Context *context) {
    if (!is_digit(input, *offset)) return GRAMMAR_reject(state, "an integer");
    while (is_digit(input, *offset)) *value = 10 * *value + input.data[(*offset)++] - '0';
    return true;
}

bool GRAMMAR_raw(GRAMMAR_ParseState *state, GRAMMAR_Str input, size_t *offset, GRAMMAR_Chunk **value, GRAMMAR_Context *context) {
    if (!is_digit(input, *offset) && (*offset == input.length || input.data[*offset] != '!')) return GRAMMAR_reject(state, "a chunk");
    *value = GRAMMAR_allocate(state, sizeof(GRAMMAR_Chunk));
    (*value)->unit = input.data[(*offset)++];
    return true;
}
