#pragma once

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

struct Context {};

inline void lines_after_token(LexerHandle, Context&) {}

inline std::vector<ChannelToken> lines_rewrite(std::vector<ChannelToken> tokens, Context&) {
    for (std::size_t at = 1; at < tokens.size(); at++) {
        if (tokens[at - 1].kind != "A" || tokens[at].kind != "BREAK") continue;
        tokens[at].kind = "END";
        tokens[at].text = ";";
        tokens[at].channel = "DEFAULT_TOKEN_CHANNEL";
    }
    return tokens;
}

}
