#include "GRAMMAR.h"

GRAMMAR_Context *GRAMMAR_new_context(GRAMMAR_ParseState *state) {
    return NULL;
}

bool GRAMMAR_allows_b(GRAMMAR_ParseState *state, GRAMMAR_ParserHandle *parser, GRAMMAR_Context *context) {
    GRAMMAR_Str *given = GRAMMAR_parser_argument(state, parser, GRAMMAR_str("allowsB"));
    return given && GRAMMAR_is(*given, "true");
}
