#pragma once

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

struct Context {};

inline bool allows_b(ParserHandle parser, Context&) {
    return parser.argument("allowsB") == "true";
}

}
