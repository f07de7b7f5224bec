#pragma once

#include <cctype>

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

struct Context {};

inline bool next_x(ParserHandle parser, Context&) {
    const std::optional<Token> token = parser.peek(0);
    return token && token->text == "x";
}

inline bool at_start(LexerHandle lexer, Context&) {
    return lexer.start() == 0;
}

inline void classify(LexerHandle lexer, Context&) {
    std::string text(lexer.input().substr(lexer.start(), lexer.offset() - lexer.start()));
    for (char& letter : text) {
        if (std::islower(letter)) return;
        letter = static_cast<char>(std::tolower(letter));
    }
    lexer.set_kind("LOUD");
    lexer.set_text(text);
}

}
