#include "GRAMMAR.h"

GRAMMAR_Context *GRAMMAR_new_context(GRAMMAR_ParseState *state) {
    return NULL;
}

void GRAMMAR_lines_after_token(GRAMMAR_ParseState *state, GRAMMAR_LexerHandle *lexer, GRAMMAR_Context *context) {}

GRAMMAR_ListOfChannelToken GRAMMAR_lines_rewrite(GRAMMAR_ParseState *state, GRAMMAR_ListOfChannelToken tokens, GRAMMAR_Context *context) {
    for (size_t at = 1; at < tokens.count; at++) {
        GRAMMAR_ChannelToken *token = &tokens.items[at];
        if (!GRAMMAR_is(tokens.items[at - 1].kind, "A") || !GRAMMAR_is(token->kind, "BREAK")) continue;
        token->kind = GRAMMAR_str("END");
        token->text = GRAMMAR_str(";");
        token->channel = GRAMMAR_str("DEFAULT_TOKEN_CHANNEL");
    }
    return tokens;
}
