#include "GRAMMAR.h"

int64_t GRAMMAR_depth(GRAMMAR_ParseState *state, GRAMMAR_Nest *nest) {
    int64_t deepest = 0;
    for (size_t at = 0; at < nest->value.count; at++) {
        int64_t depth = GRAMMAR_depth(state, nest->value.items[at]);
        if (depth > deepest) deepest = depth;
    }
    return deepest + 1;
}
