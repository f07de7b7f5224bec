#include <stdio.h>

#include "GRAMMAR.h"

struct GRAMMAR_Any;

GRAMMAR_Context *GRAMMAR_new_context(GRAMMAR_ParseState *state) {
    return NULL;
}

void GRAMMAR_print_any(const struct GRAMMAR_Any *value, FILE *out) {
    fputs("\"any\"", out);
}

int64_t GRAMMAR_seven(GRAMMAR_ParseState *state) {
    return 7;
}

bool GRAMMAR_digits(GRAMMAR_ParseState *state, GRAMMAR_Str input, size_t *offset, GRAMMAR_Str *value, GRAMMAR_Context *context) {
    size_t start = *offset;
    while (*offset < input.length && input.data[*offset] == '1') ++*offset;
    *value = (GRAMMAR_Str){input.data + start, *offset - start};
    return *offset > start || (start < input.length && input.data[start] == ')') || GRAMMAR_reject(state, "ones");
}

#define CHECK(name, Value, verdict) \
    bool name(GRAMMAR_ParseState *state, Value value, GRAMMAR_Context *context) { \
        return verdict; \
    }
#define ACCEPT(name, Value) CHECK(name, Value, true)
#define REFUSE(name, Value) CHECK(name, Value, false)
#define REJECT(name, Value) CHECK(name, Value, GRAMMAR_reject(state, "rejected"))
#define ANY(name, Result, Value) \
    Result name(GRAMMAR_ParseState *state, Value value) { \
        return GRAMMAR_allocate(state, 1); \
    }
#define SIZE(name, Result, Value) \
    Result name(GRAMMAR_ParseState *state, Value value) { \
        return 3; \
    }
#define MAP(name, Result, List, Function) \
    Result name(GRAMMAR_ParseState *state, List list, Function change) { \
        Result changed = {0}; \
        for (size_t at = 0; at < list.count; at++) GRAMMAR_APPEND(state, changed, change.call(state, change.data, list.items[at])); \
        return changed; \
    }

// Each grammar uses only some.
#ifdef GRAMMAR_EACH_ACCEPT
GRAMMAR_EACH_ACCEPT(ACCEPT)
#endif
#ifdef GRAMMAR_EACH_REFUSE
GRAMMAR_EACH_REFUSE(REFUSE)
#endif
#ifdef GRAMMAR_EACH_REJECT
GRAMMAR_EACH_REJECT(REJECT)
#endif
#ifdef GRAMMAR_EACH_ANY
GRAMMAR_EACH_ANY(ANY)
#endif
#ifdef GRAMMAR_EACH_SIZE
GRAMMAR_EACH_SIZE(SIZE)
#endif
#ifdef GRAMMAR_EACH_MAP
GRAMMAR_EACH_MAP(MAP)
#endif
