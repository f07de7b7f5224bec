#include "GRAMMAR.h"

#define PUSH(name, Result, List, Item) \
    Result name(GRAMMAR_ParseState *state, List items, Item item) { \
        GRAMMAR_APPEND(state, items, item); \
        return items; \
    }
GRAMMAR_EACH_PUSH(PUSH)
