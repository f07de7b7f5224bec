#include "GRAMMAR.h"

GRAMMAR_Context *GRAMMAR_new_context(GRAMMAR_ParseState *state) {
    return NULL;
}

bool GRAMMAR_is_day(GRAMMAR_ParseState *state, GRAMMAR_Str text, GRAMMAR_Context *context) {
    int day = 0;
    for (size_t at = 0; at < text.length; at++) day = 10 * day + text.data[at] - '0';
    return day > 31 ? GRAMMAR_reject(state, "no month has such a day") : day > 0;
}
