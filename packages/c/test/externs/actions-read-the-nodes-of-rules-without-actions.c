#include "GRAMMAR.h"

#define OR_ELSE(name, Result, Optional, Value) \
    Result name(GRAMMAR_ParseState *state, Optional value, Value fallback) { \
        return value ? *value : fallback; \
    }
GRAMMAR_EACH_OR_ELSE(OR_ELSE)

int64_t GRAMMAR_count(GRAMMAR_ParseState *state, GRAMMAR_ListOfArgument items) {
    return items.count;
}
