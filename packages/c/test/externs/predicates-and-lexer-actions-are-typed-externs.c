#include "GRAMMAR.h"

GRAMMAR_Context *GRAMMAR_new_context(GRAMMAR_ParseState *state) {
    return NULL;
}

bool GRAMMAR_next_x(GRAMMAR_ParseState *state, GRAMMAR_ParserHandle *parser, GRAMMAR_Context *context) {
    GRAMMAR_Token *token = GRAMMAR_parser_peek(state, parser, 0);
    return token && GRAMMAR_is(token->text, "x");
}

bool GRAMMAR_at_start(GRAMMAR_ParseState *state, GRAMMAR_LexerHandle *lexer, GRAMMAR_Context *context) {
    return GRAMMAR_lexer_start(state, lexer) == 0;
}

void GRAMMAR_classify(GRAMMAR_ParseState *state, GRAMMAR_LexerHandle *lexer, GRAMMAR_Context *context) {
    GRAMMAR_Str text = GRAMMAR_lexer_text(state, lexer);
    char *lower = GRAMMAR_allocate(state, text.length);
    for (size_t at = 0; at < text.length; at++) {
        if (text.data[at] >= 'a') return;
        lower[at] = (char)(text.data[at] + 'a' - 'A');
    }
    GRAMMAR_lexer_set_kind(state, lexer, GRAMMAR_str("LOUD"));
    GRAMMAR_lexer_set_text(state, lexer, (GRAMMAR_Str){lower, text.length});
}
